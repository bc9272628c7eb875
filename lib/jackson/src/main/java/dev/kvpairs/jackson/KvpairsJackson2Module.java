package dev.kvpairs.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Has Jackson 2 write a tree as the JSON that it is, with every digit kept, and read one back. */
public final class KvpairsJackson2Module extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** The module. {@code findAndAddModules()} finds it too. */
    public KvpairsJackson2Module() {
        super("kvpairs");
        addSerializer(JsonValue.class, new Serializer());
        TokenSource.TREE_TYPES.forEach(this::addDeserializerOf);
    }

    private <T extends JsonValue> void addDeserializerOf(Class<T> type) {
        addDeserializer(type, new Deserializer<>(type));
    }

    private static final class Serializer extends StdSerializer<JsonValue> {
        private static final long serialVersionUID = 1L;

        Serializer() {
            super(JsonValue.class);
        }

        @Override
        public void serialize(JsonValue tree, JsonGenerator out, SerializerProvider context) throws IOException {
            new Sink(out).write(tree);
        }

        /** JSON says what it is, so a tree needs no type id. */
        @Override
        public void serializeWithType(
                JsonValue tree, JsonGenerator out, SerializerProvider context, TypeSerializer unused)
                throws IOException {
            serialize(tree, out, context);
        }
    }

    private static final class Deserializer<T extends JsonValue> extends StdDeserializer<T> {
        private static final long serialVersionUID = 1L;

        private final Class<T> type;

        Deserializer(Class<T> type) {
            super(type);
            this.type = type;
        }

        @Override
        public T deserialize(JsonParser in, DeserializationContext context) throws IOException {
            JsonValue tree = new Source(in).read();
            return type.isInstance(tree)
                    ? type.cast(tree)
                    : context.reportInputMismatch(this, "Expected a %s", type.getSimpleName());
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused)
                throws IOException {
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
        public void advance() throws IOException {
            in.nextToken();
        }

        @Override
        public String text() throws IOException {
            return in.getText();
        }

        @Override
        public @Nullable Object embeddedObject() throws IOException {
            return in.getEmbeddedObject();
        }
    }

    private record Sink(JsonGenerator out) implements TokenSink {
        @Override
        public void startObject() throws IOException {
            out.writeStartObject();
        }

        @Override
        public void name(String name) throws IOException {
            out.writeFieldName(name);
        }

        @Override
        public void endObject() throws IOException {
            out.writeEndObject();
        }

        @Override
        public void startArray() throws IOException {
            out.writeStartArray();
        }

        @Override
        public void endArray() throws IOException {
            out.writeEndArray();
        }

        @Override
        public void string(String text) throws IOException {
            out.writeString(text);
        }

        @Override
        public void integer(long value) throws IOException {
            out.writeNumber(value);
        }

        @Override
        public void integer(BigInteger value) throws IOException {
            out.writeNumber(value);
        }

        @Override
        public void numberAsWritten(String text) throws IOException {
            out.writeNumber(text);
        }

        @Override
        public void bool(boolean value) throws IOException {
            out.writeBoolean(value);
        }

        @Override
        public void nullValue() throws IOException {
            out.writeNull();
        }
    }
}
