package dev.kvpairs.jaxrs;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.jaxrs.internal.Library;
import dev.kvpairs.jaxrs.internal.MediaTypes;
import dev.kvpairs.jaxrs.internal.Outgoing;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Applies bindings to a response at the last moment, so that the application's own filters still see its own entity,
 * and no writer of theirs can come first.
 */
final class BoundResponses {
    private BoundResponses() {}

    static void register(
            FeatureContext context,
            Supplier<@Nullable Providers> providers,
            Supplier<@Nullable ResourceInfo> resource,
            Supplier<JsonCodec> codec) {
        // With any writer interceptor, Quarkus ignores an application's @CustomSerialization and its mapper's resolver.
        if (context.getClass().getName().startsWith("org.jboss.resteasy.reactive.")) {
            context.register(new QuarkusDefaultType(providers, resource), 1);
            context.register(new Filter(providers, codec), 0);
        } else {
            context.register(new Interceptor(providers, codec), Integer.MAX_VALUE);
        }
    }

    private static JsonException blamedOnServer(JsonException fault, @Nullable Object blame) {
        return blame instanceof Blame known ? known.noteFaultOfResponse(fault) : fault;
    }

    static final class Interceptor implements WriterInterceptor {
        private final Supplier<@Nullable Providers> providers;
        private final Supplier<JsonCodec> codec;

        Interceptor(Supplier<@Nullable Providers> providers, Supplier<JsonCodec> codec) {
            this.providers = providers;
            this.codec = codec;
        }

        @Override
        public void aroundWriteTo(WriterInterceptorContext body) throws IOException {
            Object entity = body.getEntity();
            byte[] bytes = entity != null && Outgoing.mayHoldBound(entity.getClass()) ? bytesOf(entity, body) : null;
            if (bytes != null) {
                body.setEntity(bytes);
                body.setType(byte[].class);
                body.setGenericType(byte[].class);
            }
            body.proceed();
        }

        private byte @Nullable [] bytesOf(Object entity, WriterInterceptorContext body) throws IOException {
            Providers all = Objects.requireNonNull(providers.get());
            MediaType mediaType = Objects.requireNonNullElse(body.getMediaType(), MediaType.WILDCARD_TYPE);
            try {
                return new Outgoing(body.getType(), body.getGenericType(), body.getAnnotations(), mediaType, all)
                        .bytesOf(entity, body.getHeaders(), codec.get());
            } catch (JsonException fault) {
                throw blamedOnServer(fault, body.getProperty(Blame.ATTRIBUTE));
            }
        }
    }

    static final class Filter implements ContainerResponseFilter {
        private final Supplier<@Nullable Providers> providers;
        private final Supplier<JsonCodec> codec;

        Filter(Supplier<@Nullable Providers> providers, Supplier<JsonCodec> codec) {
            this.providers = providers;
            this.codec = codec;
        }

        @Override
        public void filter(ContainerRequestContext call, ContainerResponseContext response) {
            Object entity = response.getEntity();
            if (entity == null || !Outgoing.mayHoldBound(entity.getClass())) {
                return;
            }
            MediaType mediaType = ResponseFilter.likelyTypeOf(call, response);
            Outgoing outgoing = ResponseFilter.outgoing(response, mediaType, providers);
            MediaType sent = mediaType.isWildcardSubtype() ? MediaType.APPLICATION_JSON_TYPE : mediaType;
            if (MediaTypes.mayBeJson(mediaType) && outgoing.isBody(entity)) {
                try {
                    byte[] bytes = codec.get().encodeToBytes(outgoing.treeOf(entity));
                    response.setEntity(bytes, response.getEntityAnnotations(), sent);
                    MediaTypes.declareUtf8(sent, response.getHeaders());
                } catch (JsonException fault) {
                    ResponseFilter.sendFailure(fault, response);
                }
            } else if (outgoing.library() == Library.JACKSON) {
                // Quarkus names the charset whenever it chooses the type itself.
                MediaType label = response.getMediaType() == null ? sent.withCharset("UTF-8") : sent;
                response.setEntity(outgoing.standInFor(entity), response.getEntityAnnotations(), label);
            } else {
                outgoing.checkReach(entity);
            }
        }
    }
}
