package dev.kvpairs;

import java.math.BigDecimal;

/**
 * How containers hold their values. A <em>slot</em> is a bare {@code String} or {@code BigDecimal}, or any {@link
 * JsonValue} but a {@link JsonString}: most strings and decimals are built and encoded without ever being wrapped.
 */
final class Slot {
    private Slot() {}

    static Object of(JsonValue value) {
        return value instanceof JsonString string ? string.asString() : value;
    }

    static JsonValue toValue(Object slot) {
        if (slot instanceof String text) {
            return new JsonString(text);
        }
        return slot instanceof BigDecimal decimal ? JsonNumber.of(decimal) : (JsonValue) slot;
    }

    /** Something that is equal for two slots just when their values are. */
    static Object comparable(Object slot) {
        return slot instanceof BigDecimal decimal ? JsonNumber.of(decimal) : slot;
    }

    /** A subclass of {@code BigDecimal} is not held bare, since it could change later. */
    static boolean isBareDecimal(Object value) {
        return value.getClass() == BigDecimal.class;
    }

    static boolean isContainer(Object slot) {
        return slot instanceof JsonObject || slot instanceof JsonArray;
    }

    /** Whether it is written as {@code ""}, {@code []} or <code>{}</code>. */
    static boolean isEmpty(Object slot) {
        if (slot instanceof JsonArray array) {
            return array.size() == 0 && array.tag() == null;
        }
        return slot instanceof JsonObject object ? object.size() == 0 : slot.equals("");
    }

    /** How many containers lie inside each other here: 0 for a scalar. */
    static int depth(Object slot) {
        if (slot instanceof JsonObject object) {
            return object.depth;
        }
        return slot instanceof JsonArray array ? array.depth : 0;
    }

    /** The kind of value, for messages. */
    static String describe(Object slot) {
        return describeType(toValue(slot).getClass());
    }

    static String describeType(Class<? extends JsonValue> type) {
        if (type == JsonString.class) {
            return "a string";
        }
        if (type == JsonBoolean.class) {
            return "a boolean";
        }
        if (type == JsonNull.class) {
            return "null";
        }
        if (type == JsonObject.class) {
            return "an object";
        }
        return type == JsonArray.class ? "an array" : "a number";
    }
}
