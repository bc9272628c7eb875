package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonValue;
import dev.kvpairs.internal.web.FormFailure;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a bound class by its form. It takes no type id, which could name a subclass that has no form. */
final class Jackson2FormReader extends JsonDeserializer<Object> {
    private static final Jackson2Reader<JsonValue> TREES = new Jackson2Reader<>(JsonValue.class);

    private final Bindings bindings;
    private final Class<?> type;

    /** What has renamed the members under {@code @JsonUnwrapped}, or null if the value is an object of its own. */
    private final @Nullable NameTransformer names;

    Jackson2FormReader(Bindings bindings, Class<?> type, @Nullable NameTransformer names) {
        this.bindings = bindings;
        this.type = type;
        this.names = names;
    }

    boolean isBound() {
        return bindings.hasForm(type);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
        JsonValue tree = TREES.deserialize(in, context);
        // Unwrapped members are replayed from a buffer, which does not know where their object stands.
        JsonParser placed = names == null ? in : context.getParser();
        Supplier<String> pointer =
                () -> placed.getParsingContext().pathAsPointer().toString();
        try {
            return names == null
                    ? bindings.read(tree, type, key -> key, pointer)
                    : bindings.read(Bindings.unwrapped(tree, names::reverse), type, names::transform, pointer);
        } catch (JsonException fault) {
            throw fault;
        } catch (RuntimeException thrown) {
            throw new Failure(in, context.constructType(type), thrown);
        }
    }

    /** A form makes a new value. That replaces a member's old one, but the caller's own object cannot be replaced. */
    @Override
    public Object deserialize(JsonParser in, DeserializationContext context, Object old) throws IOException {
        Object made = deserialize(in, context);
        return in.getParsingContext().inRoot()
                ? context.reportBadDefinition(type, type.getName() + " is bound to a form, which cannot update a value")
                : made;
    }

    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused)
            throws IOException {
        return deserialize(in, context);
    }

    @Override
    public Jackson2FormReader unwrappingDeserializer(NameTransformer outer) {
        return new Jackson2FormReader(
                bindings, type, names == null ? outer : NameTransformer.chainedTransformer(outer, names));
    }

    @Override
    public Class<?> handledType() {
        return type;
    }

    @Override
    public boolean isCachable() {
        return true;
    }

    /** Jackson's other exceptions blame the text, and frameworks answer them with a 400. */
    private static final class Failure extends InvalidDefinitionException implements FormFailure {
        private static final long serialVersionUID = 1L;

        Failure(JsonParser in, JavaType type, RuntimeException thrown) {
            super(in, "The form of " + type.getRawClass().getName() + " has failed", type);
            initCause(thrown);
        }
    }
}
