package dev.kvpairs.jaxrs;

import dev.kvpairs.jaxrs.internal.BoundProvider;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the media type that Quarkus gives to a response when neither the resource nor the client names one. It takes
 * that of its first writer, without asking it, and {@link BoundProvider} stands ahead of Quarkus's own. A bean would
 * then be sent as its {@code toString()}.
 */
final class QuarkusDefaultType implements ContainerResponseFilter {
    /** The types of those writers of Quarkus's own that take any class. */
    private static final List<MediaType> BUILT_IN =
            List.of(MediaType.APPLICATION_JSON_TYPE, MediaType.APPLICATION_XML_TYPE);

    private final Supplier<@Nullable Providers> providers;
    private final Supplier<@Nullable ResourceInfo> resource;

    QuarkusDefaultType(Supplier<@Nullable Providers> providers, Supplier<@Nullable ResourceInfo> resource) {
        this.providers = providers;
        this.resource = resource;
    }

    @Override
    public void filter(ContainerRequestContext call, ContainerResponseContext response) {
        String accepted = Objects.requireNonNullElse(call.getHeaderString(HttpHeaders.ACCEPT), MediaType.WILDCARD);
        if (!response.hasEntity()
                || response.getMediaType() != null
                || !accepted.equals(MediaType.WILDCARD)
                || ResponseFilter.namesItsTypes(resource.get())) {
            return;
        }
        Class<?> first = writerOf(response, MediaType.WILDCARD_TYPE);
        if (first != writerOf(response, ResponseFilter.UNKNOWN_TYPE)) {
            BUILT_IN.stream()
                    .filter(type -> first == writerOf(response, type))
                    .findFirst()
                    .ifPresent(type ->
                            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, type.withCharset("UTF-8")));
        }
    }

    private @Nullable Class<?> writerOf(ContainerResponseContext response, MediaType type) {
        Providers all = Objects.requireNonNull(providers.get());
        return BoundProvider.<@Nullable Class<?>>without(() -> ResponseFilter.writerOf(response, type, all));
    }
}
