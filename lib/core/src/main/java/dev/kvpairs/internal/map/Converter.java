package dev.kvpairs.internal.map;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's rule for one type and its subtypes. */
public record Converter(Class<?> type, Function<Object, ? extends @Nullable Object> function) {
    /** What a tag's converter gives: the makings of a tagged array. */
    public record Frozen(String tag, List<? extends @Nullable Object> values) {}

    @SuppressWarnings("unchecked") // It is applied only to instances of the type.
    public static <T> Converter of(Class<T> type, Function<? super T, ? extends @Nullable Object> function) {
        // Kotlin's Int::class.java is the primitive class, which has no instances.
        Class<?> boxed = MethodType.methodType(type).wrap().returnType();
        return new Converter(boxed, value -> function.apply((T) value));
    }

    /** The last rule for {@code value} that no more specific one covers. */
    static @Nullable Converter find(List<Converter> converters, @Nullable Object value) {
        for (int i = converters.size() - 1; i >= 0; i--) {
            Converter rule = converters.get(i);
            if (rule.type.isInstance(value) && !rule.isCovered(converters, value)) {
                return value instanceof Frozen ? null : rule;
            }
        }
        return null;
    }

    private boolean isCovered(List<Converter> converters, @Nullable Object value) {
        for (Converter other : converters) {
            if (other.type.isInstance(value) && isMoreGeneralThan(other)) {
                return true;
            }
        }
        return false;
    }

    private boolean isMoreGeneralThan(Converter other) {
        return type != other.type && type.isAssignableFrom(other.type);
    }
}
