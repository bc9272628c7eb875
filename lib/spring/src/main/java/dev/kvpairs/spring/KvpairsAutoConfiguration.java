package dev.kvpairs.spring;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.jackson.KvpairsJackson2Module;
import dev.kvpairs.jackson.KvpairsJackson3Module;
import java.util.List;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.unit.DataSize;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.WebExceptionHandler;
import org.springframework.web.servlet.RequestToViewNameTranslator;
import org.springframework.web.servlet.ViewResolver;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;

/**
 * Makes trees and bound classes request and response bodies in Spring MVC and WebFlux, under Boot 3.5 and 4. It uses
 * the application's {@link JsonCodec} bean if there is one, and the property {@code kvpairs.max-size} if that is set.
 */
@AutoConfiguration
@Import(SpringdocConfiguration.class)
public final class KvpairsAutoConfiguration {
    KvpairsAutoConfiguration() {}

    @Bean
    Bodies kvpairsBodies(ObjectProvider<JsonCodec> codecs, Environment environment) {
        JsonCodec codec = codecs.getIfUnique(() -> {
            if (codecs.stream().findAny().isPresent()) {
                LogFactory.getLog("dev.kvpairs")
                        .warn("There are several JsonCodec beans, so bodies have the default options and limits."
                                + " Mark the one for bodies @Primary");
            }
            return JsonCodec.DEFAULT;
        });
        Bodies bodies = new Bodies(codec, BodyRules.hasOwnLimit(codec));
        return Binder.get(environment)
                .bind("kvpairs.max-size", DataSize.class)
                .map(size -> bodies.withMaxSize(size.toBytes()))
                .orElse(bodies);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    static final class Mvc {
        @Bean
        TreeConverter kvpairsConverter(Bodies bodies) {
            return new TreeConverter(bodies);
        }

        /** Under {@code @EnableWebMvc}, Boot does not add converters that are beans. */
        @Bean
        WebMvcConfigurer kvpairsConverterFirst(TreeConverter converter) {
            return new WebMvcConfigurer() {
                @Override
                public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
                    converters.remove(converter);
                    converters.add(0, converter);
                }
            };
        }

        @Bean
        static ServerConverters kvpairsServerConverters(BeanFactory beans) {
            return new ServerConverters(beans);
        }

        @Bean
        FormBinding kvpairsFormBinding() {
            return new FormBinding();
        }

        @Bean
        JacksonViews kvpairsJacksonViews(
                ObjectProvider<ViewResolver> resolvers, ObjectProvider<RequestToViewNameTranslator> translators) {
            return new JacksonViews(resolvers, translators);
        }

        @Bean
        MappedInterceptor kvpairsPages(JacksonViews views) {
            return new MappedInterceptor(null, views);
        }

        @Bean
        static ErrorPages kvpairsErrorPages(ObjectProvider<JacksonViews> views) {
            return new ErrorPages(views);
        }

        @Bean
        MvcErrors kvpairsErrors(ApplicationContext context) {
            return new MvcErrors(new ApplicationHandlers(context));
        }

        @Bean
        MvcAdvice kvpairsAdvice(Bodies bodies) {
            return new MvcAdvice(bodies);
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static final class WebFlux {
        @Bean
        WebFluxConfigurer kvpairsCodecs(ServerCodecs server) {
            return new WebFluxConfigurer() {
                @Override
                public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
                    server.addTo(codecs);
                }
            };
        }

        @Bean
        static ServerCodecs kvpairsServerCodecs(ObjectProvider<Bodies> bodies) {
            return new ServerCodecs(bodies);
        }

        @Bean
        FormBinding kvpairsFormBinding() {
            return new FormBinding();
        }

        /** Boot's own handler of errors has the order -1. */
        @Bean
        @Order(-2)
        WebExceptionHandler kvpairsLateErrors() {
            return WebFluxAdvice::answerLate;
        }

        @Bean
        WebFluxAdvice kvpairsAdvice(ConfigurableApplicationContext context) {
            return new WebFluxAdvice(context);
        }
    }

    /** A tree inside a list or a class goes to the application's Jackson. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "com.fasterxml.jackson.databind.Module")
    static final class Jackson2 {
        @Bean
        KvpairsJackson2Module kvpairsJackson2Module() {
            return new KvpairsJackson2Module();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "tools.jackson.databind.JacksonModule")
    static final class Jackson3 {
        @Bean
        KvpairsJackson3Module kvpairsJackson3Module() {
            return new KvpairsJackson3Module();
        }
    }
}
