package dev.kvpairs.spring;

import dev.kvpairs.JsonCodec;
import dev.kvpairs.JsonValue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpOutputMessage;
import org.springframework.http.codec.HttpMessageWriter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Trees as response bodies in WebFlux. A {@code Flux} becomes JSON Lines or an array, by the media type. */
final class TreeWriter implements HttpMessageWriter<JsonValue> {
    private static final List<MediaType> TYPES = Stream.concat(
                    Bodies.JSON_TYPES.stream(), Stream.of(MediaType.APPLICATION_NDJSON))
            .toList();

    private final JsonCodec codec;
    private final JsonCodec oneLine;

    TreeWriter(JsonCodec codec) {
        this.codec = codec;
        this.oneLine = codec.toBuilder().indent(false).build();
    }

    @Override
    public List<MediaType> getWritableMediaTypes() {
        return TYPES;
    }

    @Override
    public boolean canWrite(ResolvableType type, @Nullable MediaType mediaType) {
        return Bodies.isTree(type.toClass())
                && (Bodies.isWritable(mediaType) || MediaType.APPLICATION_NDJSON.includes(mediaType));
    }

    @Override
    public Mono<Void> write(
            Publisher<? extends JsonValue> trees,
            ResolvableType type,
            @Nullable MediaType mediaType,
            ReactiveHttpOutputMessage message,
            Map<String, Object> hints) {
        MediaType contentType = Bodies.contentType(message.getHeaders(), mediaType);
        message.getHeaders().setContentType(contentType);
        if (MediaType.APPLICATION_NDJSON.includes(contentType)) {
            return message.writeAndFlushWith(Flux.from(trees)
                    .map(tree -> Mono.just(wrap(oneLine.encode(tree) + "\n", message))));
        }
        if (trees instanceof Mono<? extends JsonValue> single) {
            return message.writeWith(single.map(tree -> message.bufferFactory().wrap(codec.encodeToBytes(tree))));
        }
        Flux<String> elements = Flux.from(trees)
                .index((index, tree) -> (index == 0 ? "[" : ",") + oneLine.encode(tree))
                .defaultIfEmpty("[");
        return message.writeWith(elements.concatWithValues("]").map(text -> wrap(text, message)));
    }

    private static DataBuffer wrap(String text, ReactiveHttpOutputMessage message) {
        return message.bufferFactory().wrap(text.getBytes(StandardCharsets.UTF_8));
    }
}
