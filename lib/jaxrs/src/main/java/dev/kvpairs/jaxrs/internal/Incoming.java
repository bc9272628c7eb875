package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.internal.jackson.Jackson2Request;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.JacksonCauses;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a request's body so that no class with a form is made in any other way. */
public final class Incoming {
    private Incoming() {}

    /**
     * Whether a body of {@code type} can bring a class that has a form. One with a supertype can come by a type id,
     * which no declared type shows.
     */
    public static boolean mayHoldBound(Class<?> raw, Type type) {
        BoundClasses bound = BoundClasses.ofDefault();
        return bound.holdsForm(type)
                || (!BoundProvider.isPlain(raw) && bound.formClasses().stream().anyMatch(Incoming::hasOwnSupertype));
    }

    @SuppressWarnings("unchecked") // The reader was found for this class.
    public static @Nullable Object read(ReaderInterceptorContext body, Type type, Providers all, JsonCodec codec)
            throws IOException {
        BoundClasses bound = BoundClasses.ofDefault();
        MediaType mediaType = body.getMediaType();
        if (bound.reads(type)) {
            return byForm(body.getInputStream(), type, mediaType, codec);
        }
        Class<Object> raw = (Class<Object>) body.getType();
        MessageBodyReader<Object> other =
                BoundProvider.without(() -> all.getMessageBodyReader(raw, type, body.getAnnotations(), mediaType));
        Class<?> any = Library.AnyClass.class;
        Library library = Library.of(
                other, () -> Objects.requireNonNull(other).isReadable(any, any, body.getAnnotations(), mediaType));
        if (bound.holdsForm(type)) {
            if (library == Library.UNREACHABLE) {
                throw Library.refusal(raw, Objects.requireNonNull(other));
            }
            body.setInputStream(BodyRules.withinLimit(body.getInputStream(), codec));
        }
        if (other == null || library != Library.JACKSON) {
            return body.proceed();
        }
        try {
            return other.readFrom(
                    raw,
                    Jackson2Request.of(type),
                    body.getAnnotations(),
                    mediaType,
                    body.getHeaders(),
                    body.getInputStream());
        } catch (IOException | RuntimeException failure) {
            if (JacksonCauses.ofReading(failure) instanceof RuntimeException ofForm) {
                throw ofForm;
            }
            throw failure;
        }
    }

    static Object byForm(InputStream body, Type type, MediaType mediaType, JsonCodec codec) throws IOException {
        if (!MediaTypes.mayBeJson(mediaType)) {
            throw new NotSupportedException();
        }
        return BoundClasses.ofDefault().read(codec.decode(body, MediaTypes.charsetOf(mediaType)), type);
    }

    private static boolean hasOwnSupertype(Class<?> type) {
        return Stream.<Class<?>>concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .anyMatch(supertype -> supertype.getClassLoader() != null);
    }
}
