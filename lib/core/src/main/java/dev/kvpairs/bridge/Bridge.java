package dev.kvpairs.bridge;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens the builders' inner workings to the DSL, whose inline blocks cannot be callbacks. A {@code builder} is a {@link
 * JsonObject.Builder} or a {@link JsonArray.Builder}; a {@code key} is null in an array.
 */
public abstract class Bridge {
    /** For {@link #enter}. */
    public static final byte NUM = 1, STR = 2, BOOL = 4, WITHOUT_NULLS = 8;

    private static @Nullable Bridge installed;

    protected Bridge() {}

    /** Called once, by the core, as {@link Mapping} is initialized. */
    public static void install(Bridge bridge) {
        if (installed == null) {
            installed = bridge;
        }
    }

    public static Bridge get() {
        Objects.requireNonNull(Mapping.STRICT);
        return Objects.requireNonNull(installed);
    }

    /** {@code mapping}, taking the types of {@code dialect} too. There is one dialect in a process. */
    public abstract Mapping teach(Mapping mapping, Dialect dialect);

    /** Puts a group in force, and returns what {@link #leave} needs. */
    public abstract int enter(Object builder, byte group);

    public abstract void leave(Object builder, int outer);

    /** A builder for the value under {@code key}. Its errors have the whole path. */
    public abstract JsonObject.Builder startObject(Object builder, @Nullable String key);

    public abstract JsonArray.Builder startArray(Object builder, @Nullable String key);

    /** Adds a started builder's value to its parent, unless it has been abandoned. */
    public abstract void finish(Object child);

    public abstract void abandon(Object child);

    /** The error for a value that cannot become JSON. */
    public abstract JsonException buildingError(String expected, String found, String advice);

    /** The error for JSON of the wrong shape. */
    public abstract JsonException readingError(String expected, String found, String advice);

    /** The error for nesting that has filled the stack. */
    public abstract JsonException stackError(StackOverflowError overflow, boolean whileReading);

    /** Notes that {@code error} lies inside the member or element {@code token}. */
    public abstract void under(JsonException error, String token);
}
