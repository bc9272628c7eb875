package dev.kvpairs.spring;

import dev.kvpairs.JsonException;
import dev.kvpairs.internal.web.Blame;
import dev.kvpairs.internal.web.BodyRules;
import dev.kvpairs.internal.web.BoundClasses;
import dev.kvpairs.internal.web.TreeHolders;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Reads trees, and classes that have a form, as request bodies in WebFlux. Any other type that holds one is passed on
 * to the reader that would otherwise get it, within our size limit. While there are bindings, so is all that Jackson
 * reads, and it goes to a twin that knows them.
 */
final class TreeReader implements HttpMessageReader<Object> {
    private final Supplier<List<HttpMessageReader<?>>> readers;
    private final CodecTwins twins = new CodecTwins();
    private volatile Bodies bodies;

    TreeReader(Bodies bodies, Supplier<List<HttpMessageReader<?>>> readers) {
        this.bodies = bodies;
        this.readers = readers;
    }

    /** Takes the limit that the application has set for Spring's codecs, unless it has set ours. */
    void fallBackOn(@Nullable Integer maxInMemorySize) {
        if (maxInMemorySize != null && !bodies.hasOwnLimit()) {
            bodies = bodies.withMaxSize(Math.max(maxInMemorySize, 0));
        }
    }

    @Override
    public List<MediaType> getReadableMediaTypes() {
        return Bodies.JSON_TYPES;
    }

    /** Claims our own types under any media type, so that the reader of another format never gets to bind one. */
    @Override
    public boolean canRead(ResolvableType type, @Nullable MediaType mediaType) {
        if (isOurs(type)) {
            return true;
        }
        if (mediaType == null) {
            return false;
        }
        if (isHolder(type)) {
            return firstOther(type, mediaType).isPresent();
        }
        return !BoundClasses.ofDefault().isEmpty()
                && firstOther(type, mediaType).filter(CodecTwins::needsTwin).isPresent();
    }

    private static boolean isOurs(ResolvableType type) {
        BoundClasses bound = BoundClasses.ofDefault();
        return BodyRules.isTree(type.toClass()) || (!bound.isEmpty() && bound.reads(Bodies.typeOf(type)));
    }

    private static boolean isHolder(ResolvableType type) {
        return TreeHolders.holdsTree(type.getType()) || holdsForm(type);
    }

    private static boolean holdsForm(ResolvableType type) {
        BoundClasses bound = BoundClasses.ofDefault();
        return !bound.isEmpty() && bound.holdsForm(Bodies.typeOf(type));
    }

    private Optional<HttpMessageReader<?>> firstOther(ResolvableType type, MediaType mediaType) {
        return readers.get().stream()
                .filter(other -> !other.equals(this) && other.canRead(type, mediaType))
                .findFirst();
    }

    private HttpMessageReader<?> otherFor(ResolvableType type, ReactiveHttpInputMessage message) {
        MediaType declared = message.getHeaders().getContentType();
        MediaType mediaType = declared == null ? MediaType.APPLICATION_OCTET_STREAM : declared;
        return firstOther(type, mediaType)
                .filter(other -> Library.of(CodecTwins.codecOf(other)) != Library.JAXB || !holdsForm(type))
                .<HttpMessageReader<?>>map(other -> twins.of(other, type, mediaType))
                .orElseThrow(() -> new UnsupportedMediaTypeStatusException(mediaType, Bodies.JSON_TYPES));
    }

    @Override
    public Flux<Object> read(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        if (!isOurs(type)) {
            return otherFor(type, message)
                    .read(type, message, hints)
                    .cast(Object.class)
                    .onErrorMap(JacksonErrors::ofReading);
        }
        Type wanted = Bodies.typeOf(type);
        return Flux.defer(() -> {
            MediaType mediaType = message.getHeaders().getContentType();
            FluxElements elements = new FluxElements(
                    bodies, MediaType.APPLICATION_NDJSON.includes(mediaType) ? mediaType : jsonTypeOf(message));
            return message.getBody()
                    .map(TreeReader::bytesOf)
                    .concatMap(bytes -> Mono.fromCallable(() -> elements.feed(bytes)), 0)
                    .concatWith(Mono.fromCallable(elements::finish))
                    .concatMapIterable(batch -> batch, 1)
                    .map(element -> elements.next(element, wanted));
        });
    }

    @Override
    public Flux<Object> read(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        Flux<?> values = isOurs(type)
                ? read(type, request, hints)
                : otherFor(type, request)
                        .read(declared, type, request, response, hints)
                        .onErrorMap(JacksonErrors::ofReading);
        return values.cast(Object.class).doOnError(JsonException.class, decodingOf(request)::noteFault);
    }

    @Override
    public Mono<Object> readMono(ResolvableType type, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        return isOurs(type)
                ? readOurs(type, message, false)
                : otherFor(type, message)
                        .readMono(type, message, hints)
                        .cast(Object.class)
                        .onErrorMap(JacksonErrors::ofReading);
    }

    @Override
    public Mono<Object> readMono(
            ResolvableType declared,
            ResolvableType type,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        boolean required = declared.getSource() instanceof MethodParameter parameter && Bodies.isRequired(parameter);
        Mono<?> value = isOurs(type)
                ? readOurs(type, request, required)
                : (isHolder(type) ? withinLimit(request) : Mono.just(request))
                        .flatMap(taken -> otherFor(type, request).readMono(declared, type, taken, response, hints))
                        .onErrorMap(JacksonErrors::ofReading);
        return value.cast(Object.class).doOnError(JsonException.class, decodingOf(request)::noteFault);
    }

    private static Blame decodingOf(ServerHttpRequest request) {
        Blame blame = WebFluxAdvice.blameOf(request.getAttributes());
        blame.noteDecoding();
        return blame;
    }

    private Mono<Object> readOurs(ResolvableType type, ReactiveHttpInputMessage message, boolean required) {
        return Mono.defer(() -> {
            MediaType mediaType = jsonTypeOf(message);
            return upToLimit(message)
                    .filter(bytes -> required || bytes.length > 0)
                    .flatMap(bytes -> Mono.fromCallable(() ->
                            Bodies.as(bodies.decode(new ByteArrayInputStream(bytes), mediaType), Bodies.typeOf(type))));
        });
    }

    private static @Nullable MediaType jsonTypeOf(ReactiveHttpInputMessage message) {
        MediaType type = message.getHeaders().getContentType();
        if (!Bodies.isReadable(type)) {
            throw new UnsupportedMediaTypeStatusException(type, Bodies.JSON_TYPES);
        }
        return type;
    }

    /**
     * Applies our size limit to a body that another reader will read. If the application has set no limit, the body is
     * left alone, because the other reader's own limit is far below our default.
     */
    private Mono<ServerHttpRequest> withinLimit(ServerHttpRequest request) {
        if (!bodies.hasOwnLimit() || bodies.codec().maxSize() == 0) {
            return Mono.just(request);
        }
        return upToLimit(request)
                .flatMap(bytes -> Mono.fromCallable(() -> {
                    BodyRules.withinLimit(new ByteArrayInputStream(bytes), bodies.codec());
                    return new ServerHttpRequestDecorator(request) {
                        @Override
                        public Flux<DataBuffer> getBody() {
                            return Flux.just(bytes)
                                    .filter(body -> body.length > 0)
                                    .map(DefaultDataBufferFactory.sharedInstance::wrap);
                        }
                    };
                }));
    }

    /** Collects the body, and stops once it is past the size limit. The codec then refuses it. */
    private Mono<byte[]> upToLimit(ReactiveHttpInputMessage message) {
        return Mono.defer(() -> {
            ByteArrayOutputStream body = new ByteArrayOutputStream();
            return message.getBody()
                    .map(TreeReader::bytesOf)
                    .doOnNext(body::writeBytes)
                    .takeUntil(latest -> BodyRules.isPastLimit(body.size(), bodies.codec()))
                    .then(Mono.fromSupplier(body::toByteArray));
        });
    }

    private static byte[] bytesOf(DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        DataBufferUtils.release(buffer.read(bytes));
        return bytes;
    }
}
