package dev.kvpairs.jaxrs.internal;

import dev.kvpairs.JsonCodec;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The codec that a server's {@code ContextResolver<JsonCodec>} gives, or else the default one. It is a filter because a
 * container's providers can be asked only during a request.
 */
public final class ResolvedCodec implements Supplier<JsonCodec>, ContainerRequestFilter {
    private final Supplier<@Nullable Providers> providers;
    private volatile @Nullable JsonCodec codec;

    public ResolvedCodec(Supplier<@Nullable Providers> providers) {
        this.providers = providers;
    }

    @Override
    public void filter(ContainerRequestContext call) {
        Providers all = codec == null ? providers.get() : null;
        if (all != null) {
            codec = in(all);
        }
    }

    static JsonCodec in(Providers all) {
        ContextResolver<JsonCodec> own = all.getContextResolver(JsonCodec.class, MediaType.APPLICATION_JSON_TYPE);
        return Objects.requireNonNullElse(own == null ? null : own.getContext(JsonCodec.class), JsonCodec.DEFAULT);
    }

    @Override
    public JsonCodec get() {
        return Objects.requireNonNullElse(codec, JsonCodec.DEFAULT);
    }
}
