package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.jaxrs.KvpairsProvider;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;

/**
 * Reads trees for the REST clients of Quarkus. They would otherwise borrow the server's {@link KvpairsProvider} without
 * its feature, so that a reply would have the server's limit, and a bad one would be blamed on the request. Its
 * priority puts it ahead of that provider, and behind one that the application registers with a client.
 */
@Provider
@ConstrainedTo(RuntimeType.CLIENT)
@Priority(Priorities.USER + 500)
@Consumes({MediaType.APPLICATION_JSON, "application/*+json", MediaType.WILDCARD})
public final class ReplyReader implements MessageBodyReader<JsonValue>, ReaderInterceptor {
    private final KvpairsProvider reader = new KvpairsProvider(JsonCodec.DEFAULT);

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return reader.isReadable(type, genericType, annotations, mediaType);
    }

    @Override
    public JsonValue readFrom(
            Class<JsonValue> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        try {
            return reader.readFrom(type, genericType, annotations, mediaType, headers, body);
        } catch (JsonException e) {
            throw unreadable(e);
        }
    }

    /** Covers a client that has a provider of its own, whose exception Quarkus would unwrap. */
    @Override
    public Object aroundReadFrom(ReaderInterceptorContext reply) throws IOException {
        try {
            return reply.proceed();
        } catch (ProcessingException e) {
            if (e.getCause() instanceof JsonException cause) {
                throw unreadable(cause);
            }
            throw e;
        }
    }

    /** A checked exception, because Quarkus throws an unchecked cause in place of its own ProcessingException. */
    private static IOException unreadable(JsonException error) {
        return new IOException("Cannot read the reply as a tree", error);
    }
}
