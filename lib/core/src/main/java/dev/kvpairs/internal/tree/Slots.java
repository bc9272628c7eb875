package dev.kvpairs.internal.tree;

import dev.kvpairs.internal.number.Numeral;
import java.math.BigDecimal;

/**
 * How the core holds a value. A <em>slot</em> is a {@code String} or a {@link LazyString}, a {@code Boolean}, {@link
 * Null}, a {@link Numeral} or a plain {@code BigDecimal}, or a container: {@link Members}, {@link Elements} or the
 * {@link Text} of either. All are immutable. The public types wrap a slot only when a user asks for it.
 */
public final class Slots {
    private Slots() {}

    /** {@code slot} in the form that is read and compared, which is no {@link Text}, lazy string or BigDecimal. */
    public static Object open(Object slot) {
        if (slot instanceof Text text) {
            return text.open();
        }
        if (slot instanceof LazyString lazy) {
            return lazy.toString();
        }
        return slot instanceof BigDecimal decimal ? Numeral.of(decimal) : slot;
    }

    /** A subclass of {@code BigDecimal} is no slot, since it could change later. */
    public static boolean isPlainDecimal(Object value) {
        return value.getClass() == BigDecimal.class;
    }

    public static boolean isString(Object slot) {
        return slot instanceof String || slot instanceof LazyString;
    }

    public static boolean isContainer(Object slot) {
        return slot instanceof Container;
    }

    /** Whether it is written as {@code ""}, {@code []} or <code>{}</code>. */
    public static boolean isEmpty(Object slot) {
        return slot instanceof Container container ? container.isEmpty() : slot.equals("");
    }

    /** How many containers lie inside each other here: 0 for a scalar. */
    public static int depth(Object slot) {
        return slot instanceof Container container ? container.depth : 0;
    }

    /** The kind of value, for messages. */
    public static String describe(Object slot) {
        if (slot instanceof Container container) {
            return container.isObject() ? "an object" : "an array";
        }
        if (isString(slot)) {
            return "a string";
        }
        if (slot instanceof Boolean) {
            return "a boolean";
        }
        return slot instanceof Null ? "null" : "a number";
    }
}
