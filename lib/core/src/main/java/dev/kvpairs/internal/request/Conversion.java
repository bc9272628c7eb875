package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Slots;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a slot is read as one class.
 *
 * @param expected what a message calls it
 * @param function gives null for a slot of another kind, and throws a {@link Fault} for a wrong one of the right kind
 * @param standIn what a block gets in place of a value that has a fault
 */
public record Conversion(
        String expected,
        Function<Object, @Nullable Object> function,
        @Nullable Object standIn) {
    /** The values of this one that {@code narrower} does not turn into null. */
    public Conversion then(String name, Function<Object, @Nullable Object> narrower, @Nullable Object other) {
        Function<Object, @Nullable Object> both = slot -> {
            Object wide = function.apply(slot);
            Object value = wide == null ? null : narrower.apply(wide);
            if (wide != null && value == null) {
                throw Fault.reading(name, slot instanceof String ? "other text" : "a number that is out of range");
            }
            return value;
        };
        return new Conversion(name, both, other);
    }

    Object apply(@Nullable Object slot) {
        Object value = slot == null ? null : function.apply(slot);
        if (value == null) {
            throw Fault.reading(expected, slot == null ? "nothing" : Slots.describe(slot));
        }
        return value;
    }
}
