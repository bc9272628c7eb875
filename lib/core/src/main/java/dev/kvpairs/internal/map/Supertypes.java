package dev.kvpairs.internal.map;

import org.jspecify.annotations.Nullable;

/** Knows types by name, where the core must not depend on the module or library that has them. */
final class Supertypes {
    private Supertypes() {}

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
