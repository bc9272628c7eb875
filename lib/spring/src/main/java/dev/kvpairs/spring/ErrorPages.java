package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;

/** Shows {@link JacksonViews} the pages that exception handlers return, which no interceptor gets to see. */
record ErrorPages(ObjectProvider<JacksonViews> views) implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(resolver -> postProcessAfterInitialization(resolver, name));
        } else if (bean instanceof ExceptionHandlerExceptionResolver resolver
                && resolver.getReturnValueHandlers() != null) {
            resolver.setReturnValueHandlers(
                    Stream.concat(Stream.of(new Results(resolver, views)), handlersOf(resolver).stream())
                            .toList());
        }
        return bean;
    }

    private static List<HandlerMethodReturnValueHandler> handlersOf(ExceptionHandlerExceptionResolver resolver) {
        return Objects.requireNonNull(resolver.getReturnValueHandlers()).getHandlers();
    }

    /** Has a result handled as it would be without us. The application may change the resolver's list at any time. */
    private record Results(ExceptionHandlerExceptionResolver resolver, ObjectProvider<JacksonViews> views)
            implements HandlerMethodReturnValueHandler {
        @Override
        public boolean supportsReturnType(MethodParameter type) {
            return !BoundClasses.ofDefault().isEmpty() && next(type).isPresent();
        }

        @Override
        public void handleReturnValue(
                @Nullable Object result, MethodParameter type, ModelAndViewContainer page, NativeWebRequest request)
                throws Exception {
            next(type).orElseThrow().handleReturnValue(result, type, page, request);
            HttpServletRequest servlet = request.getNativeRequest(HttpServletRequest.class);
            if (!page.isRequestHandled() && servlet != null) {
                views.getObject().prepare(servlet, page.getView(), page.getModel());
            }
        }

        private Optional<HandlerMethodReturnValueHandler> next(MethodParameter type) {
            return handlersOf(resolver).stream()
                    .filter(handler -> !(handler instanceof Results) && handler.supportsReturnType(type))
                    .findFirst();
        }
    }
}
