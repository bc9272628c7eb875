package dev.kvpairs.internal.map;

import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is declared of a value that a view writes, or that a request is read as.
 *
 * @param raw never a primitive class
 * @param writtenAs what a {@link Dialect} makes of it, or null if that is up to the table of scalars or to the core
 */
public record DeclaredType(
        Class<?> raw,
        boolean nullable,
        List<DeclaredType> arguments,
        @Nullable DeclaredType writtenAs) {

    public static DeclaredType of(Class<?> type, DeclaredType... arguments) {
        return new DeclaredType(boxed(type), false, List.of(arguments), null);
    }

    static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** The JDK's containers all have their content as their last type argument. Another library's need not. */
    public static boolean hasContentAsLastArgument(Class<?> raw) {
        return raw.isArray() || raw.getName().startsWith("java.");
    }

    public DeclaredType orNull() {
        return new DeclaredType(raw, true, arguments, writtenAs);
    }

    /** The type of its elements or values, if its class says for certain which argument that is, and else any type. */
    public DeclaredType content() {
        if (writtenAs != null) {
            return writtenAs.content();
        }
        if (raw.isArray() && arguments.isEmpty()) {
            return of(raw.getComponentType());
        }
        return hasContentAsLastArgument(raw) && !arguments.isEmpty()
                ? arguments.get(arguments.size() - 1)
                : of(Object.class).orNull();
    }
}
