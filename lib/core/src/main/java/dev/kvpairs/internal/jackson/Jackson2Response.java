package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.kvpairs.JsonException;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a value that a framework is about to hand to a mapper which we cannot configure. When Jackson asks it
 * to write itself, it learns the mapper and its settings, and writes the value with a {@link Jackson2Copy}.
 */
public final class Jackson2Response implements JsonSerializable {
    private final Object value;
    private final @Nullable Type declared;
    private final boolean isBuffered;
    private byte @Nullable [] replacement;
    private @Nullable JsonException fault;

    /** A caller that has no buffer must be writing JSON, which is then made whole before any of it is passed on. */
    public Jackson2Response(Object value, @Nullable Type declared, boolean isBuffered) {
        this.value = value;
        this.declared = declared;
        this.isBuffered = isBuffered;
    }

    /** The body, given the bytes that Jackson has {@code written}. */
    public byte[] body(byte[] written) {
        return replacement == null ? written : replacement;
    }

    /** What a view has thrown, without Jackson's exception around it. */
    public @Nullable JsonException fault() {
        return fault;
    }

    @Override
    public void serialize(JsonGenerator out, SerializerProvider call) throws IOException {
        ObjectWriter writer = typed(Jackson2Copy.behind(out.getCodec()).writerLike(call.getConfig()));
        try {
            if (call.getConfig().useRootWrapping()) {
                // Jackson has already written the name of this class around the value.
                if (!isBuffered) {
                    throw new IllegalStateException("Cannot apply views under Jackson's WRAP_ROOT_VALUE");
                }
                replacement = writer.writeValueAsBytes(value);
                out.writeNull();
            } else if (isBuffered) {
                writer.writeValue(out, value);
            } else {
                out.writeRawValue(writer.writeValueAsString(value));
            }
        } catch (JsonMappingException wrapped) {
            fault = wrapped.getCause() instanceof JsonException cause ? cause : null;
            throw wrapped;
        }
    }

    @Override
    public void serializeWithType(JsonGenerator out, SerializerProvider call, TypeSerializer unused)
            throws IOException {
        serialize(out, call);
    }

    /** As frameworks do, passes on a generic type, from which Jackson knows the type ids of a list's elements. */
    private ObjectWriter typed(ObjectWriter writer) {
        if (!(declared instanceof ParameterizedType)) {
            return writer;
        }
        JavaType type = writer.getTypeFactory().constructType(declared);
        return type.isTypeOrSuperTypeOf(value.getClass())
                ? writer.forType(writer.getTypeFactory().constructSpecializedType(type, value.getClass()))
                : writer;
    }
}
