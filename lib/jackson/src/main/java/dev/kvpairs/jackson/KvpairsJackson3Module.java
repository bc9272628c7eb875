package dev.kvpairs.jackson;

import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.deser.std.StdDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.StdSerializer;

/** Has Jackson 3 write a tree as the JSON that it is, with every digit kept, and read one back. */
public final class KvpairsJackson3Module extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** The module. {@code findAndAddModules()} finds it too. */
    public KvpairsJackson3Module() {
        super("kvpairs");
        addSerializer(JsonValue.class, new Serializer());
        TokenSource.TREE_TYPES.forEach(this::addDeserializerOf);
    }

    private <T extends JsonValue> void addDeserializerOf(Class<T> type) {
        addDeserializer(type, new Deserializer<>(type));
    }

    private static final class Serializer extends StdSerializer<JsonValue> {
        Serializer() {
            super(JsonValue.class);
        }

        @Override
        public void serialize(JsonValue tree, JsonGenerator out, SerializationContext context) {
            try {
                new Sink(out).write(tree);
            } catch (IOException e) {
                throw JacksonIOException.construct(e);
            }
        }

        /** JSON says what it is, so a tree needs no type id. */
        @Override
        public void serializeWithType(
                JsonValue tree, JsonGenerator out, SerializationContext context, TypeSerializer unused) {
            serialize(tree, out, context);
        }
    }

    private static final class Deserializer<T extends JsonValue> extends StdDeserializer<T> {
        private final Class<T> type;

        Deserializer(Class<T> type) {
            super(type);
            this.type = type;
        }

        @Override
        public T deserialize(JsonParser in, DeserializationContext context) {
            try {
                JsonValue tree = new Source(in).read();
                return type.isInstance(tree)
                        ? type.cast(tree)
                        : context.reportInputMismatch(this, "Expected a %s", type.getSimpleName());
            } catch (IOException e) {
                throw JacksonIOException.construct(e);
            }
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused) {
            return deserialize(in, context);
        }

        @Override
        public @Nullable T getNullValue(DeserializationContext context) {
            return type.cast(TokenSource.nullOf(type));
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return null;
        }
    }

    private record Source(JsonParser in) implements TokenSource {
        @Override
        public String token() {
            return in.currentToken().name();
        }

        @Override
        public void advance() {
            in.nextToken();
        }

        @Override
        public String text() {
            return in.getString();
        }

        @Override
        public @Nullable Object embeddedObject() {
            return in.getEmbeddedObject();
        }
    }

    private record Sink(JsonGenerator out) implements TokenSink {
        @Override
        public void startObject() {
            out.writeStartObject();
        }

        @Override
        public void name(String name) {
            out.writeName(name);
        }

        @Override
        public void endObject() {
            out.writeEndObject();
        }

        @Override
        public void startArray() {
            out.writeStartArray();
        }

        @Override
        public void endArray() {
            out.writeEndArray();
        }

        @Override
        public void string(String text) {
            out.writeString(text);
        }

        @Override
        public void integer(long value) {
            out.writeNumber(value);
        }

        @Override
        public void integer(BigInteger value) {
            out.writeNumber(value);
        }

        @Override
        public void numberAsWritten(String text) {
            out.writeNumber(text);
        }

        @Override
        public void bool(boolean value) {
            out.writeBoolean(value);
        }

        @Override
        public void nullValue() {
            out.writeNull();
        }
    }
}
