package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.view.JsonBody;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.Providers;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells a server that bound classes can be bodies, and applies bindings where no filter or interceptor runs: to events,
 * to the elements of a stream and to parts. Quarkus finds this class in the jar. It names no media type, because there
 * that would change what other responses are sent as.
 */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
@Priority(BoundProvider.PRIORITY)
public class BoundProvider implements MessageBodyWriter<Object>, MessageBodyReader<Object> {
    /** Ahead of every library's provider. */
    public static final int PRIORITY = 1;

    private static final ThreadLocal<Boolean> IS_HIDDEN = ThreadLocal.withInitial(() -> false);
    private static final List<Class<?>> PLAIN_TYPES =
            List.of(CharSequence.class, Number.class, Boolean.class, byte[].class, InputStream.class, File.class);

    private final Supplier<JsonCodec> codec;

    @Context
    @Nullable
    Providers providers;

    public BoundProvider() {
        this.codec = () -> ResolvedCodec.in(Objects.requireNonNull(providers));
    }

    private BoundProvider(Supplier<JsonCodec> codec) {
        this.codec = codec;
    }

    /** Jersey and RESTEasy prefer a provider that names the media type to one that has the higher priority. */
    @Produces({MediaType.APPLICATION_JSON, "application/*+json", MediaType.TEXT_PLAIN, MediaType.WILDCARD})
    @ConstrainedTo(RuntimeType.SERVER)
    @Priority(PRIORITY)
    public static final class Typed extends BoundProvider {
        public Typed(Supplier<JsonCodec> codec) {
            super(codec);
        }
    }

    /** What {@code search} finds among the container's providers while this one declines everything. */
    public static <T extends @Nullable Object> T without(Supplier<T> search) {
        boolean wasHidden = IS_HIDDEN.get();
        IS_HIDDEN.set(true);
        try {
            return search.get();
        } finally {
            IS_HIDDEN.set(wasHidden);
        }
    }

    /** Whether {@code type} is text, a number, bytes or one of our own bodies, and so has no bound class inside. */
    static boolean isPlain(Class<?> type) {
        return type.isPrimitive()
                || BodyRules.isSentAsTree(type)
                || type.getName().startsWith("dev.kvpairs.internal.")
                || PLAIN_TYPES.stream().anyMatch(plain -> plain.isAssignableFrom(type));
    }

    @Override
    public boolean isWriteable(Class<?> type, Type declared, Annotation[] annotations, MediaType mediaType) {
        if (IS_HIDDEN.get() || providers == null || (type != JsonBody.class && !Outgoing.mayHoldBound(type))) {
            return false;
        }
        BoundClasses bound = BoundClasses.ofDefault();
        Outgoing outgoing = new Outgoing(type, declared, annotations, mediaType, providers);
        if (type == JsonBody.class
                || bound.hasView(type)
                || bound.writes(declared)
                || outgoing.isUnclaimedContainer()) {
            if (MediaTypes.mayBeJson(mediaType) || outgoing.isEventData()) {
                return true;
            }
        }
        // To take on text would have a container offer it for a class that it had sent as JSON.
        Library library = outgoing.library();
        return library == Library.JACKSON || (library == Library.UNREACHABLE && bound.holdsView(type));
    }

    @Override
    public void writeTo(
            Object entity,
            Class<?> type,
            Type declared,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream body)
            throws IOException {
        Outgoing outgoing = new Outgoing(type, declared, annotations, mediaType, Objects.requireNonNull(providers));
        byte[] bytes = outgoing.bytesOf(entity, headers, codec.get());
        if (bytes != null) {
            body.write(bytes);
        } else {
            Objects.requireNonNull(outgoing.otherWriter(), "No writer takes this entity")
                    .writeTo(entity, type, declared, annotations, mediaType, headers, body);
        }
    }

    @Override
    public boolean isReadable(Class<?> type, Type declared, Annotation[] annotations, MediaType mediaType) {
        return !IS_HIDDEN.get() && BoundClasses.ofDefault().reads(declared == null ? type : declared);
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type declared,
            Annotation[] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return Incoming.byForm(body, declared == null ? type : declared, mediaType, codec.get());
    }
}
