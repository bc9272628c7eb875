package dev.kvpairs.spring;

import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Trees as bodies in Spring MVC. */
record TreeConverter(Bodies bodies) implements HttpMessageConverter<JsonValue> {
    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return Bodies.isTree(type) && Bodies.isReadable(mediaType);
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return Bodies.isTree(type) && Bodies.isWritable(mediaType);
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return Bodies.JSON_TYPES;
    }

    @Override
    public JsonValue read(Class<? extends JsonValue> type, HttpInputMessage message) throws IOException {
        return bodies.read(message.getBody(), message.getHeaders().getContentType(), type);
    }

    @Override
    public void write(JsonValue tree, @Nullable MediaType type, HttpOutputMessage message) throws IOException {
        // Encoded whole first, so that a failure leaves the response untouched.
        byte[] bytes = bodies.codec().encodeToBytes(tree);
        message.getHeaders().setContentType(Bodies.contentType(message.getHeaders(), type));
        message.getHeaders().setContentLength(bytes.length);
        message.getBody().write(bytes);
    }
}
