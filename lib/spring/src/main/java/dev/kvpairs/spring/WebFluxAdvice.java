package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import org.springframework.core.annotation.Order;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.server.ServerWebExchange;

/** Answers a {@link JsonException} in WebFlux. */
@ControllerAdvice
@Order(Bodies.ADVICE_ORDER)
final class WebFluxAdvice {
    @ExceptionHandler
    ResponseEntity<byte[]> answer(JsonException error, ServerWebExchange exchange) {
        return Bodies.answer(
                error,
                exchange.getRequest().getMethod().name(),
                exchange.getResponse().isCommitted());
    }
}
