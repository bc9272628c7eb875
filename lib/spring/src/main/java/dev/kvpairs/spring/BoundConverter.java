package dev.kvpairs.spring;

import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.web.BoundClasses;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.GenericHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.SmartHttpMessageConverter;
import org.springframework.http.converter.StringHttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.NotAcceptableStatusException;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;

/**
 * Reads and writes bound classes as bodies in Spring MVC. It is only in the server's lists, so clients never see it. It
 * is the first there, and so is asked before any other: as soon as it finds that there are bindings, it puts stand-ins
 * in the place of the list's Jackson converters.
 */
final class BoundConverter implements GenericHttpMessageConverter<Object> {
    private static final StringHttpMessageConverter TEXT = new StringHttpMessageConverter(StandardCharsets.UTF_8);

    private final TreeConverter trees;
    private final MultipartBodies multiparts = new MultipartBodies();
    private final List<HttpMessageConverter<?>> converters;
    private volatile List<HttpMessageConverter<?>> prepared = List.of();

    BoundConverter(Bodies bodies, List<HttpMessageConverter<?>> converters) {
        this.trees = new TreeConverter(bodies);
        this.converters = converters;
    }

    /** Whether there are bindings. If so, the other converters are ready for them when this returns. */
    boolean prepare() {
        if (BoundClasses.ofDefault().isEmpty()) {
            return false;
        }
        if (!prepared.equals(converters)) {
            addStandIns();
        }
        return true;
    }

    /** It sets elements and does not add any, so that those who are walking the list can go on. */
    private synchronized void addStandIns() {
        for (int i = 0; i < converters.size(); i++) {
            converters.set(i, JacksonStandIn.of(converters.get(i)));
        }
        if (prepared.isEmpty()) {
            Library.warnIfOutOfReach(
                    others().filter(other -> other.getSupportedMediaTypes().contains(MediaType.APPLICATION_JSON))
                            .filter(other -> Library.of(other) != Library.JACKSON || other.canWrite(Map.class, null))
                            .toList());
        }
        prepared = List.copyOf(converters);
    }

    private Stream<HttpMessageConverter<?>> others() {
        return converters.stream().filter(other -> !(other instanceof BoundConverter));
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return BoundClasses.ofDefault().isEmpty() ? List.of() : Bodies.JSON_TYPES;
    }

    @Override
    public List<MediaType> getSupportedMediaTypes(Class<?> type) {
        return getSupportedMediaTypes();
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return canRead(type, null, mediaType);
    }

    /** Claims a body under any media type, so that the converter of another format never gets to bind one. */
    @Override
    public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
        if (!prepare()) {
            return false;
        }
        BoundClasses bound = BoundClasses.ofDefault();
        Type resolved = GenericTypeResolver.resolveType(type, context);
        Class<?> raw = ResolvableType.forType(resolved).toClass();
        return bound.reads(resolved)
                || (bound.holdsForm(resolved) && libraryOf(other -> other.canRead(raw, mediaType)) == Library.JAXB);
    }

    private Library libraryOf(Predicate<HttpMessageConverter<?>> isAble) {
        return others().filter(isAble).findFirst().map(Library::of).orElse(Library.NONE);
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message) throws IOException {
        Type resolved = GenericTypeResolver.resolveType(type, context);
        MediaType mediaType = message.getHeaders().getContentType();
        if (!Bodies.isReadable(mediaType) || !BoundClasses.ofDefault().reads(resolved)) {
            throw new UnsupportedMediaTypeStatusException(mediaType, Bodies.JSON_TYPES);
        }
        return trees.readRequest(resolved, message);
    }

    /**
     * Spring gives event streams a copy of a list that cannot write text, and stand-ins would never get into that copy.
     * So this writes the text, as the converter that Spring would add to the copy does.
     */
    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return canWrite(null, type, mediaType)
                || (type == String.class && others().noneMatch(other -> other.canWrite(type, MediaType.TEXT_PLAIN)));
    }

    @Override
    public boolean canWrite(@Nullable Type declared, Class<?> type, @Nullable MediaType mediaType) {
        if (!prepare()) {
            return false;
        }
        Predicate<HttpMessageConverter<?>> isAble = other -> other.canWrite(type, mediaType);
        if (MultipartBodies.isOne(type, mediaType)) {
            return others().anyMatch(isAble);
        }
        ResolvableType body = withoutOptional(declared);
        if (Bodies.isShown(type == Optional.class ? body.toClass() : type, body)) {
            return Bodies.isWritable(mediaType) || libraryOf(isAble).showsBeans();
        }
        for (ResolvableType each : List.of(body, ResolvableType.forClass(type))) {
            if (BoundClasses.ofDefault().holdsView(Bodies.typeOf(each))) {
                libraryOf(other -> canWrite(other, each, type, mediaType)).checkSerializerOf(each);
            }
        }
        return !Bodies.isWritable(mediaType)
                && BoundClasses.ofDefault().holdsView(type)
                && libraryOf(isAble) == Library.JAXB;
    }

    /** A converter that goes by the declared type, as kotlinx's does, cannot answer for a list's class alone. */
    private static boolean canWrite(
            HttpMessageConverter<?> other, ResolvableType declared, Class<?> type, @Nullable MediaType mediaType) {
        return other instanceof SmartHttpMessageConverter<?> smart
                ? smart.canWrite(declared, type, mediaType)
                : other.canWrite(type, mediaType);
    }

    private static ResolvableType withoutOptional(@Nullable Type declared) {
        ResolvableType type = ResolvableType.forType(declared);
        return type.toClass() == Optional.class ? type.getGeneric() : type;
    }

    @Override
    public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) throws IOException {
        if (value instanceof String text) {
            TEXT.write(text, mediaType, message);
        } else {
            write(value, null, mediaType, message);
        }
    }

    @Override
    public void write(Object value, @Nullable Type declared, @Nullable MediaType mediaType, HttpOutputMessage message)
            throws IOException {
        Object body = value instanceof Optional<?> optional && optional.isPresent() ? optional.get() : value;
        ResolvableType type = withoutOptional(declared);
        if (MultipartBodies.isOne(body.getClass(), mediaType) || !Bodies.isShown(body.getClass(), type)) {
            passOn(body.equals(Optional.empty()) ? JsonNull.INSTANCE : body, mediaType, message);
            return;
        }
        JsonValue tree = Bodies.show(body, Bodies.typeOf(type), MvcErrors.blame());
        // Where the library of the format that was asked for would show a bean, the answer is JSON after all.
        if (!Bodies.isWritable(mediaType) && message instanceof ServletServerHttpResponse) {
            message.getHeaders().setContentType(MediaType.APPLICATION_JSON);
        }
        trees.write(tree, mediaType, message);
    }

    /** An advice may have replaced the body since this converter was chosen, for instance by an envelope around it. */
    @SuppressWarnings("unchecked") // It has said that it can write the class.
    private void passOn(Object body, @Nullable MediaType mediaType, HttpOutputMessage message) throws IOException {
        HttpMessageConverter<?> writer = others().filter(other -> other.canWrite(body.getClass(), mediaType))
                .findFirst()
                .filter(other -> Library.of(other) != Library.JAXB)
                .orElseThrow(() -> new NotAcceptableStatusException(List.of(MediaType.APPLICATION_JSON)));
        Object sent = MultipartBodies.isOne(body.getClass(), mediaType)
                ? multiparts.withViews((MultiValueMap<?, ?>) body, writer)
                : body;
        ((HttpMessageConverter<Object>) writer).write(sent, mediaType, message);
    }
}
