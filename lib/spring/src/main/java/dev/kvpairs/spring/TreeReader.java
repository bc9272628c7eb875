package dev.kvpairs.spring;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Trees as request bodies in WebFlux. */
record TreeReader(Bodies bodies) implements HttpMessageReader<JsonValue> {
    @Override
    public List<MediaType> getReadableMediaTypes() {
        return Bodies.JSON_TYPES;
    }

    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        return Bodies.isTree(type.toClass()) && Bodies.isReadable(mediaType);
    }

    /** As with Jackson, a {@code Flux} gets the elements of an array. */
    @Override
    public Flux<JsonValue> read(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return read(JsonValue.class, message, false)
                .flatMapIterable(body -> body instanceof JsonArray elements ? elements : List.of(body))
                .map(element -> element.asType(type.toClass().asSubclass(JsonValue.class)));
    }

    @Override
    public Mono<JsonValue> readMono(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return read(type.toClass(), message, false);
    }

    @Override
    public Mono<JsonValue> readMono(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        boolean required = declared.getSource() instanceof MethodParameter parameter && Bodies.isRequired(parameter);
        return read(type.toClass(), request, required);
    }

    /** Takes the body until it is past the size limit, which the codec then refuses. */
    private Mono<JsonValue> read(Class<?> type, ReactiveHttpInputMessage message, boolean required) {
        long maxSize = bodies.codec().maxSize();
        MediaType mediaType = message.getHeaders().getContentType();
        return Mono.defer(() -> {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            return message.getBody()
                    .map(buffer -> moveTo(body, buffer))
                    .takeUntil(size -> maxSize > 0 && size > maxSize)
                    .then(Mono.fromCallable(() -> body.size() == 0 && !required
                            ? null
                            : bodies.read(new ByteArrayInputStream(body.toByteArray()), mediaType, type)));
        });
    }

    private static int moveTo(ByteArrayOutputStream body, DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        DataBufferUtils.release(buffer.read(bytes));
        body.writeBytes(bytes);
        return body.size();
    }
}
