package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.TreeHolders;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/**
 * Checks the bodies that our converters do not see: an empty body, and one that another converter reads but that holds
 * a tree or a class with a form.
 */
@ControllerAdvice
final class MvcAdvice extends RequestBodyAdviceAdapter {
    private record Message(HttpHeaders getHeaders, InputStream getBody) implements HttpInputMessage {}

    private final Bodies bodies;

    MvcAdvice(Bodies bodies) {
        this.bodies = bodies;
    }

    private static boolean isOurs(Class<?> converter) {
        return converter == TreeConverter.class || converter == BoundConverter.class;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        Type resolved = GenericTypeResolver.resolveType(type, parameter.getContainingClass());
        return TreeHolders.holdsTree(resolved) || BoundClasses.ofDefault().holdsForm(resolved);
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        if (isOurs(converter)) {
            return message;
        }
        HttpHeaders headers = message.getHeaders();
        if (BodyRules.isTree(ResolvableType.forType(type).toClass()) && !Bodies.isReadable(headers.getContentType())) {
            throw new UnsupportedMediaTypeStatusException(headers.getContentType(), Bodies.JSON_TYPES);
        }
        Blame blame = MvcErrors.blame();
        blame.noteDecoding();
        try {
            return new Message(headers, BodyRules.withinLimit(message.getBody(), bodies.codec()));
        } catch (JsonException e) {
            throw blame.noteFault(e);
        }
    }

    @Override
    public @Nullable Object handleEmptyBody(
            @Nullable Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        try {
            return isOurs(converter) && Bodies.isRequired(parameter)
                    ? bodies.codec().decode("")
                    : body;
        } catch (JsonException e) {
            throw MvcErrors.blame().noteFault(e);
        }
    }
}
