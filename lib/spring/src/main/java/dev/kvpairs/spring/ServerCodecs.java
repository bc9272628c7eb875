package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.function.SingletonSupplier;

/** Adds our reader and writer to the codecs of a WebFlux server. Clients have codecs of their own. */
final class ServerCodecs implements BeanPostProcessor {
    private final ObjectProvider<Bodies> bodies;
    private final Set<ServerCodecConfigurer> done = ConcurrentHashMap.newKeySet();

    ServerCodecs(ObjectProvider<Bodies> bodies) {
        this.bodies = bodies;
    }

    void addTo(ServerCodecConfigurer codecs) {
        if (!done.add(codecs)) {
            return;
        }
        TreeReader reader = new TreeReader(bodies.getObject(), SingletonSupplier.of(codecs::getReaders));
        codecs.customCodecs().registerWithDefaultConfig(reader, config -> reader.fallBackOn(config.maxInMemorySize()));
        // Spring puts a writer early only if it refuses Object when it is registered, so until then it sees no others.
        AtomicBoolean isRegistered = new AtomicBoolean();
        SingletonSupplier<List<HttpMessageWriter<?>>> writers = SingletonSupplier.of(codecs::getWriters);
        codecs.customCodecs()
                .register(new TreeWriter(
                        bodies.getObject(), () -> isRegistered.get() ? writers.obtain() : List.of(), new CodecTwins()));
        isRegistered.set(true);
    }

    /** An application that extends {@code WebFluxConfigurationSupport} asks no configurer. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof ServerCodecConfigurer codecs) {
            addTo(codecs);
            if (!BoundClasses.ofDefault().isEmpty()) {
                Library.warnIfOutOfReach(codecs.getWriters().stream()
                        .filter(writer -> writer.getWritableMediaTypes().contains(MediaType.APPLICATION_JSON))
                        .map(CodecTwins::codecOf)
                        .toList());
            }
        }
        return bean;
    }
}
