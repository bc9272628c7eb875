package dev.kvpairs.internal.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotationIntrospectorPair;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The mapper's annotations, without those that would take a bound class round its view or its form. What is hidden here
 * falls to {@link Jackson2Views} and {@link Jackson2Forms}.
 */
final class Jackson2Annotations extends AnnotationIntrospectorPair {
    private static final long serialVersionUID = 1L;

    private final transient Bindings bindings;

    Jackson2Annotations(AnnotationIntrospector own, Bindings bindings) {
        super(own, nopInstance());
        this.bindings = bindings;
    }

    @Override
    public @Nullable Object findSerializer(Annotated place) {
        return holdsView(place) ? null : checked(super.findSerializer(place), place, place.getType());
    }

    @Override
    public @Nullable Object findKeySerializer(Annotated place) {
        return holdsView(place) ? null : super.findKeySerializer(place);
    }

    @Override
    public @Nullable Object findContentSerializer(Annotated place) {
        JavaType content = place.getType() == null ? null : place.getType().getContentType();
        return holdsView(place) ? null : checked(super.findContentSerializer(place), place, content);
    }

    @Override
    public @Nullable Object findSerializationConverter(Annotated place) {
        return holdsView(place) ? null : super.findSerializationConverter(place);
    }

    @Override
    public @Nullable Object findSerializationContentConverter(AnnotatedMember place) {
        return holdsView(place) ? null : super.findSerializationContentConverter(place);
    }

    @Override
    public @Nullable Object findKeyDeserializer(Annotated place) {
        return holdsForm(place) ? null : super.findKeyDeserializer(place);
    }

    @Override
    public @Nullable Object findContentDeserializer(Annotated place) {
        return holdsForm(place) ? null : super.findContentDeserializer(place);
    }

    @Override
    public @Nullable Object findDeserializationConverter(Annotated place) {
        return holdsForm(place) ? null : super.findDeserializationConverter(place);
    }

    @Override
    public @Nullable Object findDeserializationContentConverter(AnnotatedMember place) {
        return holdsForm(place) ? null : super.findDeserializationContentConverter(place);
    }

    /** A class's annotation comes ahead of every module's deserializer, so this is where a form beats them all. */
    @Override
    public @Nullable Object findDeserializer(Annotated place) {
        if (place instanceof AnnotatedClass && bindings.hasForm(place.getRawType())) {
            return new Jackson2FormReader(bindings, place.getRawType(), null);
        }
        return holdsForm(place) ? null : super.findDeserializer(place);
    }

    @Override
    public JavaType refineDeserializationType(MapperConfig<?> config, Annotated place, JavaType declared)
            throws JsonMappingException {
        JavaType refined = super.refineDeserializationType(config, place, declared);
        return holds(declared, bindings::hasForm) && !holds(refined, bindings::hasForm) ? declared : refined;
    }

    /**
     * A property's own serializer may still meet a bound value: one of a subclass, or of a class that is bound later.
     */
    private @Nullable Object checked(@Nullable Object serializer, Annotated place, @Nullable JavaType type) {
        if (serializer == null || type == null || !(place instanceof AnnotatedMember)) {
            return serializer;
        }
        boolean isLeftAlone = Bindings.isOfJdk(type.getRawClass()) && !type.isJavaLangObject();
        return isLeftAlone ? serializer : new Checked(bindings, place, serializer);
    }

    private boolean holdsView(Annotated place) {
        return holds(place.getType(), bindings::hasView);
    }

    private boolean holdsForm(Annotated place) {
        boolean isSetter = place instanceof AnnotatedMethod method && method.getParameterCount() == 1;
        return holds(isSetter ? ((AnnotatedMethod) place).getParameterType(0) : place.getType(), bindings::hasForm);
    }

    /** Whether {@code type} is bound, or is a container or a reference whose keys or contents are, at any depth. */
    private static boolean holds(@Nullable JavaType type, Predicate<Class<?>> isBound) {
        // A container may be declared to hold its own type.
        Set<JavaType> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (JavaType at = type; at != null && seen.add(at); at = at.getContentType()) {
            JavaType key = at.getKeyType();
            if (isBound.test(at.getRawClass()) || (key != null && isBound.test(key.getRawClass()))) {
                return true;
            }
        }
        return false;
    }

    /** Turns into the annotation's serializer, behind a view writer, once there is a context that can make it. */
    private static final class Checked extends JsonSerializer<Object> implements ContextualSerializer {
        private final Bindings bindings;
        private final Annotated place;
        private final Object definition;

        Checked(Bindings bindings, Annotated place, Object definition) {
            this.bindings = bindings;
            this.place = place;
            this.definition = definition;
        }

        @Override
        public JsonSerializer<Object> createContextual(SerializerProvider context, @Nullable BeanProperty property)
                throws JsonMappingException {
            JsonSerializer<Object> own = context.serializerInstance(place, definition);
            return new Jackson2ViewWriter(bindings, Object.class, own).createContextual(context, property);
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializerProvider context) throws IOException {
            createContextual(context, null).serialize(value, out, context);
        }
    }
}
