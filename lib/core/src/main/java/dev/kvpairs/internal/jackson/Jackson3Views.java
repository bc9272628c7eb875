package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.SerializerFactory;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Stands around the mapper's own factory of serializers, and so has the last word over annotations and other modules.
 * Their modifiers, such as XML's, still see the serializers that they expect.
 */
final class Jackson3Views extends SerializerFactory {
    private final SerializerFactory own;
    private final Bindings bindings;

    private Jackson3Views(SerializerFactory own, Bindings bindings) {
        this.own = own;
        this.bindings = bindings;
    }

    static SerializerFactory around(SerializerFactory own, Bindings bindings) {
        return new Jackson3Views(own.withSerializerModifier(new KeyChecks(bindings)), bindings);
    }

    @Override
    public ValueSerializer<Object> createSerializer(
            SerializationContext context,
            JavaType type,
            BeanDescription.Supplier bean,
            JsonFormat.@Nullable Value format) {
        if (bindings.hasView(type.getRawClass())) {
            return new Jackson3ViewWriter(bindings, type.getRawClass(), null);
        }
        bindings.noteBean(type.getRawClass());
        ValueSerializer<Object> plain = own.createSerializer(context, type, bean, format);
        boolean isLeftAlone = plain == null || type.isContainerType() || Bindings.isOfJdk(type.getRawClass());
        return isLeftAlone ? plain : new Jackson3ViewWriter(bindings, type.getRawClass(), plain);
    }

    @Override
    public ValueSerializer<Object> createKeySerializer(SerializationContext context, JavaType type) {
        return own.createKeySerializer(context, type);
    }

    @Override
    public ValueSerializer<Object> getDefaultNullKeySerializer() {
        return own.getDefaultNullKeySerializer();
    }

    @Override
    public ValueSerializer<Object> getDefaultNullValueSerializer() {
        return own.getDefaultNullValueSerializer();
    }

    @Override
    public SerializerFactory withNullKeySerializer(ValueSerializer<?> serializer) {
        return new Jackson3Views(own.withNullKeySerializer(serializer), bindings);
    }

    @Override
    public SerializerFactory withNullValueSerializer(ValueSerializer<?> serializer) {
        return new Jackson3Views(own.withNullValueSerializer(serializer), bindings);
    }

    @Override
    public SerializerFactory withAdditionalSerializers(Serializers more) {
        return new Jackson3Views(own.withAdditionalSerializers(more), bindings);
    }

    @Override
    public SerializerFactory withAdditionalKeySerializers(Serializers more) {
        return new Jackson3Views(own.withAdditionalKeySerializers(more), bindings);
    }

    @Override
    public SerializerFactory withSerializerModifier(ValueSerializerModifier modifier) {
        return new Jackson3Views(own.withSerializerModifier(modifier), bindings);
    }

    private static final class KeyChecks extends ValueSerializerModifier {
        private static final long serialVersionUID = 1L;

        private final transient Bindings bindings;

        KeyChecks(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        @SuppressWarnings("unchecked") // Jackson hands it only keys of its type.
        public ValueSerializer<?> modifyKeySerializer(
                SerializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueSerializer<?> plain) {
            return type.hasRawClass(String.class) ? plain : new KeyCheck(bindings, (ValueSerializer<Object>) plain);
        }
    }

    /** Looks at each key, because one that is declared as an interface may still be of a bound class. */
    private static final class KeyCheck extends ValueSerializer<Object> {
        private final Bindings bindings;
        private final ValueSerializer<Object> plain;

        KeyCheck(Bindings bindings, ValueSerializer<Object> plain) {
            this.bindings = bindings;
            this.plain = plain;
        }

        @Override
        public void resolve(SerializationContext context) {
            plain.resolve(context);
        }

        @Override
        public ValueSerializer<?> createContextual(SerializationContext context, @Nullable BeanProperty property) {
            return new KeyCheck(bindings, context.handleSecondaryContextualization(plain, property));
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializationContext context) {
            bindings.checkKey(key);
            plain.serialize(key, out, context);
        }
    }
}
