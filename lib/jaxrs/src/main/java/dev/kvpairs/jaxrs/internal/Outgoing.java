package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.jackson.Jackson2Response;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.Containers;
import dev.kvpairs.view.JsonBody;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entity, or one element of a stream, on its way out of a server that has bindings. */
public final class Outgoing {
    private final BoundClasses bound = BoundClasses.ofDefault();
    private final Class<?> type;
    private final Type declared;
    private final Annotation[] annotations;
    private final MediaType mediaType;
    private final @Nullable MessageBodyWriter<Object> other;

    @SuppressWarnings("unchecked") // It is given only entities of that type.
    public Outgoing(
            Class<?> type, @Nullable Type declared, Annotation[] annotations, MediaType mediaType, Providers all) {
        this.type = type;
        this.declared = declared == null ? type : declared;
        this.annotations = annotations;
        this.mediaType = mediaType;
        this.other = (MessageBodyWriter<Object>)
                BoundProvider.without(() -> all.getMessageBodyWriter(type, this.declared, annotations, mediaType));
    }

    /** Whether a value of {@code type} can be of a bound class or hold one. Text, bytes, files and trees cannot. */
    public static boolean mayHoldBound(Class<?> type) {
        BoundClasses bound = BoundClasses.ofDefault();
        return !bound.isEmpty() && (bound.hasView(type) || !BoundProvider.isPlain(type));
    }

    public Library library() {
        Class<?> any = Library.AnyClass.class;
        return Library.of(other, () -> Objects.requireNonNull(other).isWriteable(any, any, annotations, mediaType));
    }

    /** Whether views write all of {@code entity}. A list in a {@code Response} has no declared type to tell by. */
    public boolean isBody(Object entity) {
        return entity instanceof JsonBody
                || (bound.writes(declared) && Containers.isContainer(entity.getClass()))
                || Containers.hasOnly(entity, bound::hasView)
                || isUnclaimedContainer();
    }

    /** Such a container is ours whatever it has, or a search would fail just when it finds nothing. */
    boolean isUnclaimedContainer() {
        return Containers.isContainer(type) && library() == Library.NONE;
    }

    public JsonValue treeOf(Object body) {
        return body instanceof JsonBody<?> written ? written.toJson() : bound.write(body, declared);
    }

    /** The bytes to send, or null if the other writer may have {@code entity} as it is. */
    public byte @Nullable [] bytesOf(Object entity, MultivaluedMap<String, Object> headers, JsonCodec codec)
            throws IOException {
        if (MediaTypes.mayBeJson(mediaType) ? isBody(entity) : isEventData() && isBody(entity)) {
            MediaTypes.declareUtf8(mediaType, headers);
            return codec.encodeToBytes(treeOf(entity));
        }
        if (library() == Library.JACKSON) {
            return throughJackson(entity, headers);
        }
        checkReach(entity);
        return null;
    }

    /** Throws if the other writer would show a bound class in {@code entity}, as far as that can be told. */
    public void checkReach(Object entity) {
        if (library() == Library.UNREACHABLE
                && (bound.holdsView(declared) || Containers.hasAny(entity, bound::holdsView))) {
            throw Library.refusal(type, Objects.requireNonNull(other));
        }
    }

    /** What to hand to Jackson's JSON writer in place of {@code entity}, where its output cannot be buffered. */
    public Object standInFor(Object entity) {
        return new Jackson2Response(entity, declared, false);
    }

    @Nullable
    MessageBodyWriter<Object> otherWriter() {
        return other;
    }

    /** An event's data is plain text unless the application names its type, and JSON is a view's only text. */
    boolean isEventData() {
        return mediaType.isCompatible(MediaType.TEXT_PLAIN_TYPE) && library() != Library.SPECIFIC;
    }

    private byte[] throughJackson(Object entity, MultivaluedMap<String, Object> headers) throws IOException {
        Jackson2Response standIn = new Jackson2Response(entity, declared, true);
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try {
            // The provider picks its mapper by the real class. With a generic type it would cast the stand-in.
            Objects.requireNonNull(other).writeTo(standIn, type, type, annotations, mediaType, headers, buffer);
        } catch (IOException | RuntimeException failure) {
            JsonException fault = standIn.fault();
            if (fault != null) {
                throw fault;
            }
            throw failure;
        }
        return standIn.body(buffer.toByteArray());
    }
}
