package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.ResolvableSerializer;
import com.fasterxml.jackson.databind.ser.SerializerFactory;
import com.fasterxml.jackson.databind.ser.Serializers;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Stands around the mapper's own factory of serializers, and so has the last word over annotations and other modules.
 * Their modifiers, such as XML's, still see the serializers that they expect.
 */
final class Jackson2Views extends SerializerFactory {
    private final SerializerFactory own;
    private final Bindings bindings;

    private Jackson2Views(SerializerFactory own, Bindings bindings) {
        this.own = own;
        this.bindings = bindings;
    }

    static SerializerFactory around(SerializerFactory own, Bindings bindings) {
        return new Jackson2Views(own.withSerializerModifier(new KeyChecks(bindings)), bindings);
    }

    @Override
    public JsonSerializer<Object> createSerializer(SerializerProvider context, JavaType type)
            throws JsonMappingException {
        if (bindings.hasView(type.getRawClass())) {
            return new Jackson2ViewWriter(bindings, type.getRawClass(), null);
        }
        bindings.noteBean(type.getRawClass());
        JsonSerializer<Object> plain = own.createSerializer(context, type);
        boolean isLeftAlone = plain == null || type.isContainerType() || Bindings.isOfJdk(type.getRawClass());
        return isLeftAlone ? plain : new Jackson2ViewWriter(bindings, type.getRawClass(), plain);
    }

    @Override
    public JsonSerializer<Object> createKeySerializer(
            SerializerProvider context, JavaType type, JsonSerializer<Object> fallback) throws JsonMappingException {
        return own.createKeySerializer(context, type, fallback);
    }

    @Override
    @Deprecated
    public JsonSerializer<Object> createKeySerializer(
            SerializationConfig config, JavaType type, JsonSerializer<Object> fallback) throws JsonMappingException {
        return own.createKeySerializer(config, type, fallback);
    }

    @Override
    public TypeSerializer createTypeSerializer(SerializationConfig config, JavaType type) throws JsonMappingException {
        return own.createTypeSerializer(config, type);
    }

    @Override
    public SerializerFactory withAdditionalSerializers(Serializers more) {
        return new Jackson2Views(own.withAdditionalSerializers(more), bindings);
    }

    @Override
    public SerializerFactory withAdditionalKeySerializers(Serializers more) {
        return new Jackson2Views(own.withAdditionalKeySerializers(more), bindings);
    }

    @Override
    public SerializerFactory withSerializerModifier(BeanSerializerModifier modifier) {
        return new Jackson2Views(own.withSerializerModifier(modifier), bindings);
    }

    private static final class KeyChecks extends BeanSerializerModifier {
        private static final long serialVersionUID = 1L;

        private final transient Bindings bindings;

        KeyChecks(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        @SuppressWarnings("unchecked") // Jackson hands it only keys of its type.
        public JsonSerializer<?> modifyKeySerializer(
                SerializationConfig config, JavaType type, BeanDescription bean, JsonSerializer<?> plain) {
            return type.hasRawClass(String.class) ? plain : new KeyCheck(bindings, (JsonSerializer<Object>) plain);
        }
    }

    /** Looks at each key, because one that is declared as an interface may still be of a bound class. */
    private static final class KeyCheck extends JsonSerializer<Object>
            implements ContextualSerializer, ResolvableSerializer {
        private final Bindings bindings;
        private final JsonSerializer<Object> plain;

        KeyCheck(Bindings bindings, JsonSerializer<Object> plain) {
            this.bindings = bindings;
            this.plain = plain;
        }

        @Override
        public void resolve(SerializerProvider context) throws JsonMappingException {
            if (plain instanceof ResolvableSerializer resolvable) {
                resolvable.resolve(context);
            }
        }

        @Override
        @SuppressWarnings("unchecked")
        public JsonSerializer<?> createContextual(SerializerProvider context, @Nullable BeanProperty property)
                throws JsonMappingException {
            return new KeyCheck(
                    bindings, (JsonSerializer<Object>) context.handleSecondaryContextualization(plain, property));
        }

        @Override
        public void serialize(Object key, JsonGenerator out, SerializerProvider context) throws IOException {
            bindings.checkKey(key);
            plain.serialize(key, out, context);
        }
    }
}
