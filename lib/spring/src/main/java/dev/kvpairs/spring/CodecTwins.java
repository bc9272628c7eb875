package dev.kvpairs.spring;

import dev.kvpairs.internal.web.BoundClasses;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.Decoder;
import org.springframework.core.codec.Encoder;
import org.springframework.http.MediaType;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.EncoderHttpMessageWriter;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerSentEventHttpMessageWriter;

/** Gives WebFlux's Jackson readers and writers their twins, while there are bindings. */
final class CodecTwins {
    private final Map<Object, JacksonTwins> byCodec = new ConcurrentHashMap<>();

    /** The encoder or decoder inside a writer or a reader, or else that itself. */
    static Object codecOf(Object wrapper) {
        if (wrapper instanceof ServerSentEventHttpMessageWriter events && events.getEncoder() != null) {
            return events.getEncoder();
        }
        if (wrapper instanceof EncoderHttpMessageWriter<?> writer) {
            return writer.getEncoder();
        }
        return wrapper instanceof DecoderHttpMessageReader<?> reader ? reader.getDecoder() : wrapper;
    }

    static boolean needsTwin(Object wrapper) {
        return !BoundClasses.ofDefault().isEmpty() && Library.of(codecOf(wrapper)) == Library.JACKSON;
    }

    HttpMessageReader<?> of(HttpMessageReader<?> reader, ResolvableType type, MediaType mediaType) {
        return needsTwin(reader)
                ? new DecoderHttpMessageReader<>((Decoder<?>) twinOf(codecOf(reader), type, mediaType))
                : reader;
    }

    @SuppressWarnings("unchecked") // A Jackson encoder takes any object.
    HttpMessageWriter<Object> of(HttpMessageWriter<Object> writer, ResolvableType type, @Nullable MediaType mediaType) {
        if (!needsTwin(writer)) {
            return writer;
        }
        Encoder<Object> twin = (Encoder<Object>) twinOf(codecOf(writer), type, mediaType);
        return writer instanceof ServerSentEventHttpMessageWriter
                ? new ServerSentEventHttpMessageWriter(twin)
                : new EncoderHttpMessageWriter<>(twin);
    }

    private Object twinOf(Object codec, ResolvableType type, @Nullable MediaType mediaType) {
        JacksonTwins twins = byCodec.computeIfAbsent(codec, JacksonTwins::new);
        return twins.twinFor(type.toClass(), mediaType, twin -> {
            for (String setting : List.of("MaxInMemorySize", "StreamingMediaTypes")) {
                Object value = twins.call(codec, "get" + setting);
                if (value != null) {
                    twins.call(twin, "set" + setting, value);
                }
            }
        });
    }
}
