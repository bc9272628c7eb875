package dev.kvpairs.internal.jackson;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotationIntrospectorPair;

/**
 * The mapper's annotations, without those that would take a bound class round its view or its form. What is hidden here
 * falls to {@link Jackson3Views} and {@link Jackson3Forms}.
 */
final class Jackson3Annotations extends AnnotationIntrospectorPair {
    private static final long serialVersionUID = 1L;

    private final transient Bindings bindings;

    Jackson3Annotations(AnnotationIntrospector own, Bindings bindings) {
        super(own, nopInstance());
        this.bindings = bindings;
    }

    @Override
    public @Nullable Object findSerializer(MapperConfig<?> config, Annotated place) {
        return holdsView(place) ? null : checked(super.findSerializer(config, place), place, place.getType());
    }

    @Override
    public @Nullable Object findKeySerializer(MapperConfig<?> config, Annotated place) {
        return holdsView(place) ? null : super.findKeySerializer(config, place);
    }

    @Override
    public @Nullable Object findContentSerializer(MapperConfig<?> config, Annotated place) {
        JavaType content = place.getType() == null ? null : place.getType().getContentType();
        return holdsView(place) ? null : checked(super.findContentSerializer(config, place), place, content);
    }

    @Override
    public @Nullable Object findSerializationConverter(MapperConfig<?> config, Annotated place) {
        return holdsView(place) ? null : super.findSerializationConverter(config, place);
    }

    @Override
    public @Nullable Object findSerializationContentConverter(MapperConfig<?> config, AnnotatedMember place) {
        return holdsView(place) ? null : super.findSerializationContentConverter(config, place);
    }

    @Override
    public @Nullable Object findKeyDeserializer(MapperConfig<?> config, Annotated place) {
        return holdsForm(place) ? null : super.findKeyDeserializer(config, place);
    }

    @Override
    public @Nullable Object findContentDeserializer(MapperConfig<?> config, Annotated place) {
        return holdsForm(place) ? null : super.findContentDeserializer(config, place);
    }

    @Override
    public @Nullable Object findDeserializationConverter(MapperConfig<?> config, Annotated place) {
        return holdsForm(place) ? null : super.findDeserializationConverter(config, place);
    }

    @Override
    public @Nullable Object findDeserializationContentConverter(MapperConfig<?> config, AnnotatedMember place) {
        return holdsForm(place) ? null : super.findDeserializationContentConverter(config, place);
    }

    /** A class's annotation comes ahead of every module's deserializer, so this is where a form beats them all. */
    @Override
    public @Nullable Object findDeserializer(MapperConfig<?> config, Annotated place) {
        if (place instanceof AnnotatedClass && bindings.hasForm(place.getRawType())) {
            return new Jackson3FormReader(bindings, place.getRawType(), null);
        }
        return holdsForm(place) ? null : super.findDeserializer(config, place);
    }

    @Override
    public JavaType refineDeserializationType(MapperConfig<?> config, Annotated place, JavaType declared) {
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
    private static final class Checked extends ValueSerializer<Object> {
        private final Bindings bindings;
        private final Annotated place;
        private final Object definition;

        Checked(Bindings bindings, Annotated place, Object definition) {
            this.bindings = bindings;
            this.place = place;
            this.definition = definition;
        }

        @Override
        public ValueSerializer<Object> createContextual(SerializationContext context, @Nullable BeanProperty property) {
            ValueSerializer<Object> own = context.serializerInstance(place, definition);
            return new Jackson3ViewWriter(bindings, Object.class, own).createContextual(context, property);
        }

        @Override
        public void serialize(Object value, JsonGenerator out, SerializationContext context) {
            createContextual(context, null).serialize(value, out, context);
        }
    }
}
