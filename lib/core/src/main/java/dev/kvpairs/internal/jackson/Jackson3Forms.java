package dev.kvpairs.internal.jackson;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.deser.KeyDeserializers;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Finds the reader of a class that has a form, also for a mapper that has annotations turned off. */
final class Jackson3Forms extends Deserializers.Base implements KeyDeserializers {
    private final Bindings bindings;

    private Jackson3Forms(Bindings bindings) {
        this.bindings = bindings;
    }

    static void addTo(JacksonModule.SetupContext context, Bindings bindings) {
        Jackson3Forms forms = new Jackson3Forms(bindings);
        context.addDeserializers(forms);
        context.addKeyDeserializers(forms);
        if (bindings.mayGrow()) {
            context.addDeserializerModifier(new LateForms(bindings));
        }
    }

    @Override
    public @Nullable ValueDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        Class<?> raw = type.getRawClass();
        return bindings.hasForm(raw) ? new Jackson3FormReader(bindings, raw, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return bindings.hasForm(type);
    }

    /** Jackson would make a key with the class's constructor, which the form does not guard. */
    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
        if (bindings.hasForm(type.getRawClass())) {
            String problem = type.getRawClass().getName() + " is bound to a form, so it cannot be a key";
            throw InvalidDefinitionException.from((JsonParser) null, problem, type);
        }
        return null;
    }

    private static final class LateForms extends ValueDeserializerModifier {
        private static final long serialVersionUID = 1L;

        private final transient Bindings bindings;

        LateForms(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        public ValueDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> plain) {
            Class<?> type = bean.getBeanClass();
            return !Bindings.mayGainForm(type) || plain instanceof Jackson3FormReader
                    ? plain
                    : new LateForm(plain, new Jackson3FormReader(bindings, type, null));
        }
    }

    /** Jackson's own deserializer, until the class is bound. */
    private static final class LateForm extends DelegatingDeserializer {
        private final Jackson3FormReader form;

        LateForm(ValueDeserializer<?> plain, Jackson3FormReader form) {
            super(plain);
            this.form = form;
        }

        @Override
        protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> plain) {
            return new LateForm(plain, form);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) {
            return form.isBound() ? form.deserialize(in, context) : super.deserialize(in, context);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context, Object old) {
            return form.isBound() ? form.deserialize(in, context, old) : super.deserialize(in, context, old);
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types) {
            return form.isBound() ? form.deserialize(in, context) : super.deserializeWithType(in, context, types);
        }
    }
}
