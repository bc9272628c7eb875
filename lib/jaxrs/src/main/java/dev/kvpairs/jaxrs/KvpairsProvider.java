package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.jaxrs.internal.BoundProvider;
import dev.kvpairs.jaxrs.internal.Library;
import dev.kvpairs.jaxrs.internal.MediaTypes;
import dev.kvpairs.jaxrs.internal.ResolvedCodec;
import jakarta.annotation.Priority;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Request;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes trees as bodies, writes a {@link Problem} under its status, and answers a {@link JsonException} with
 * one. In a server, the classes that the default mapping binds are bodies too. Other types still go to the
 * application's own providers, and its own mapper of that exception comes first.
 */
@Provider
@Priority(KvpairsProvider.PRIORITY)
@Consumes({MediaType.APPLICATION_JSON, "application/*+json", MediaType.WILDCARD})
@Produces({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class KvpairsProvider
        implements MessageBodyReader<JsonValue>, MessageBodyWriter<JsonValue>, ExceptionMapper<JsonException>, Feature {
    /**
     * With this priority the application's exception mappers win over ours, its interceptors run around ours, and its
     * response filters run after ours.
     */
    static final int PRIORITY = Priorities.USER + 1000;

    private final Supplier<JsonCodec> codec;

    @Context
    @Nullable
    Request request;

    @Context
    @Nullable
    Providers providers;

    @Context
    @Nullable
    ResourceInfo resource;

    /**
     * A provider with {@link JsonCodec#DEFAULT}. Quarkus makes the provider itself, so there a {@code
     * ContextResolver<JsonCodec>} gives the server another codec.
     */
    public KvpairsProvider() {
        this.codec = new ResolvedCodec(() -> providers);
    }

    /** A provider whose options and limits are those of {@code codec}. */
    public KvpairsProvider(JsonCodec codec) {
        this.codec = () -> codec;
    }

    @Override
    public boolean isReadable(Class<?> type, Type genericType, Annotation[] annotations, MediaType mediaType) {
        return BodyRules.isTree(type) && MediaTypes.mayBeJson(mediaType);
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
        return codec.get().decode(body, MediaTypes.charsetOf(mediaType)).asType(type);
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
        // The body is encoded whole before it is sent, so that a failure leaves the response untouched.
        byte[] bytes = codec.get().encodeToBytes(tree);
        MediaTypes.declareUtf8(mediaType, headers);
        body.write(bytes);
    }

    @Override
    public Response toResponse(JsonException error) {
        Problem problem = request == null ? Problem.from(error) : Problem.from(error, request.getMethod());
        return Response.status(problem.status())
                .type(Problem.MEDIA_TYPE)
                .entity(new ResponseFilter.Pending(error, problem))
                .build();
    }

    @Override
    public boolean configure(FeatureContext context) {
        context.register(new ProblemWriter());
        context.register(new RequestGuard(codec, () -> providers), PRIORITY);
        if (context.getConfiguration().getRuntimeType() == RuntimeType.SERVER) {
            context.register(new ResponseFilter(() -> providers, () -> resource), PRIORITY);
            context.register(new BoundProvider.Typed(codec), BoundProvider.PRIORITY);
            BoundResponses.register(context, () -> providers, () -> resource, codec);
            Library.warnOfUnreachable();
            if (codec instanceof ResolvedCodec) {
                context.register(codec, 0);
            }
        }
        return true;
    }
}
