package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes trees as bodies, and answers a {@link JsonException} with its {@link Problem}. Other types still go
 * to the application's own providers.
 */
@Provider
@Consumes(MediaType.WILDCARD)
@Produces({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class KvpairsProvider
        implements MessageBodyReader<JsonValue>, MessageBodyWriter<JsonValue>, ExceptionMapper<JsonException> {
    private final JsonCodec codec;

    @Context
    @Nullable
    Request request;

    /** A provider with {@link JsonCodec#DEFAULT}. */
    public KvpairsProvider() {
        this(JsonCodec.DEFAULT);
    }

    /** A provider whose options and limits are those of {@code codec}. */
    public KvpairsProvider(JsonCodec codec) {
        this.codec = codec;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return JsonValue.class.isAssignableFrom(type) && mayBeJson(mediaType);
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
        return codec.decode(body, charsetOf(mediaType)).asType(type);
    }

    @Override
    public boolean isWriteable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return isReadable(type, genericType, annotations, mediaType);
    }

    @Override
    public void writeTo(
            JsonValue tree,
            Class<?> type,
            Type genericType,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        // Encoded whole first, so that a failure leaves the response untouched.
        body.write(codec.encodeToBytes(tree));
    }

    @Override
    public Response toResponse(JsonException error) {
        Problem problem = request == null ? Problem.from(error) : Problem.from(error, request.getMethod());
        if (problem.status() >= 500) {
            System.getLogger("dev.kvpairs").log(System.Logger.Level.ERROR, "Cannot build the response", error);
        }
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(problem.toJson().toBytes())
                .build();
    }

    /** A body without a type arrives as a wildcard or as bytes. */
    private static boolean mayBeJson(MediaType type) {
        String subtype = type.getSubtype().toLowerCase(Locale.ROOT);
        return subtype.equals("json")
                || subtype.endsWith("+json")
                || type.isCompatible(MediaType.APPLICATION_OCTET_STREAM_TYPE);
    }

    private static @Nullable Charset charsetOf(MediaType type) {
        String name = type.getParameters().get(MediaType.CHARSET_PARAMETER);
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new NotSupportedException("The body's charset is not supported", unknown);
        }
    }
}
