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
        // The tree is announced as a scalar, so that Jackson puts the type id around it and not among its members.
        WritableTypeId id = types.typeId(tree, Trees.classForTypeId(tree), JsonToken.VALUE_STRING);
        types.writeTypePrefix(out, id);
        serialize(tree, out, context);
        types.writeTypeSuffix(out, id);
    }

    private record Sink(JsonGenerator out) implements TokenSink {
        @Override
        public void emit(Token token, Object value) throws IOException {
            switch (token) {
                case START_OBJECT -> out.writeStartObject();
                case END_OBJECT -> out.writeEndObject();
                case START_ARRAY -> out.writeStartArray();
                case END_ARRAY -> out.writeEndArray();
                case NULL -> out.writeNull();
                case NAME -> out.writeFieldName((String) value);
                case STRING -> out.writeString((String) value);
                case NUMBER_TEXT -> out.writeNumber((String) value);
                case BOOLEAN -> out.writeBoolean((boolean) value);
                case LONG -> out.writeNumber((long) value);
                case DOUBLE -> out.writeNumber((double) value);
                case BIG_INTEGER -> out.writeNumber((BigInteger) value);
                case BIG_DECIMAL -> out.writeNumber((BigDecimal) value);
            }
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
    }
}
