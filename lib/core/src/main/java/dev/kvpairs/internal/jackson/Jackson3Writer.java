package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamWriteCapability;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.type.WritableTypeId;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdSerializer;
import tools.jackson.databind.util.TokenBuffer;

/** Has Jackson 3 write a tree, a problem or a {@link Carrier}. */
public final class Jackson3Writer extends StdSerializer<Object> {
    public Jackson3Writer() {
        super(Object.class);
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object value) {
        return Trees.isEmpty(Trees.in(value));
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        try {
            new Sink(out).write(Trees.in(value));
        } catch (IOException e) {
            throw JacksonIOException.construct(e);
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        String declared = types.getTypeIdResolver().idFromBaseType(context);
        if (!Trees.needsTypeId(value, declared, out.streamWriteContext().inRoot())) {
            serialize(value, out, context);
            return;
        }
        JsonValue tree = Trees.in(value);
        // The tree is announced as a scalar, so that Jackson puts the type id around it and not among its members.
        WritableTypeId id = types.typeId(tree, Trees.classForTypeId(tree), JsonToken.VALUE_STRING);
        types.writeTypePrefix(out, context, id);
        serialize(tree, out, context);
        types.writeTypeSuffix(out, context, id);
    }

    private record Sink(JsonGenerator out) implements TokenSink {
        @Override
        public void emit(Token token, Object value) {
            switch (token) {
                case START_OBJECT -> out.writeStartObject();
                case END_OBJECT -> out.writeEndObject();
                case START_ARRAY -> out.writeStartArray();
                case END_ARRAY -> out.writeEndArray();
                case NULL -> out.writeNull();
                case NAME -> out.writeName((String) value);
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
            return out.has(StreamWriteCapability.CAN_WRITE_FORMATTED_NUMBERS);
        }

        @Override
        public boolean isBuffer() {
            return out instanceof TokenBuffer;
        }
    }
}
