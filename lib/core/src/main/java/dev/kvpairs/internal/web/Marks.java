package dev.kvpairs.internal.web;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import dev.kvpairs.internal.map.Supertypes;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What the annotations of Jackson and kotlinx.serialization say of a class's contents. Neither need be present. */
final class Marks {
    private Marks() {}

    /** The subclasses of a sealed class, and those that Jackson is told to expect at {@code place}. */
    static List<Class<?>> subtypesOf(AnnotatedElement place) {
        List<Class<?>> subtypes = new ArrayList<>();
        if (place instanceof Class<?> type && type.isSealed()) {
            subtypes.addAll(List.of(type.getPermittedSubclasses()));
        }
        if (Supertypes.hasAnnotation(place, "com.fasterxml.jackson.annotation.JsonSubTypes")) {
            JsonSubTypes listed = place.getAnnotation(JsonSubTypes.class);
            for (JsonSubTypes.Type each : listed == null ? new JsonSubTypes.Type[0] : listed.value()) {
                subtypes.add(each.value());
            }
        }
        return subtypes;
    }

    /** Whether {@code field} is a delegate or is {@code @Transient} in a {@code @Serializable} class. */
    static boolean isLeftOut(Field field) {
        Class<?> owner = field.getDeclaringClass();
        if (!Supertypes.isSerializable(owner)) {
            return false;
        }
        // Kotlin puts the annotations of a property on a method that is named after its getter.
        String method = "get" + field.getName() + "$annotations";
        return field.getName().endsWith("$delegate")
                || Arrays.stream(owner.getDeclaredMethods())
                        .filter(each -> each.getName().equalsIgnoreCase(method))
                        .anyMatch(each -> Supertypes.hasAnnotation(each, "kotlinx.serialization.Transient"));
    }
}
