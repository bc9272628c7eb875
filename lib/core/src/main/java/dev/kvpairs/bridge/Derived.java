package dev.kvpairs.bridge;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a member is read as a class of another language: as the core's class {@code base}, and then by {@code function},
 * which gives null for a value that is not what is {@code expected}.
 */
public record Derived(
        Class<?> base,
        String expected,
        Function<Object, @Nullable Object> function,
        @Nullable Object standIn) {}
