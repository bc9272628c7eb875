package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.kvpairs.JsonValue;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.PropertyWriter;
import tools.jackson.databind.util.NameTransformer;

/**
 * Writes each value that has a view by that view, with no type id, and leaves any other to Jackson's own serializer. It
 * asks at each value: Jackson may pick a serializer by a declared supertype, and may have cached it before the class
 * was bound.
 */
@SuppressWarnings("unchecked") // Jackson's copies of a serializer take the values that it took.
final class Jackson3ViewWriter extends ValueSerializer<Object> {
    private static final Jackson3Writer TREES = new Jackson3Writer();

    private final Bindings bindings;
    private final Class<?> declared;

    /** Null for a class that had a view from the start, for which Jackson may be unable to make a serializer. */
    private final @Nullable ValueSerializer<Object> plain;

    /** What renames the members under {@code @JsonUnwrapped}, or null if the value is written whole. */
    private final @Nullable NameTransformer names;

    Jackson3ViewWriter(Bindings bindings, Class<?> declared, @Nullable ValueSerializer<?> plain) {
        this(bindings, declared, plain, null);
    }

    private Jackson3ViewWriter(
            Bindings bindings, Class<?> declared, @Nullable ValueSerializer<?> plain, @Nullable NameTransformer names) {
        this.bindings = bindings;
        this.declared = declared;
        this.plain = (ValueSerializer<Object>) plain;
        // A property's own serializer may unwrap its value by itself, as that of Spring's EntityModel does.
        this.names = names == null && plain != null && plain.isUnwrappingSerializer() ? NameTransformer.NOP : names;
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
        if (plain != null && !bindings.hasView(value.getClass())) {
            plain.serialize(value, out, context);
        } else if (names == null) {
            TREES.serialize(bindings.write(value, declared), out, context);
        } else {
            for (Map.Entry<String, JsonValue> member :
                    bindings.writeUnwrapped(value, declared).asMap().entrySet()) {
                out.writeName(names.transform(member.getKey()));
                TREES.serialize(member.getValue(), out, context);
            }
        }
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializationContext context, TypeSerializer types) {
        if (plain != null && !bindings.hasView(value.getClass())) {
            plain.serializeWithType(value, out, context, types);
        } else {
            bindings.noteTypeId(value, declared, types.getPropertyName());
            serialize(value, out, context);
        }
    }

    @Override
    public boolean isEmpty(SerializationContext context, @Nullable Object value) {
        return value == null || (plain != null && !bindings.hasView(value.getClass()) && plain.isEmpty(context, value));
    }

    @Override
    public void resolve(SerializationContext context) {
        if (plain != null) {
            plain.resolve(context);
        }
    }

    /** As in a view, a property's declared class picks the view, so that the schema holds. */
    @Override
    public ValueSerializer<Object> createContextual(SerializationContext context, @Nullable BeanProperty property) {
        Class<?> type = declared;
        if (property != null) {
            JavaType content = property.getType().getContentType();
            type = (content == null ? property.getType() : content).getRawClass();
        }
        return new Jackson3ViewWriter(bindings, type, context.handlePrimaryContextualization(plain, property), names);
    }

    @Override
    public ValueSerializer<Object> unwrappingSerializer(NameTransformer outer) {
        NameTransformer all = names == null ? outer : NameTransformer.chainedTransformer(outer, names);
        // Jackson chains the prefixes of nested properties only for a serializer of its own class.
        return new Jackson3ViewWriter(bindings, declared, plain == null ? null : plain.unwrappingSerializer(all), all);
    }

    @Override
    public boolean isUnwrappingSerializer() {
        return plain == null ? names != null : plain.isUnwrappingSerializer();
    }

    @Override
    public ValueSerializer<?> withFilterId(Object id) {
        return plain == null ? this : around(plain.withFilterId(id));
    }

    @Override
    public @Nullable ValueSerializer<?> withIgnoredProperties(Set<String> ignored) {
        if (plain == null) {
            return this;
        }
        ValueSerializer<?> changed = plain.withIgnoredProperties(ignored);
        return changed == null ? null : around(changed);
    }

    @Override
    public @Nullable ValueSerializer<?> withFormatOverrides(SerializationConfig config, JsonFormat.Value format) {
        if (plain == null) {
            return this;
        }
        ValueSerializer<?> changed = plain.withFormatOverrides(config, format);
        return changed == null ? null : around(changed);
    }

    @Override
    public boolean usesObjectId() {
        return plain != null && plain.usesObjectId();
    }

    @Override
    public @Nullable ValueSerializer<?> getDelegatee() {
        return plain;
    }

    @Override
    public Iterator<PropertyWriter> properties() {
        return plain == null ? super.properties() : plain.properties();
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
        (plain == null ? TREES : plain).acceptJsonFormatVisitor(visitor, type);
    }

    private ValueSerializer<?> around(ValueSerializer<?> changed) {
        return new Jackson3ViewWriter(bindings, declared, changed, names);
    }
}
