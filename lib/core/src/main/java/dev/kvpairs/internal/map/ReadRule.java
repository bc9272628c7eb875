package dev.kvpairs.internal.map;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How a request is read as exactly one class, ahead of the built-in ways: by a user's function, or by a form. */
public interface ReadRule {
    /**
     * Makes an instance from a scalar.
     *
     * @param inverse the rule that writes that scalar
     */
    record FromScalar(Class<?> wire, Function<Object, ? extends @Nullable Object> function, Rule inverse)
            implements ReadRule {}
}
