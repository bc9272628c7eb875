package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.Containers;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamResource;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.ReflectionUtils;

/**
 * Applies bindings to the parts of a multipart response in Spring MVC. Spring's converter for those has its own
 * converters for the parts, which clients may share, so it is handed parts that have been written already.
 */
final class MultipartBodies {
    private final Map<HttpMessageConverter<?>, HttpMessageConverter<?>> standIns = new ConcurrentHashMap<>();

    static boolean isOne(Class<?> type, @Nullable MediaType mediaType) {
        return MultiValueMap.class.isAssignableFrom(type)
                && mediaType != null
                && mediaType.getType().equals("multipart");
    }

    /** The {@code parts}, such that {@code writer} can show no bound class in them as a bean. */
    MultiValueMap<?, ?> withViews(MultiValueMap<?, ?> parts, HttpMessageConverter<?> writer) throws IOException {
        // The class that has this getter differs between versions of Spring.
        Method getter = ReflectionUtils.findMethod(writer.getClass(), "getPartConverters");
        if (getter == null || !(ReflectionUtils.invokeMethod(getter, writer) instanceof List<?> converters)) {
            return parts;
        }
        MultiValueMap<Object, Object> written = new LinkedMultiValueMap<>();
        for (Map.Entry<?, ? extends List<?>> named : parts.entrySet()) {
            for (Object part : named.getValue()) {
                written.add(named.getKey(), part == null ? null : withView(part, converters));
            }
        }
        return written;
    }

    @SuppressWarnings("unchecked") // The converter has said that it can write the class.
    private Object withView(Object part, List<?> converters) throws IOException {
        HttpEntity<?> entity = part instanceof HttpEntity<?> own ? own : new HttpEntity<>(part);
        Object value = entity.getBody();
        if (value == null) {
            return part;
        }
        MediaType wanted = entity.getHeaders().getContentType();
        HttpMessageConverter<?> converter = converters.stream()
                .map(each -> (HttpMessageConverter<?>) each)
                .filter(each -> each.canWrite(value.getClass(), wanted))
                .findFirst()
                .orElse(null);
        if (converter == null) {
            return part;
        }
        Library library = Library.of(converter);
        if (library == Library.JACKSON) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            HttpHeaders headers = new HttpHeaders();
            ((HttpMessageConverter<Object>) standIns.computeIfAbsent(converter, JacksonStandIn::of))
                    .write(value, wanted, new JacksonStandIn.Buffer(headers, bytes));
            return written(entity, Objects.requireNonNull(headers.getContentType()), bytes.toByteArray());
        }
        if (library.showsBeans() && Containers.hasAny(value, BoundClasses.ofDefault()::holdsView)) {
            byte[] bytes = Bodies.show(value, null, MvcErrors.blame()).toBytes();
            return written(entity, MediaType.APPLICATION_JSON, bytes);
        }
        return part;
    }

    /** A stream has no length, so the part gets no header that it did not have. */
    private static HttpEntity<?> written(HttpEntity<?> part, MediaType type, byte[] bytes) {
        return ResponseEntity.ok()
                .headers(part.getHeaders())
                .contentType(type)
                .body(new InputStreamResource(new ByteArrayInputStream(bytes)));
    }
}
