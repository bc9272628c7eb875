package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.BoundClasses;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.cglib.proxy.Factory;
import org.springframework.cglib.proxy.MethodInterceptor;
import org.springframework.cglib.proxy.MethodProxy;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.json.MappingJacksonValue;
import org.springframework.util.ReflectionUtils;

/**
 * Stands in the server's list for a Jackson converter, and reads and writes by its twins. It extends Spring's class for
 * that converter, since advices go by that, as the one for {@code @JsonView} does. All other calls go to the original.
 */
final class JacksonStandIn implements MethodInterceptor {
    private final HttpMessageConverter<Object> original;
    private final JacksonTwins twins;
    private final boolean hasOwnReading;
    private final AtomicBoolean hasWarnedOfReading = new AtomicBoolean();

    private JacksonStandIn(HttpMessageConverter<Object> original) {
        this.original = original;
        this.twins = new JacksonTwins(original);
        this.hasOwnReading = twins.overridden().anyMatch(JacksonTwins::isReading);
    }

    /** The stand-in for {@code converter}, or itself if it needs none. */
    @SuppressWarnings("unchecked") // A Jackson converter takes any object.
    static HttpMessageConverter<?> of(HttpMessageConverter<?> converter) {
        boolean isStandIn = converter instanceof Factory proxy && proxy.getCallback(0) instanceof JacksonStandIn;
        if (isStandIn || Library.of(converter) != Library.JACKSON) {
            return converter;
        }
        JacksonStandIn standIn = new JacksonStandIn((HttpMessageConverter<Object>) converter);
        return (HttpMessageConverter<?>) standIn.twins.intercepted(standIn);
    }

    @Override
    public @Nullable Object intercept(Object self, Method method, Object[] arguments, MethodProxy inherited)
            throws Throwable {
        String name = method.getName();
        if (name.equals("read") || name.equals("readInternal")) {
            return read(arguments);
        }
        if (name.equals("writeInternal") && arguments.length > 2) {
            write(arguments[0], arguments[1], (HttpOutputMessage) arguments[2], hintsIn(arguments));
            return null;
        }
        return Modifier.isPublic(method.getModifiers())
                        && !name.equals("write")
                        && !ReflectionUtils.isObjectMethod(method)
                ? ReflectionUtils.invokeMethod(method, original, arguments)
                : inherited.invokeSuper(self, arguments);
    }

    @SuppressWarnings("unchecked") // Only the methods for Jackson 3 end in a map, which is of hints.
    private static @Nullable Map<String, Object> hintsIn(Object[] arguments) {
        return arguments[arguments.length - 1] instanceof Map<?, ?> hints ? (Map<String, Object>) hints : null;
    }

    /** Takes a type and a message, with a context class between them for Jackson 2, or hints after them for 3. */
    private Object read(Object[] arguments) throws Throwable {
        ResolvableType type = arguments[0] instanceof ResolvableType given
                ? given
                : ResolvableType.forType(GenericTypeResolver.resolveType(
                        (Type) arguments[0], arguments[1] instanceof Class<?> context ? context : null));
        HttpInputMessage message = (HttpInputMessage) arguments[arguments[1] instanceof HttpInputMessage ? 1 : 2];
        BoundClasses bound = BoundClasses.ofDefault();
        // A converter that reads in its own way, as Spring Data's does for projections, keeps what has no form in it.
        Object reader = bound.isEmpty() || (hasOwnReading && !bound.holdsForm(Bodies.typeOf(type)))
                ? original
                : twinFor(type.toClass(), message.getHeaders());
        if (hasOwnReading && !original.equals(reader) && !hasWarnedOfReading.getAndSet(true)) {
            twins.warnOfLost(JacksonTwins::isReading);
        }
        try {
            return reader instanceof SmartHttpMessageConverter<?> smart
                    ? smart.read(type, message, hintsIn(arguments))
                    : ((GenericHttpMessageConverter<?>) reader).read(type.getType(), null, message);
        } catch (HttpMessageConversionException e) {
            Throwable error = JacksonErrors.ofReading(e);
            throw error instanceof JsonException fault ? MvcErrors.blame().noteFault(fault) : error;
        }
    }

    private void write(
            Object value, @Nullable Object type, HttpOutputMessage message, @Nullable Map<String, Object> hints)
            throws Throwable {
        if (BoundClasses.ofDefault().isEmpty()) {
            write(original, value, type, message, hints);
            return;
        }
        Object inside = value instanceof MappingJacksonValue wrapper ? wrapper.getValue() : value;
        HeldBack held = new HeldBack(message);
        try {
            write(twinFor(inside.getClass(), message.getHeaders()), value, type, held, hints);
        } catch (HttpMessageConversionException e) {
            throw JacksonErrors.ofWriting(e, MvcErrors.blame());
        }
        held.release();
    }

    @SuppressWarnings("unchecked") // A Jackson converter takes any object.
    private static void write(
            Object writer,
            Object value,
            @Nullable Object type,
            HttpOutputMessage message,
            @Nullable Map<String, Object> hints)
            throws IOException {
        if (type instanceof ResolvableType resolvable) {
            ((SmartHttpMessageConverter<Object>) writer).write(value, resolvable, null, message, hints);
        } else {
            ((GenericHttpMessageConverter<Object>) writer).write(value, (Type) type, null, message);
        }
    }

    private Object twinFor(Class<?> type, HttpHeaders headers) {
        return twins.twinFor(type, headers.getContentType(), twin -> {
            if (twins.call(original, "getDefaultCharset") instanceof Charset charset) {
                twins.call(twin, "setDefaultCharset", charset);
            }
            prefix().ifPresent(prefix -> twins.call(twin, "setJsonPrefix", prefix));
        });
    }

    /** What the original puts before its JSON. That has no getter, so the original is made to write a value. */
    private Optional<String> prefix() {
        if (!original.canWrite(Boolean.class, MediaType.APPLICATION_JSON)) {
            return Optional.empty();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            original.write(true, MediaType.APPLICATION_JSON, new Buffer(new HttpHeaders(), bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String text = bytes.toString(StandardCharsets.UTF_8);
        int start = text.lastIndexOf("true");
        return start > 0 && twins.overridden().noneMatch("writeInternal"::equals)
                ? Optional.of(text.substring(0, start))
                : Optional.empty();
    }

    record Buffer(HttpHeaders getHeaders, OutputStream getBody) implements HttpOutputMessage {}
}
