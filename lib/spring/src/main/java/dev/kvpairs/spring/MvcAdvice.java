package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** Answers a {@link JsonException} in Spring MVC, and makes one of an empty body, which no converter gets to see. */
@ControllerAdvice
@Order(Bodies.ADVICE_ORDER)
final class MvcAdvice extends RequestBodyAdviceAdapter {
    private final Bodies bodies;

    MvcAdvice(Bodies bodies) {
        this.bodies = bodies;
    }

    @ExceptionHandler
    ResponseEntity<byte[]> answer(JsonException error, HttpServletRequest request, HttpServletResponse response) {
        return Bodies.answer(error, request.getMethod(), response.isCommitted());
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return converter == TreeConverter.class && Bodies.isRequired(parameter);
    }

    @Override
    public Object handleEmptyBody(
            @Nullable Object body,
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter) {
        return bodies.codec().decode("");
    }
}
