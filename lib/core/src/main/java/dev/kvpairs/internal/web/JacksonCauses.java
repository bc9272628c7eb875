package dev.kvpairs.internal.web;

import dev.kvpairs.JsonException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a form or a view has thrown, inside the exceptions that Jackson and a framework have put around it. */
public final class JacksonCauses {
    private JacksonCauses() {}

    /** A fault of the body, or what a form has thrown for another reason. Null if the error is Jackson's own. */
    public static @Nullable Throwable ofReading(Throwable thrown) {
        return chainOf(thrown)
                .filter(cause -> cause instanceof FormFailure || cause instanceof JsonException)
                .findFirst()
                .map(cause -> cause instanceof FormFailure ? cause.getCause() : cause)
                .orElse(null);
    }

    /** What a view has thrown. Null if the error is Jackson's own. */
    public static @Nullable JsonException ofWriting(Throwable thrown) {
        return chainOf(thrown)
                .filter(JsonException.class::isInstance)
                .map(JsonException.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** {@code thrown} and its causes, each once, since they may go round in a circle. */
    private static Stream<Throwable> chainOf(Throwable thrown) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.iterate(thrown, cause -> cause != null && seen.add(cause), Throwable::getCause);
    }
}
