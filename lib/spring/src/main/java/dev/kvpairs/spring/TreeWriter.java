package dev.kvpairs.spring;

import dev.kvpairs.Problem;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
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
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.NotAcceptableStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Writes trees, problems and classes that have a view as response bodies in WebFlux. A {@code Flux} becomes JSON Lines
 * or an array, by the media type. A {@code Mono} of {@code Object} is claimed too, because only its value shows whether
 * it is one of those. Any other value is passed on to the writer that would otherwise get it. While there are bindings,
 * so is all that Jackson writes, and it goes to a twin that knows them.
 */
record TreeWriter(Bodies bodies, Supplier<List<HttpMessageWriter<?>>> writers, CodecTwins twins)
        implements HttpMessageWriter<Object> {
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
        return isOurs(type) ? TYPES : List.of();
    }

    private static boolean isOurs(ResolvableType type) {
        return BodyRules.isSentAsTree(type.toClass()) || Bodies.isShown(type.toClass(), type);
    }

    private static boolean isOurs(ResolvableType type, @Nullable MediaType mediaType) {
        return type.toClass() == Problem.class
                ? !MediaType.TEXT_EVENT_STREAM.includes(mediaType)
                : isOurs(type) && isJson(mediaType);
    }

    private static boolean isJson(@Nullable MediaType type) {
        return Bodies.isWritable(type) || MediaType.APPLICATION_NDJSON.includes(type);
    }

    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
        if (isOurs(type, mediaType)) {
            return true;
        }
        if (type.toClass() == Object.class && mediaType != null && Bodies.isWritable(mediaType)) {
            return otherFor(type, mediaType).isPresent();
        }
        return !BoundClasses.ofDefault().isEmpty()
                && otherFor(type, mediaType)
                        .filter(other -> CodecTwins.needsTwin(other) || showsBeans(other))
                        .isPresent();
    }

    private static boolean showsBeans(HttpMessageWriter<?> writer) {
        return Library.of(CodecTwins.codecOf(writer)).showsBeans();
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
                values,
                type,
                mediaType,
                message,
                new Blame(),
                (other, rest) -> other.write(rest, type, mediaType, message, hints));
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
                WebFluxAdvice.blameOf(request.getAttributes()),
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
            Blame blame,
            Delegation delegation) {
        boolean isOurs = isOurs(type, mediaType);
        Function<Object, Object> shown = value ->
                Bodies.isShown(value.getClass(), type) ? Bodies.show(value, Bodies.typeOf(type), blame) : value;
        Function<Publisher<?>, Mono<Void>> passOn = rest ->
                passOn(rest, type, mediaType, delegation).onErrorMap(error -> JacksonErrors.ofWriting(error, blame));
        if (!isOurs && !isJson(mediaType)) {
            HttpMessageWriter<?> other = otherFor(type, mediaType).orElseThrow();
            if (other instanceof ServerSentEventHttpMessageWriter) {
                return passOn.apply(Flux.from(values).map(event -> Events.withText(event, type, bodies, blame)));
            }
            if (!showsBeans(other) || !Bodies.isShown(type.toClass(), type)) {
                return passOn.apply(values);
            }
            // The library of the format that was asked for would show a bean, so the answer is JSON after all.
            message.getHeaders().setContentType(MediaType.APPLICATION_JSON);
            return write(values, type, MediaType.APPLICATION_JSON, message, blame, delegation);
        }
        if (!(values instanceof Mono<?> single)) {
            return isOurs ? writeMany(Flux.from(values).map(shown), mediaType, message) : passOn.apply(values);
        }
        return single.map(shown).singleOptional().flatMap(value -> {
            if (value.isEmpty()) {
                return isOurs ? writeNothing(message) : passOn.apply(Mono.empty());
            }
            if (!BodyRules.isSentAsTree(value.get().getClass())) {
                return passOn.apply(Mono.just(value.get()));
            }
            return writeOne(value.get(), mediaType, message);
        });
    }

    private Mono<Void> passOn(
            Publisher<?> values, ResolvableType type, @Nullable MediaType mediaType, Delegation delegation) {
        HttpMessageWriter<Object> other = otherFor(type, mediaType).orElseThrow();
        Library library = Library.of(CodecTwins.codecOf(other));
        library.checkSerializerOf(type);
        if (library == Library.JAXB && BoundClasses.ofDefault().holdsView(Bodies.typeOf(type))) {
            return Mono.error(new NotAcceptableStatusException(List.of(MediaType.APPLICATION_JSON)));
        }
        return delegation.write(twins.of(other, type, mediaType), values);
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
