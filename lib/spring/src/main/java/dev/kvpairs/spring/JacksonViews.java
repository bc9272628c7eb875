package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.Containers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.RequestToViewNameTranslator;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.support.RequestContextUtils;
import org.springframework.web.servlet.view.DefaultRequestToViewNameTranslator;

/**
 * Puts trees in the place of the bound values in a model that one of Spring MVC's Jackson views is to render. Such a
 * view has a mapper of its own that is out of reach, so for the classes around bound ones there is only a warning.
 */
final class JacksonViews implements HandlerInterceptor {
    private final AtomicBoolean hasWarned = new AtomicBoolean();
    private final SingletonSupplier<List<ViewResolver>> resolvers;
    private final ObjectProvider<RequestToViewNameTranslator> translators;

    JacksonViews(ObjectProvider<ViewResolver> resolvers, ObjectProvider<RequestToViewNameTranslator> translators) {
        this.resolvers = SingletonSupplier.of(() -> resolvers.orderedStream().toList());
        this.translators = translators;
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page != null && page.hasView() && !BoundClasses.ofDefault().isEmpty()) {
            prepare(request, page.isReference() ? page.getViewName() : page.getView(), page.getModel());
        }
    }

    /** {@code wanted} is a view, or its name, or null for the name that goes with the request. */
    void prepare(HttpServletRequest request, @Nullable Object wanted, Map<String, @Nullable Object> model) {
        View view = wanted instanceof View given ? given : resolve((String) wanted, request);
        if (view == null || !isJacksons(view)) {
            return;
        }
        BoundClasses bound = BoundClasses.ofDefault();
        model.replaceAll((name, value) -> value != null && Containers.hasAny(value, bound::hasView)
                ? Bodies.show(value, null, MvcErrors.blame())
                : value);
        if (!hasWarned.getAndSet(true)) {
            LogFactory.getLog("dev.kvpairs")
                    .warn(view.getClass().getName() + " has a mapper of its own. Unless that has our module with the"
                            + " mapping, it writes a bound class as a bean where another class holds one");
        }
    }

    /** Finds the view as Spring is about to, since it has no hook between finding a view and rendering it. */
    private @Nullable View resolve(@Nullable String given, HttpServletRequest request) {
        try {
            String name = given != null
                    ? given
                    : translators
                            .getIfUnique(DefaultRequestToViewNameTranslator::new)
                            .getViewName(request);
            if (name == null) {
                return null;
            }
            for (ViewResolver resolver : resolvers.obtain()) {
                View view = resolver.resolveViewName(name, RequestContextUtils.getLocale(request));
                if (view != null) {
                    return view;
                }
            }
            return null;
        } catch (Exception thrownAgainWhenSpringLooks) {
            return null;
        }
    }

    private static boolean isJacksons(View view) {
        return Stream.<Class<?>>iterate(view.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getSimpleName().startsWith("AbstractJackson"));
    }
}
