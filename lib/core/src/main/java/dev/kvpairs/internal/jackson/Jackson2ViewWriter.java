package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.kvpairs.JsonValue;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes each value that has a view by that view, with no type id, and leaves any other to Jackson's own serializer. It
 * asks at each value: Jackson may pick a serializer by a declared supertype, and may have cached it before the class
 * was bound.
 */
@SuppressWarnings("unchecked") // Jackson's copies of a serializer take the values that it took.
final class Jackson2ViewWriter extends JsonSerializer<Object> implements ContextualSerializer, ResolvableSerializer {
    private static final Jackson2Writer TREES = new Jackson2Writer();

    private final Bindings bindings;
    private final Class<?> declared;

    /** Null for a class that had a view from the start, for which Jackson may be unable to make a serializer. */
    private final @Nullable JsonSerializer<Object> plain;

    /** What renames the members under {@code @JsonUnwrapped}, or null if the value is written whole. */
    private final @Nullable NameTransformer names;

    Jackson2ViewWriter(Bindings bindings, Class<?> declared, @Nullable JsonSerializer<?> plain) {
        this(bindings, declared, plain, null);
    }

    private Jackson2ViewWriter(
            Bindings bindings, Class<?> declared, @Nullable JsonSerializer<?> plain, @Nullable NameTransformer names) {
        this.bindings = bindings;
        this.declared = declared;
        this.plain = (JsonSerializer<Object>) plain;
        // A property's own serializer may unwrap its value by itself, as that of Spring's EntityModel does.
        this.names = names == null && plain != null && plain.isUnwrappingSerializer() ? NameTransformer.NOP : names;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
        if (plain != null && !bindings.hasView(value.getClass())) {
            plain.serialize(value, out, context);
        } else if (names == null) {
            TREES.serialize(bindings.write(value, declared), out, context);
        } else {
            for (Map.Entry<String, JsonValue> member :
                    bindings.writeUnwrapped(value, declared).asMap().entrySet()) {
                out.writeFieldName(names.transform(member.getKey()));
                TREES.serialize(member.getValue(), out, context);
            }
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider context, TypeSerializer types)
            throws IOException {
        if (plain != null && !bindings.hasView(value.getClass())) {
            plain.serializeWithType(value, out, context, types);
        } else {
            bindings.noteTypeId(value, declared, types.getPropertyName());
            serialize(value, out, context);
        }
    }

    @Override
    public boolean isEmpty(SerializerProvider context, @Nullable Object value) {
        return value == null || (plain != null && !bindings.hasView(value.getClass()) && plain.isEmpty(context, value));
    }

    @Override
    public void resolve(SerializerProvider context) throws JsonMappingException {
        if (plain instanceof ResolvableSerializer resolvable) {
            resolvable.resolve(context);
        }
    }

    /** As in a view, a property's declared class picks the view, so that the schema holds. */
    @Override
    public JsonSerializer<Object> createContextual(SerializerProvider context, @Nullable BeanProperty property)
            throws JsonMappingException {
        Class<?> type = declared;
        if (property != null) {
            JavaType content = property.getType().getContentType();
            type = (content == null ? property.getType() : content).getRawClass();
        }
        return new Jackson2ViewWriter(bindings, type, context.handlePrimaryContextualization(plain, property), names);
    }

    @Override
    public JsonSerializer<Object> unwrappingSerializer(NameTransformer outer) {
        NameTransformer all = names == null ? outer : NameTransformer.chainedTransformer(outer, names);
        // Jackson chains the prefixes of nested properties only for a serializer of its own class.
        return new Jackson2ViewWriter(bindings, declared, plain == null ? null : plain.unwrappingSerializer(all), all);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return plain == null ? names != null : plain.isUnwrappingSerializer();
    }

    @Override
    public JsonSerializer<?> withFilterId(Object id) {
        return plain == null ? this : around(plain.withFilterId(id));
    }

    @Override
    public @Nullable JsonSerializer<?> withIgnoredProperties(Set<String> ignored) {
        if (plain == null) {
            return this;
        }
        JsonSerializer<?> changed = plain.withIgnoredProperties(ignored);
        return changed == null ? null : around(changed);
    }

    @Override
    public boolean usesObjectId() {
        return plain != null && plain.usesObjectId();
    }

    @Override
    public @Nullable JsonSerializer<?> getDelegatee() {
        return plain;
    }

    @Override
    public Iterator<PropertyWriter> properties() {
        return plain == null ? super.properties() : plain.properties();
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) throws JsonMappingException {
        (plain == null ? TREES : plain).acceptJsonFormatVisitor(visitor, type);
    }

    private JsonSerializer<?> around(JsonSerializer<?> changed) {
        return new Jackson2ViewWriter(bindings, declared, changed, names);
    }
}
