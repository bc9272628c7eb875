package dev.kvpairs;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's rule for one type and its subtypes. */
record Converter(Class<?> type, Function<Object, ? extends @Nullable Object> function) {
    /** What a tag's converter gives: the makings of a tagged array. */
    record Frozen(String tag, List<? extends @Nullable Object> values) {}

    @SuppressWarnings("unchecked") // It is applied only to instances of the type.
    static <T> Converter of(Class<T> type, Function<? super T, ? extends @Nullable Object> function) {
        // Kotlin's Int::class.java is the primitive class, which has no instances.
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return new Converter(boxed, value -> function.apply((T) value));
    }

    /** The rule for the most specific type of {@code value}; among unrelated types, the last. Trees have none. */
    static @Nullable Converter find(List<Converter> converters, @Nullable Object value) {
        Converter best = null;
        for (Converter next : converters) {
            if (next.type.isInstance(value) && (best == null || !next.isMoreGeneralThan(best))) {
                best = next;
            }
        }
        return best == null || value instanceof JsonValue || value instanceof Frozen ? null : best;
    }

    private boolean isMoreGeneralThan(Converter other) {
        return type != other.type && type.isAssignableFrom(other.type);
    }
}
