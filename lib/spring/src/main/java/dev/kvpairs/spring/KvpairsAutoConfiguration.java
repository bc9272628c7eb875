package dev.kvpairs.spring;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.jackson.KvpairsJackson2Module;
import dev.kvpairs.jackson.KvpairsJackson3Module;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.unit.DataSize;
import org.springframework.web.reactive.config.WebFluxConfigurer;

/**
 * Makes trees request and response bodies in Spring MVC and WebFlux, under Boot 3.5 and 4. It uses the application's
 * {@link JsonCodec} bean if there is one, and the property {@code kvpairs.max-size} if that is set.
 */
@AutoConfiguration
public final class KvpairsAutoConfiguration {
    KvpairsAutoConfiguration() {}

    @Bean
    Bodies kvpairsBodies(ObjectProvider<JsonCodec> codecs, Environment environment) {
        JsonCodec codec = codecs.getIfUnique(() -> JsonCodec.DEFAULT);
        DataSize maxSize = Binder.get(environment)
                .bind("kvpairs.max-size", DataSize.class)
                .orElse(DataSize.ofBytes(codec.maxSize()));
        return new Bodies(codec.toBuilder().maxSize(maxSize.toBytes()).build());
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnClass(name = "org.springframework.web.servlet.DispatcherServlet")
    static final class Mvc {
        @Bean
        TreeConverter kvpairsConverter(Bodies bodies) {
            return new TreeConverter(bodies);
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
        WebFluxConfigurer kvpairsCodecs(Bodies bodies) {
            return new WebFluxConfigurer() {
                @Override
                public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
                    codecs.customCodecs().register(new TreeReader(bodies));
                    codecs.customCodecs().register(new TreeWriter(bodies.codec()));
                }
            };
        }

        @Bean
        WebFluxAdvice kvpairsAdvice() {
            return new WebFluxAdvice();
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
