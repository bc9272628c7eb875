package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a type that a framework is about to ask of a mapper which we cannot configure. Its reader learns the
 * mapper and its settings, and gives a {@code T} that a {@link Jackson2Copy} has read. No instance is ever made.
 */
@JsonDeserialize(using = Jackson2Request.Reader.class)
@SuppressWarnings("UnusedTypeParameter") // It carries the real type to the reader.
public abstract class Jackson2Request<T> {
    private Jackson2Request() {}

    /** What to ask for in place of {@code type}. */
    public static Type of(Type type) {
        return new Of(type);
    }

    private record Of(Type argument) implements ParameterizedType {
        @Override
        public Type[] getActualTypeArguments() {
            return new Type[] {argument};
        }

        @Override
        public Type getRawType() {
            return Jackson2Request.class;
        }

        @Override
        public @Nullable Type getOwnerType() {
            return null;
        }
    }

    /** Jackson makes it, for the annotation. */
    public static final class Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
        private @Nullable JavaType type;

        @Override
        public Reader createContextual(DeserializationContext call, @Nullable BeanProperty unused) {
            Reader typed = new Reader();
            typed.type = call.getContextualType().containedType(0);
            return typed;
        }

        @Override
        public @Nullable Object deserialize(JsonParser in, DeserializationContext call) throws IOException {
            return Jackson2Copy.behind(in.getCodec())
                    .readerLike(call.getConfig(), Objects.requireNonNull(type))
                    .readValue(in);
        }
    }
}
