package dev.kvpairs.bridge;

import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is declared of a value that a view writes, or that a block reads.
 *
 * @param raw never a primitive class
 * @param writtenAs what a {@link Language} makes of it, or null if the core knows the class
 */
public record StaticType(
        Class<?> raw,
        boolean nullable,
        List<StaticType> arguments,
        @Nullable StaticType writtenAs) {
    public static StaticType of(Class<?> type, StaticType... arguments) {
        return new StaticType(MethodType.methodType(type).wrap().returnType(), false, List.of(arguments), null);
    }

    public StaticType orNull() {
        return new StaticType(raw, true, arguments, writtenAs);
    }

    /** Whether any {@code List} is one. */
    public boolean takesList() {
        return raw != Object.class && raw.isAssignableFrom(List.class);
    }

    /** The type of its elements or values, if its class says for certain which argument that is. */
    public StaticType content() {
        if (raw.isArray() && arguments.isEmpty()) {
            return of(raw.getComponentType());
        }
        boolean isKnown = raw.isArray() || raw.getName().startsWith("java.");
        return isKnown && !arguments.isEmpty()
                ? arguments.get(arguments.size() - 1)
                : of(Object.class).orNull();
    }
}
