package dev.kvpairs.spring;

import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.BodyRules;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Writes trees and problems as response bodies in WebFlux. A {@code Flux} becomes JSON Lines or an array, by the media
 * type. A {@code Mono} of {@code Object} is claimed too, because only its value shows whether it is a tree or a
 * problem. Any other value is passed on to the writer that would otherwise get it.
 */
record TreeWriter(Bodies bodies, Supplier<List<HttpMessageWriter<?>>> writers) implements HttpMessageWriter<Object> {
    private static final List<MediaType> TYPES = Stream.concat(
                    Bodies.JSON_TYPES.stream(), Stream.of(MediaType.APPLICATION_NDJSON))
            .toList();

    @Override
    public List<MediaType> getWritableMediaTypes() {
        return TYPES;
    }

    @Override
    public List<MediaType> getWritableMediaTypes(ResolvableType type) {
        if (type.toClass() == Problem.class) {
            return Bodies.PROBLEM_TYPES;
        }
        return BodyRules.isTree(type.toClass()) ? TYPES : List.of();
    }

    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
        if (type.toClass() == Object.class) {
            return mediaType != null
                    && Bodies.isWritable(mediaType)
                    && otherFor(type, mediaType).isPresent();
        }
        if (type.toClass() == Problem.class) {
            return !MediaType.TEXT_EVENT_STREAM.includes(mediaType);
        }
        return BodyRules.isTree(type.toClass())
                && (Bodies.isWritable(mediaType) || MediaType.APPLICATION_NDJSON.includes(mediaType));
    }

    @SuppressWarnings("unchecked") // It has said that it can write the type.
    private Optional<HttpMessageWriter<Object>> otherFor(ResolvableType type, @Nullable MediaType mediaType) {
        return writers.get().stream()
                .filter(other -> !(other instanceof TreeWriter) && other.canWrite(type, mediaType))
                .findFirst()
                .map(other -> (HttpMessageWriter<Object>) other);
    }

    @Override
    public Mono<Void> write(
            Publisher<?> values,
            ResolvableType type,
            @Nullable MediaType mediaType,
            ReactiveHttpOutputMessage message,
            Map<String, Object> hints) {
        return write(
                values, type, mediaType, message, (other, rest) -> other.write(rest, type, mediaType, message, hints));
    }

    @Override
    public Mono<Void> write(
            Publisher<?> values,
            ResolvableType declared,
            ResolvableType type,
            @Nullable MediaType mediaType,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        return write(
                values,
                type,
                mediaType,
                response,
                (other, rest) -> other.write(rest, declared, type, mediaType, request, response, hints));
    }

    private interface Delegation {
        Mono<Void> write(HttpMessageWriter<Object> other, Publisher<?> values);
    }

    private Mono<Void> write(
            Publisher<?> values,
            ResolvableType type,
            @Nullable MediaType mediaType,
            ReactiveHttpOutputMessage message,
            Delegation delegation) {
        boolean isOurs = BodyRules.isSentAsTree(type.toClass());
        Function<Publisher<?>, Mono<Void>> passOn =
                rest -> delegation.write(otherFor(type, mediaType).orElseThrow(), rest);
        if (!(values instanceof Mono<?> single)) {
            return isOurs ? writeMany(values, mediaType, message) : passOn.apply(values);
        }
        return single.singleOptional().flatMap(value -> {
            if (value.isEmpty()) {
                return isOurs ? writeNothing(message) : passOn.apply(Mono.empty());
            }
            return BodyRules.isSentAsTree(value.get().getClass())
                    ? writeOne(value.get(), mediaType, message)
                    : passOn.apply(Mono.just(value.get()));
        });
    }

    private static Mono<Void> writeNothing(ReactiveHttpOutputMessage message) {
        message.getHeaders().setContentType(null);
        message.getHeaders().setContentLength(0);
        return message.setComplete();
    }

    private Mono<Void> writeOne(Object body, @Nullable MediaType mediaType, ReactiveHttpOutputMessage message) {
        MediaType contentType = Bodies.contentType(message.getHeaders(), mediaType);
        if (body instanceof Problem problem && message instanceof ServerHttpResponse response) {
            HttpStatusCode given = response.getStatusCode();
            response.setRawStatusCode(BodyRules.statusOf(problem, given == null ? 0 : given.value()));
            contentType = MediaType.APPLICATION_PROBLEM_JSON;
        } else if (MediaType.APPLICATION_NDJSON.includes(contentType)) {
            return writeMany(Mono.just(body), mediaType, message);
        }
        byte[] bytes = bodies.encode(body);
        message.getHeaders().setContentType(contentType);
        return writeWhole(bytes, message);
    }

    static Mono<Void> writeWhole(byte[] bytes, ReactiveHttpOutputMessage message) {
        message.getHeaders().setContentLength(bytes.length);
        return message.writeWith(Mono.just(message.bufferFactory().wrap(bytes)));
    }

    private Mono<Void> writeMany(
            Publisher<?> values, @Nullable MediaType mediaType, ReactiveHttpOutputMessage message) {
        MediaType contentType = Bodies.contentType(message.getHeaders(), mediaType);
        message.getHeaders().setContentType(contentType);
        Flux<String> texts = Flux.from(values).map(value -> bodies.oneLine().encode(BodyRules.treeOf(value)));
        if (MediaType.APPLICATION_NDJSON.includes(contentType)) {
            return message.writeAndFlushWith(texts.map(text -> Mono.just(wrap(text + "\n", message))));
        }
        Flux<String> elements =
                texts.index((index, text) -> (index == 0 ? "[" : ",") + text).defaultIfEmpty("[");
        return message.writeWith(elements.concatWithValues("]").map(text -> wrap(text, message)));
    }

    private static DataBuffer wrap(String text, ReactiveHttpOutputMessage message) {
        return message.bufferFactory().wrap(text.getBytes(StandardCharsets.UTF_8));
    }
}
