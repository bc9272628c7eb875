package dev.kvpairs.bridge;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens the builders' inner workings to the DSL, whose inline blocks cannot be callbacks. A {@code builder} is a {@link
 * JsonObject.Builder} or a {@link JsonArray.Builder}; a {@code key} is null in an array.
 */
public abstract class Bridge {
    /** For {@link #enter}. */
    public static final byte NUM = 1, STR = 2, BOOL = 4, WITHOUT_NULLS = 8, WITHOUT_EMPTY = 64;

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

    /** {@code mapping} if it has a dialect, and else the same with {@code standard}, which is always the same one. */
    public abstract Mapping teach(Mapping mapping, Dialect standard);

    public abstract void setDialect(Mapping.Builder builder, Dialect dialect);

    /** {@code instant} with the mapping's {@code timePrecision}, whatever its rules say. */
    public abstract String textOf(Instant instant, Mapping mapping);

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

    /** The error for an object that lacks the members with these {@code names}. Its path is that of the first. */
    public abstract JsonException missingError(List<String> names);

    /** The error for two keys that are written the same. */
    public abstract JsonException collisionError();

    /** Makes {@code error} the server's fault, whatever was going on. */
    public abstract JsonException whileBuilding(JsonException error);

    /** The error for nesting that has filled the stack. */
    public abstract JsonException stackError(StackOverflowError overflow, boolean whileReading);

    /** The part of a JSON Pointer that steps down to the member or element {@code token}. */
    public abstract String pointerStep(String token);

    /** Notes that {@code error} lies inside the value at {@code pointer}. */
    public abstract void underPointer(JsonException error, String pointer);
}
