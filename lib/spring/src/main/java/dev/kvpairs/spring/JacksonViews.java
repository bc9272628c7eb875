package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.Containers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;

/**
 * Puts trees in the place of the bound values in a model that one of Spring MVC's Jackson views is to render. Such a
 * view has a mapper of its own that is out of reach, so for the classes around bound ones there is only a warning.
 */
final class JacksonViews implements HandlerInterceptor {
    private final AtomicBoolean hasWarned = new AtomicBoolean();

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        BoundClasses bound = BoundClasses.ofDefault();
        View view = page == null ? null : page.getView();
        if (page == null || view == null || bound.isEmpty() || !isJacksons(view)) {
            return;
        }
        page.getModel()
                .replaceAll((name, value) -> value != null && Containers.hasAny(value, bound::hasView)
                        ? Bodies.show(value, null, MvcErrors.blame())
                        : value);
        if (!hasWarned.getAndSet(true)) {
            LogFactory.getLog("dev.kvpairs")
                    .warn(view.getClass().getName() + " has a mapper of its own. Unless that has our module with the"
                            + " mapping, it writes a bound class as a bean where another class holds one");
        }
    }

    private static boolean isJacksons(View view) {
        return Stream.<Class<?>>iterate(view.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getSimpleName().startsWith("AbstractJackson"));
    }
}
