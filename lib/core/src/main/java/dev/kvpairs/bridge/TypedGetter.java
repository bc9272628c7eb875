package dev.kvpairs.bridge;

import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A getter for a view's builder, from a language whose compiler knows its {@code type}. */
public record TypedGetter<T, V extends @Nullable Object>(Function<T, V> getter, DeclaredType type, Dialect dialect)
        implements Function<T, V> {
    @Override
    public V apply(T subject) {
        return getter.apply(subject);
    }
}
