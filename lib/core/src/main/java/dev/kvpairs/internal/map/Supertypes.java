package dev.kvpairs.internal.map;

import java.lang.reflect.AnnotatedElement;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Knows types by name, where the core must not depend on the module or library that has them. */
public final class Supertypes {
    private Supertypes() {}

    /** Whether kotlinx.serialization has been told to make a serializer for {@code type}. */
    public static boolean isSerializable(Class<?> type) {
        return hasAnnotation(type, "kotlinx.serialization.Serializable");
    }

    public static boolean hasAnnotation(AnnotatedElement place, String name) {
        return Arrays.stream(place.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getName().equals(name));
    }

    /** {@code type}, or the class or interface above it, that has this {@code name}. */
    static @Nullable Class<?> find(@Nullable Class<?> type, String name) {
        if (type == null || type.getName().equals(name)) {
            return type;
        }
        for (Class<?> implemented : type.getInterfaces()) {
            Class<?> found = find(implemented, name);
            if (found != null) {
                return found;
            }
        }
        return find(type.getSuperclass(), name);
    }
}
