package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Finds the application's own {@code @ExceptionHandler} methods, as Spring would. */
final class ApplicationHandlers {
    /** An {@code @ExceptionHandler} method, with the advice that declares it. */
    record Handler(ControllerAdviceBean advice, Method method) {
        /** Whether the method names one of our exceptions, and so is no catch-all. */
        boolean namesJsonException() {
            ExceptionHandler mark = AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
            Class<?>[] named = mark == null || mark.value().length == 0 ? method.getParameterTypes() : mark.value();
            return Arrays.stream(named).anyMatch(JsonException.class::isAssignableFrom);
        }
    }

    private static final ClassValue<ExceptionHandlerMethodResolver> RESOLVERS = new ClassValue<>() {
        @Override
        protected ExceptionHandlerMethodResolver computeValue(Class<?> type) {
            return new ExceptionHandlerMethodResolver(type);
        }
    };

    private final Supplier<List<ControllerAdviceBean>> advices;

    ApplicationHandlers(ApplicationContext context) {
        advices = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context));
    }

    static Optional<Method> in(@Nullable Class<?> type, Throwable error) {
        return Optional.ofNullable(type)
                .map(known -> RESOLVERS.get(ClassUtils.getUserClass(known)).resolveMethodByThrowable(error));
    }

    /**
     * The advices' handlers that would take {@code error} from {@code controller}, in the order in which Spring asks.
     */
    Stream<Handler> inAdvices(Throwable error, @Nullable Class<?> controller) {
        return advices.get().stream()
                .filter(advice -> advice.isApplicableToBeanType(controller) && !isOurs(advice.getBeanType()))
                .flatMap(advice -> in(advice.getBeanType(), error).map(method -> new Handler(advice, method)).stream());
    }

    private static boolean isOurs(@Nullable Class<?> type) {
        return type != null && type.getPackageName().equals(ApplicationHandlers.class.getPackageName());
    }
}
