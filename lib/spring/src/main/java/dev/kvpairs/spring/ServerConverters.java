package dev.kvpairs.spring;

import java.util.AbstractList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Puts a {@link BoundConverter} first in each list of converters that the server has: those of handlers, of exception
 * handlers and of functional endpoints.
 */
final class ServerConverters implements BeanPostProcessor, WebMvcConfigurer, SmartInitializingSingleton {
    private static final String ADAPTER = "requestMappingHandlerAdapter";

    private final BeanFactory beans;
    private final Set<List<HttpMessageConverter<?>>> lists =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));
    private volatile @Nullable List<HttpMessageConverter<?>> configured;

    ServerConverters(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
        configured = converters;
        addTo(converters);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof RequestMappingHandlerAdapter adapter) {
            addTo(adapter.getMessageConverters());
        } else if (bean instanceof ExceptionHandlerExceptionResolver resolver) {
            addTo(resolver.getMessageConverters());
        } else if (bean instanceof HandlerExceptionResolverComposite composite) {
            composite.getExceptionResolvers().forEach(resolver -> postProcessBeforeInitialization(resolver, name));
        } else if (bean instanceof RouterFunctionMapping router && name.equals("routerFunctionMapping")) {
            // Its list has no getter. WebMvcConfigurationSupport asks no configurer, but gives the adapter an equal
            // list.
            List<HttpMessageConverter<?>> own = configured != null
                    ? configured
                    : beans.getBean(ADAPTER, RequestMappingHandlerAdapter.class).getMessageConverters();
            router.setMessageConverters(new PreparedFirst(own));
        }
        return bean;
    }

    /** Others may have put a converter ahead of ours by now. */
    @Override
    public void afterSingletonsInstantiated() {
        for (List<HttpMessageConverter<?>> converters : List.copyOf(lists)) {
            addTo(converters);
            prepare(converters);
        }
    }

    private static void prepare(List<HttpMessageConverter<?>> converters) {
        if (!converters.isEmpty() && converters.get(0) instanceof BoundConverter ours) {
            ours.prepare();
        }
    }

    private void addTo(List<HttpMessageConverter<?>> converters) {
        lists.add(converters);
        // Spring fills an empty list with its defaults, which it would not do with ours in it.
        if (converters.isEmpty()) {
            return;
        }
        try {
            converters.removeIf(BoundConverter.class::isInstance);
            converters.add(0, new BoundConverter(beans.getBean(Bodies.class), converters));
        } catch (UnsupportedOperationException unmodifiable) {
            LogFactory.getLog("dev.kvpairs")
                    .warn("A list of message converters cannot be changed, so its handlers do not apply bindings");
        }
    }

    /** A functional endpoint copies the list for each request, so the stand-ins must be in it before it is read. */
    private static final class PreparedFirst extends AbstractList<HttpMessageConverter<?>> {
        private final List<HttpMessageConverter<?>> converters;

        PreparedFirst(List<HttpMessageConverter<?>> converters) {
            this.converters = converters;
        }

        @Override
        public int size() {
            prepare(converters);
            return converters.size();
        }

        @Override
        public HttpMessageConverter<?> get(int index) {
            return converters.get(index);
        }
    }
}
