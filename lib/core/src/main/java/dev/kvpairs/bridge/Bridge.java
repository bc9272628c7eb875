package dev.kvpairs.bridge;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonException;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.MemberReader;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one door to the insides of the public types, for views and for the DSL, whose inline blocks cannot be callbacks.
 * A {@code builder} is a {@link JsonObject.Builder} or a {@link JsonArray.Builder}; a {@code key} is null in an array.
 */
public abstract class Bridge {
    /** The groups. */
    public static final int NUM = Group.NUM,
            STR = Group.STR,
            BOOL = Group.BOOL,
            WITHOUT_NULLS = Group.WITHOUT_NULLS,
            WITHOUT_EMPTY = Group.WITHOUT_EMPTY;

    private static @Nullable Bridge installed;

    protected Bridge() {}

    /** Called once, by the class that can see those insides, as it is initialized. */
    protected static void install(Bridge bridge) {
        installed = bridge;
    }

    public static Bridge get() {
        try {
            Class.forName("dev.kvpairs.CoreBridge");
        } catch (ClassNotFoundException e) {
            throw new LinkageError("The core is not whole", e);
        }
        return Objects.requireNonNull(installed);
    }

    /** {@code mapping} if it has a language, and else the same with {@code standard}, which is always the same one. */
    public abstract Mapping teach(Mapping mapping, Language standard);

    public abstract void setLanguage(Mapping.Builder builder, Language language);

    /** {@code instant} with the mapping's {@code timePrecision}, whatever its rules say. */
    public abstract String textOf(Instant instant, Mapping mapping);

    /** Starts an outermost block. Its caller must {@link #end} or {@link #abandon} it. */
    public abstract JsonObject.Builder beginObject(Mapping mapping);

    public abstract JsonArray.Builder beginArray(Mapping mapping);

    public abstract JsonValue end(Object builder);

    /** Starts the block of the value under {@code key}. Its caller must {@link #finish} or {@link #abandon} it. */
    public abstract JsonObject.Builder startObject(Object builder, @Nullable String key);

    public abstract JsonArray.Builder startArray(Object builder, @Nullable String key);

    /** Adds a started builder's value to its parent, unless it has ended. */
    public abstract void finish(Object child);

    /** Ends a block that has not ended, with no value. */
    public abstract void abandon(Object builder);

    /** Another builder on the same container, with {@code group} in force too. */
    public abstract JsonObject.Builder inGroup(JsonObject.Builder builder, int group);

    public abstract JsonArray.Builder inGroup(JsonArray.Builder builder, int group);

    /** Makes a builder from {@link #inGroup} refuse all further use. */
    public abstract void endGroup(Object builder);

    /** Puts a group in force on the builder itself, and returns what {@link #leave} needs. */
    public abstract int enter(Object builder, int group);

    public abstract void leave(Object builder, int outer);

    /** How many members or elements it has. */
    public abstract int size(Object builder);

    /** Whether {@code mapping} has a rule of the user's for {@code value}. */
    public abstract boolean hasRuleFor(Object value, Mapping mapping);

    /** Reads a member as {@code type}, with {@code num}'s coercion if it {@code coerces}. */
    public abstract @Nullable Object read(
            MemberReader reader,
            String key,
            StaticType type,
            boolean coerces,
            Function<Class<?>, @Nullable Derived> others);

    /** For views, as are the next two. */
    public abstract Mapper mapperOf(Mapping mapping);

    public abstract JsonValue valueOf(Object slot);

    public abstract RuntimeException toPublic(Fault fault);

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
