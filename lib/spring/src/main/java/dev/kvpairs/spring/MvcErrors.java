package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Answers a {@link JsonException} in Spring MVC. It is no {@code @ExceptionHandler}, since one of those would also take
 * every exception that has ours as its cause.
 */
record MvcErrors(ApplicationHandlers handlers) implements HandlerExceptionResolver, Ordered {
    /** The record of the request that this thread serves, or a new one if it serves none. */
    static Blame blame() {
        RequestAttributes request = RequestContextHolder.getRequestAttributes();
        return request instanceof ServletRequestAttributes servlet ? blameOf(servlet.getRequest()) : new Blame();
    }

    private static Blame blameOf(HttpServletRequest request) {
        Blame blame = request.getAttribute(Blame.ATTRIBUTE) instanceof Blame known ? known : new Blame();
        request.setAttribute(Blame.ATTRIBUTE, blame);
        return blame;
    }

    @Override
    public int getOrder() {
        return Bodies.ADVICE_ORDER;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        if (!(thrown instanceof JsonException error) || hasApplicationHandler(error, handler)) {
            return null;
        }
        if (response.isCommitted()) {
            // Throwing makes the server break the transfer, so that the client cannot take the response for whole.
            throw error;
        }
        HttpHeaders headers = new ServletServerHttpRequest(request).getHeaders();
        boolean isHttp1 = request.getProtocol().startsWith("HTTP/1");
        send(Bodies.answer(error, blameOf(request), request.getMethod(), headers, isHttp1), response);
        return new ModelAndView();
    }

    private boolean hasApplicationHandler(JsonException error, @Nullable Object handler) {
        Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
        return ApplicationHandlers.in(controller, error).isPresent()
                || handlers.inAdvices(error, controller)
                        .anyMatch(it -> it.advice().getOrder() < Bodies.ADVICE_ORDER || it.namesJsonException());
    }

    private static void send(Problem problem, HttpServletResponse response) {
        byte[] bytes = problem.toJson().toBytes();
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setContentType(Problem.MEDIA_TYPE);
        response.setContentLength(bytes.length);
        try {
            response.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
