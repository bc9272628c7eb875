package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.support.WebExchangeDataBinder;

/**
 * Refuses to bind request parameters to a class that has a form, since that would go past the form's checks. Mostly the
 * handler only lacks its {@code @RequestBody}.
 */
@ControllerAdvice
final class FormBinding {
    @InitBinder
    void refuse(WebDataBinder binder) {
        // A binder has a target type only if it is to make the object itself, or if an optional body is absent.
        ResolvableType type = binder.getTargetType();
        BoundClasses bound = BoundClasses.ofDefault();
        if (type != null && !bound.isEmpty() && !isBody(type, binder) && bound.holdsForm(Bodies.typeOf(type))) {
            throw new IllegalStateException("Spring would bind request parameters to " + type
                    + ", past the form that is bound to it or to a class in it. Take it as a @RequestBody");
        }
    }

    private static boolean isBody(ResolvableType type, WebDataBinder binder) {
        if (type.getSource() instanceof MethodParameter parameter) {
            return parameter.hasParameterAnnotation(RequestBody.class)
                    || parameter.hasParameterAnnotation(RequestPart.class);
        }
        // The type has been unwrapped: by MVC from the Optional of a body, or by WebFlux from a Mono of parameters.
        return !(binder instanceof WebExchangeDataBinder);
    }
}
