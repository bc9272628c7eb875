package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds the reader of a class that has a form, also for a mapper that has annotations turned off. */
final class Jackson2Forms extends Deserializers.Base implements KeyDeserializers {
    private final Bindings bindings;

    private Jackson2Forms(Bindings bindings) {
        this.bindings = bindings;
    }

    static void addTo(Module.SetupContext context, Bindings bindings) {
        Jackson2Forms forms = new Jackson2Forms(bindings);
        context.addDeserializers(forms);
        context.addKeyDeserializers(forms);
        if (bindings.mayGrow()) {
            context.addBeanDeserializerModifier(new LateForms(bindings));
        }
    }

    @Override
    public @Nullable JsonDeserializer<?> findBeanDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) {
        Class<?> raw = type.getRawClass();
        return bindings.hasForm(raw) ? new Jackson2FormReader(bindings, raw, null) : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
        return bindings.hasForm(type);
    }

    /** Jackson would make a key with the class's constructor, which the form does not guard. */
    @Override
    public @Nullable KeyDeserializer findKeyDeserializer(
            JavaType type, DeserializationConfig config, BeanDescription bean) throws JsonMappingException {
        if (bindings.hasForm(type.getRawClass())) {
            String problem = type.getRawClass().getName() + " is bound to a form, so it cannot be a key";
            throw InvalidDefinitionException.from((JsonParser) null, problem, type);
        }
        return null;
    }

    private static final class LateForms extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        private final transient Bindings bindings;

        LateForms(Bindings bindings) {
            this.bindings = bindings;
        }

        @Override
        public JsonDeserializer<?> modifyDeserializer(
                DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> plain) {
            Class<?> type = bean.getBeanClass();
            return !Bindings.mayGainForm(type) || plain instanceof Jackson2FormReader
                    ? plain
                    : new LateForm(plain, new Jackson2FormReader(bindings, type, null));
        }
    }

    /** Jackson's own deserializer, until the class is bound. */
    private static final class LateForm extends DelegatingDeserializer {
        private static final long serialVersionUID = 1L;

        private final transient Jackson2FormReader form;

        LateForm(JsonDeserializer<?> plain, Jackson2FormReader form) {
            super(plain);
            this.form = form;
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> plain) {
            return new LateForm(plain, form);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return form.isBound() ? form.deserialize(in, context) : super.deserialize(in, context);
        }

        @Override
        public Object deserialize(JsonParser in, DeserializationContext context, Object old) throws IOException {
            return form.isBound() ? form.deserialize(in, context, old) : super.deserialize(in, context, old);
        }

        @Override
        public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer types)
                throws IOException {
            return form.isBound() ? form.deserialize(in, context) : super.deserializeWithType(in, context, types);
        }
    }
}
