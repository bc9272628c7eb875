package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.util.IllformedLocaleException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a slot is read as one class.
 *
 * @param expected what a message calls the class
 * @param function gives null for a slot of another kind, and throws a {@link Fault} for a wrong one of the right kind
 * @param standIn what a {@code read} block gets in place of a value that has a fault
 * @param range the integers that it takes, where the type's format does not say that
 */
public record ScalarReader(
        String expected,
        Function<Object, @Nullable Object> function,
        @Nullable Object standIn,
        @Nullable Range range) {

    public record Range(BigInteger min, BigInteger max) {}

    public ScalarReader(String expected, Function<Object, @Nullable Object> function, @Nullable Object standIn) {
        this(expected, function, standIn, null);
    }

    /** This reader, which is known to take just the integers of so many {@code bits}. */
    public ScalarReader ofBits(int bits, boolean isSigned) {
        BigInteger end = BigInteger.ONE.shiftLeft(isSigned ? bits - 1 : bits);
        Range taken = new Range(isSigned ? end.negate() : BigInteger.ZERO, end.subtract(BigInteger.ONE));
        return new ScalarReader(expected, function, standIn, taken);
    }

    /** The value of {@code slot}, which is null for a member that is absent. */
    public Object read(@Nullable Object slot) {
        Object value = slot == null ? null : function.apply(slot);
        if (value == null) {
            throw Fault.reading(expected, slot == null ? "nothing" : Slots.describe(slot));
        }
        return value;
    }

    /** A reader that goes on from this one's value. {@code next} gives null or throws for one that it refuses. */
    public ScalarReader then(String name, Function<Object, ? extends @Nullable Object> next, @Nullable Object other) {
        Function<Object, @Nullable Object> both = slot -> {
            Object first = function.apply(slot);
            Object value = first == null ? null : orNull(next, first);
            if (first != null && value == null) {
                throw Fault.reading(name, Slots.isString(slot) ? "other text" : "a number that is out of range");
            }
            return value;
        };
        return new ScalarReader(name, both, other, range);
    }

    ScalarReader map(Function<Object, ?> next) {
        return then(expected, next, standIn == null ? null : next.apply(standIn));
    }

    /** The JDK's exceptions quote the text, which no message of ours may do, so they are dropped. */
    private static @Nullable Object orNull(Function<Object, ? extends @Nullable Object> next, Object value) {
        try {
            return next.apply(value);
        } catch (DateTimeException | IllegalArgumentException | ArithmeticException | IllformedLocaleException e) {
            return null;
        }
    }
}
