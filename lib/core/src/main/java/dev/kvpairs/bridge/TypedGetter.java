package dev.kvpairs.bridge;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A getter for a view's builder, from a {@code language} whose compiler knows its {@code type}. */
public record TypedGetter<T, V extends @Nullable Object>(Function<T, V> getter, StaticType type, Language language)
        implements Function<T, V> {
    @Override
    public V apply(T subject) {
        return getter.apply(subject);
    }
}
