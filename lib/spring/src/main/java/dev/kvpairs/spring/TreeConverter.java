package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.http.server.ServletServerHttpResponse;

/** Reads and writes trees and problems as bodies in Spring MVC. Boot gives it to the application's HTTP clients too. */
record TreeConverter(Bodies bodies) implements HttpMessageConverter<Object> {
    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return BodyRules.isTree(type) && Bodies.isReadable(mediaType);
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return type == Problem.class || (BodyRules.isSentAsTree(type) && Bodies.isWritable(mediaType));
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return Bodies.JSON_TYPES;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return type == Problem.class ? Bodies.PROBLEM_TYPES : HttpMessageConverter.super.getSupportedMediaTypes(type);
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) throws IOException {
        return message instanceof ClientHttpResponse ? readReply(type, message) : readRequest(type, message);
    }

    Object readRequest(Type type, HttpInputMessage message) throws IOException {
        Blame blame = MvcErrors.blame();
        blame.noteDecoding();
        try {
            return Bodies.as(
                    bodies.decode(message.getBody(), message.getHeaders().getContentType()), type);
        } catch (JsonException e) {
            throw blame.noteFault(e);
        }
    }

    /**
     * Reads a reply to an HTTP client. The size limit is meant for requests, so it is lifted. A failure is thrown as
     * Spring's exception, which the client turns into its own.
     */
    private Object readReply(Class<?> type, HttpInputMessage reply) throws IOException {
        try {
            return Bodies.as(
                    bodies.withMaxSize(0)
                            .decode(reply.getBody(), reply.getHeaders().getContentType()),
                    type);
        } catch (JsonException e) {
            throw new HttpMessageNotReadableException("Cannot read the reply: " + e.getMessage(), e, reply);
        }
    }

    @Override
    public void write(Object body, @Nullable MediaType type, HttpOutputMessage message) throws IOException {
        HttpHeaders headers = message.getHeaders();
        if (message instanceof ServerHttpResponse && isByLines(headers.getContentType())) {
            message.getBody().write(bodies.oneLine().encodeToBytes(BodyRules.treeOf(body)));
            return;
        }
        // The body is encoded whole before it is sent, so that a failure leaves the response untouched.
        byte[] bytes = bodies.encode(body);
        if (body instanceof Problem problem && message instanceof ServletServerHttpResponse response) {
            int given = response.getServletResponse().getStatus();
            response.getServletResponse().setStatus(BodyRules.statusOf(problem, given));
            headers.setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        } else {
            headers.setContentType(Bodies.contentType(headers, type));
        }
        headers.setContentLength(bytes.length);
        message.getBody().write(bytes);
    }

    /** Whether the media type separates values by line breaks, so that a value must be written on one line. */
    private static boolean isByLines(@Nullable MediaType type) {
        return MediaType.TEXT_EVENT_STREAM.includes(type) || MediaType.APPLICATION_NDJSON.includes(type);
    }
}
