package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.HandlerResultHandler;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.InvocableHandlerMethod;
import org.springframework.web.reactive.result.method.annotation.ContinuationHandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.CookieValueMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PrincipalMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ServerWebExchangeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.SessionAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.WebSessionMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Answers a {@link JsonException} in WebFlux, where only an advice can come before an application's catch-all. Spring
 * also sends this advice every exception that has ours as a cause, and then asks no other advice. So this advice finds
 * and calls the application's handler for such an exception itself.
 */
@ControllerAdvice
@Order(Bodies.ADVICE_ORDER)
final class WebFluxAdvice {
    private final ConfigurableApplicationContext context;
    private final ApplicationHandlers handlers;

    WebFluxAdvice(ConfigurableApplicationContext context) {
        this.context = context;
        this.handlers = new ApplicationHandlers(context);
    }

    static Blame blameOf(Map<String, Object> attributes) {
        return (Blame) attributes.computeIfAbsent(Blame.ATTRIBUTE, name -> new Blame());
    }

    @ExceptionHandler(JsonException.class)
    Mono<Void> answer(Throwable thrown, ServerWebExchange exchange) throws Throwable {
        HandlerMethod controller =
                exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod method
                        ? method
                        : null;
        Optional<ApplicationHandlers.Handler> handler = handlers.inAdvices(
                        thrown, controller == null ? null : controller.getBeanType())
                .filter(it -> !(thrown instanceof JsonException) || it.namesJsonException())
                .findFirst();
        if (handler.isPresent()) {
            return call(handler.get(), thrown, controller, exchange);
        }
        // Once a response has begun, the server breaks the transfer, so that the client cannot take it for whole.
        if (!(thrown instanceof JsonException error) || exchange.getResponse().isCommitted()) {
            throw thrown;
        }
        return send(error, exchange);
    }

    /** Answers a fault of the body that no advice sees, since a functional endpoint read it as it began to respond. */
    static Mono<Void> answerLate(ServerWebExchange exchange, Throwable thrown) {
        boolean isOurs = blameOf(exchange.getAttributes()).isFaultOfBody(thrown);
        return isOurs && !exchange.getResponse().isCommitted()
                ? send((JsonException) thrown, exchange)
                : Mono.error(thrown);
    }

    private static Mono<Void> send(JsonException error, ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        // The request counts as HTTP/1, because Netty gives an HTTP/2 body the headers that HTTP/1 would.
        Problem problem = Bodies.answer(
                error, blameOf(exchange.getAttributes()), request.getMethod().name(), request.getHeaders(), true);
        ServerHttpResponse response = exchange.getResponse();
        response.setStatusCode(HttpStatusCode.valueOf(problem.status()));
        response.getHeaders().setContentType(MediaType.APPLICATION_PROBLEM_JSON);
        return TreeWriter.writeWhole(problem.toJson().toBytes(), response);
    }

    private Mono<Void> call(
            ApplicationHandlers.Handler handler,
            Throwable thrown,
            @Nullable HandlerMethod controller,
            ServerWebExchange exchange) {
        InvocableHandlerMethod method =
                new InvocableHandlerMethod(handler.advice().resolveBean(), handler.method());
        method.setArgumentResolvers(argumentResolvers());
        List<@Nullable Object> given = new ArrayList<>();
        for (Throwable cause = thrown; cause != null && !given.contains(cause); cause = cause.getCause()) {
            given.add(cause);
        }
        given.add(controller);
        return method.invoke(exchange, new BindingContext(), given.toArray())
                .onErrorMap(failure -> withSuppressed(thrown, failure, given))
                .flatMap(result -> resultHandlerOf(result).handleResult(exchange, result));
    }

    /** Returns the first exception with the handler's failure attached, as Spring goes on with the first one too. */
    private static Throwable withSuppressed(Throwable thrown, Throwable failure, List<@Nullable Object> causes) {
        if (!causes.contains(failure)) {
            thrown.addSuppressed(failure);
        }
        return thrown;
    }

    private HandlerResultHandler resultHandlerOf(HandlerResult result) {
        return context.getBeanProvider(HandlerResultHandler.class)
                .orderedStream()
                .filter(handler -> handler.supports(result))
                .findFirst()
                .orElseThrow();
    }

    private List<HandlerMethodArgumentResolver> argumentResolvers() {
        ConfigurableBeanFactory beans = context.getBeanFactory();
        ReactiveAdapterRegistry adapters = ReactiveAdapterRegistry.getSharedInstance();
        return List.of(
                new RequestParamMethodArgumentResolver(beans, adapters, false),
                new PathVariableMethodArgumentResolver(beans, adapters),
                new RequestHeaderMethodArgumentResolver(beans, adapters),
                new CookieValueMethodArgumentResolver(beans, adapters),
                new SessionAttributeMethodArgumentResolver(beans, adapters),
                new RequestAttributeMethodArgumentResolver(beans, adapters),
                new ModelMethodArgumentResolver(adapters),
                new ServerWebExchangeMethodArgumentResolver(adapters),
                new PrincipalMethodArgumentResolver(adapters),
                new WebSessionMethodArgumentResolver(adapters),
                new ContinuationHandlerMethodArgumentResolver());
    }
}
