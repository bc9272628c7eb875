package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.kvpairs.internal.beans.NoFastjsonBean;
import dev.kvpairs.internal.jackson.Carrier;
import dev.kvpairs.internal.patch.Diff;
import dev.kvpairs.internal.patch.Patch;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.Rewrites;
import dev.kvpairs.internal.write.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value, deeply immutable and safe to share between threads.
 *
 * <p>The {@code as…} and {@code …At} methods never coerce: a wrong type, or an integer read that would lose anything,
 * throws {@link JsonDataException}. The {@code …At} methods take an RFC 6901 pointer such as {@code /orders/3/total},
 * and name it when they throw.
 *
 * <p>Java's serialization stores it as its text. Any Jackson mapper writes and reads it as the JSON that it is.
 * Gson, JSON-B and fastjson2 throw unless they are given an adapter.
 */
@NoFastjsonBean
public sealed interface JsonValue extends Serializable
        permits JsonObject, JsonArray, JsonString, JsonNumber, JsonBoolean, JsonNull {
    /** Compact JSON. */
    @Override
    String toString();

    /** JSON laid out as by JavaScript's {@code JSON.stringify(value, null, 2)}. */
    default String toPrettyString() {
        return Values.toString(this, Style.PRETTY);
    }

    /** Compact JSON in UTF-8. */
    default byte[] toBytes() {
        return Values.toBytes(this, Style.COMPACT);
    }

    /** Writes compact JSON in UTF-8. Neither flushes nor closes the stream. */
    default void writeTo(OutputStream out) throws IOException {
        Values.write(this, Style.COMPACT, out);
    }

    /** Whether this is {@link JsonNull}. */
    default boolean isNull() {
        return this instanceof JsonNull;
    }

    /** This value as {@code type}, for code that is handed the type, such as an adapter to a framework. */
    default <T extends JsonValue> T asType(Class<T> type) {
        if (!type.isInstance(this)) {
            throw Faults.wrongType(Values.describe(type), this);
        }
        return type.cast(this);
    }

    /** Returns this value as an object. */
    default JsonObject asObject() {
        throw Faults.wrongType("an object", this);
    }

    /** Returns this value as an array. */
    default JsonArray asArray() {
        throw Faults.wrongType("an array", this);
    }

    /** The text of this string. */
    default String asString() {
        throw Faults.wrongType("a string", this);
    }

    /** The value of this boolean. */
    default boolean asBoolean() {
        throw Faults.wrongType("a boolean", this);
    }

    /** This number, if it is whole and an {@code int} holds it. {@code 12.0} is whole. */
    default int asInt() {
        throw Faults.wrongType("a number", this);
    }

    /** This number, if it is whole and a {@code long} holds it. */
    default long asLong() {
        throw Faults.wrongType("a number", this);
    }

    /** The double nearest to this number. A number beyond the largest double throws. */
    default double asDouble() {
        throw Faults.wrongType("a number", this);
    }

    /** This number with every digit and its scale. */
    default BigDecimal asBigDecimal() {
        throw Faults.wrongType("a number", this);
    }

    /** This number, if it is whole. An exponent that expands to over 1,000 digits throws {@link JsonLimitException}. */
    default BigInteger asBigInteger() {
        throw Faults.wrongType("a number", this);
    }

    /**
     * The value at {@code pointer}, or null if there is none.
     *
     * @throws IllegalArgumentException if {@code pointer} is not a JSON Pointer
     */
    default @Nullable JsonValue at(String pointer) {
        Object slot = Pointers.find(Values.slotOf(this), pointer);
        return slot == null ? null : Values.of(slot);
    }

    /** The string at {@code pointer}. */
    default String stringAt(String pointer) {
        return Values.readAt(this, pointer, "a string", JsonValue::asString);
    }

    /** The boolean at {@code pointer}. */
    default boolean booleanAt(String pointer) {
        return Values.readAt(this, pointer, "a boolean", JsonValue::asBoolean);
    }

    /** The number at {@code pointer}, as {@link #asInt} reads it. */
    default int intAt(String pointer) {
        return Values.readAt(this, pointer, "a number", JsonValue::asInt);
    }

    /** The number at {@code pointer}, as {@link #asLong} reads it. */
    default long longAt(String pointer) {
        return Values.readAt(this, pointer, "a number", JsonValue::asLong);
    }

    /** The number at {@code pointer}, as {@link #asDouble} reads it. */
    default double doubleAt(String pointer) {
        return Values.readAt(this, pointer, "a number", JsonValue::asDouble);
    }

    /** The number at {@code pointer}, as {@link #asBigDecimal} reads it. */
    default BigDecimal decimalAt(String pointer) {
        return Values.readAt(this, pointer, "a number", JsonValue::asBigDecimal);
    }

    /** The object at {@code pointer}. */
    default JsonObject objectAt(String pointer) {
        return Values.readAt(this, pointer, "an object", JsonValue::asObject);
    }

    /** The array at {@code pointer}. */
    default JsonArray arrayAt(String pointer) {
        return Values.readAt(this, pointer, "an array", JsonValue::asArray);
    }

    /** This value with an RFC 7396 merge patch applied: an absent member stays, and a null one is removed. */
    default JsonValue mergePatch(JsonValue patch) {
        return Values.of(Rewrites.mergePatch(Values.slotOf(this), Values.slotOf(patch)));
    }

    /**
     * This value with an RFC 6902 patch applied, wholly or not at all.
     *
     * @throws JsonDataException whose path points into {@code operations}, if one is malformed or fails, or if their
     *     copies add up to more than the default {@code maxSize}
     */
    default JsonValue patch(JsonValue operations) {
        return Values.of(Faults.guarded(() -> Patch.apply(Values.slotOf(this), Values.slotOf(operations))));
    }

    /**
     * An RFC 6902 patch that turns this value into {@code target}, and touches only what differs. {@code 25.5} differs
     * from {@code 25.50}; the order of members makes no difference.
     */
    default JsonArray diff(JsonValue target) {
        return new JsonArray(Faults.guarded(() -> Diff.between(Values.slotOf(this), Values.slotOf(target))));
    }

    /** This value without its null members, at every depth. Null elements of arrays stay. */
    default JsonValue withoutNulls() {
        return Values.of(Rewrites.withoutNulls(Values.slotOf(this)));
    }

    @com.fasterxml.jackson.annotation.JsonValue
    private Carrier forJackson() {
        return new Carrier(this);
    }

    @JsonCreator
    private static JsonValue fromJackson(Carrier carrier) {
        return carrier.tree();
    }
}
