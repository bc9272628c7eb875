package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteCapability;
import com.fasterxml.jackson.core.type.WritableTypeId;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.std.StdSerializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Has Jackson 2 write a tree, a problem or a {@link Carrier}. */
public final class Jackson2Writer extends StdSerializer<Object> {
    private static final long serialVersionUID = 1L;

    public Jackson2Writer() {
        super(Object.class);
    }

    @Override
    public boolean isEmpty(SerializerProvider context, Object value) {
        return Trees.isEmpty(Trees.in(value));
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        new Sink(out).write(Trees.in(value));
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
            throws IOException {
        String declared = types.getTypeIdResolver().idFromBaseType();
        if (!Trees.needsTypeId(value, declared, out.getOutputContext().inRoot())) {
            serialize(value, out, context);
            return;
        }
        JsonValue tree = Trees.in(value);
        // As for a scalar, so that the id stands outside the tree and not among its members.
        WritableTypeId id = types.typeId(tree, Trees.classForTypeId(tree), JsonToken.VALUE_STRING);
        types.writeTypePrefix(out, id);
        serialize(tree, out, context);
        types.writeTypeSuffix(out, id);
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
        public void decimal(BigDecimal value) throws IOException {
            out.writeNumber(value);
        }

        @Override
        public void negativeZero() throws IOException {
            out.writeNumber(-0.0);
        }

        @Override
        public boolean isTextual() {
            return out.canWriteFormattedNumbers()
                    || out.getWriteCapabilities().isEnabled(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS);
        }

        @Override
        public boolean isBuffer() {
            return out instanceof TokenBuffer;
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
