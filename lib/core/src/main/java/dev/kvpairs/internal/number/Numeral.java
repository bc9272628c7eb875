package dev.kvpairs.internal.number;

import com.google.gson.annotations.JsonAdapter;
import dev.kvpairs.internal.beans.GsonRefusal;
import dev.kvpairs.internal.beans.JsonbRefusal;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import jakarta.json.bind.annotation.JsonbTypeSerializer;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A JSON number of any size and precision. It keeps its spelling, and equals any other of the same decimal value. */
@JsonAdapter(GsonRefusal.class)
@JsonbTypeSerializer(JsonbRefusal.class)
public abstract sealed class Numeral permits FixedNumber, FloatingNumber, TextNumber {
    /** A BigDecimal that would need more zeros than this to be written out is written with an exponent. */
    private static final int MAX_PADDING_ZEROS = 100;

    static final int LONG_DIGITS = 19;

    Numeral() {}

    public static Numeral of(long value) {
        return value == Long.MIN_VALUE ? new TextNumber(Long.toString(value)) : FixedNumber.of(value, 0);
    }

    public static Numeral of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new TextNumber(value.toString());
    }

    public static Numeral of(BigDecimal value) {
        int scale = value.scale();
        if (FixedNumber.holds(value)) {
            return FixedNumber.of(FixedNumber.unscaledOf(value), scale);
        }
        if (scale < 0 && value.signum() == 0) {
            return of(0);
        }
        long padding = scale < 0 ? -(long) scale : scale - value.precision();
        return new TextNumber(padding > MAX_PADDING_ZEROS ? value.toString() : value.toPlainString());
    }

    public final int asInt() {
        long value = asWhole("an int");
        if ((int) value != value) {
            throw outOfRange("an int");
        }
        return (int) value;
    }

    public final long asLong() {
        return asWhole("a long");
    }

    public final BigInteger asBigInteger() {
        String text = toString();
        Decimal whole = wholeDecimal(text, "an integer");
        if (!whole.fitsInDigits(Math.max(Limits.DEFAULT_MAX_NUMBER_LENGTH, text.length()))) {
            throw Fault.pastLimitInReading(
                    "An exponent expands to more than " + Limits.DEFAULT_MAX_NUMBER_LENGTH
                            + " digits, the default of maxNumberLength",
                    "");
        }
        return whole.expand();
    }

    public BigDecimal asBigDecimal() {
        try {
            return new BigDecimal(toString());
        } catch (NumberFormatException exponentTooLarge) {
            throw outOfRange("a BigDecimal");
        }
    }

    /**
     * This number as a {@code long}. If it has a fraction or is too large, the fault names {@code wanted} as expected.
     */
    long asWhole(String wanted) {
        Decimal whole = wholeDecimal(toString(), wanted);
        if (whole.fitsInDigits(LONG_DIGITS)) {
            BigInteger value = whole.expand();
            if (value.bitLength() < Long.SIZE) {
                return value.longValue();
            }
        }
        throw outOfRange(wanted);
    }

    /** Whether this is written with no fraction or exponent. {@code 12.0} is whole, but it is not an integer. */
    public boolean isInteger() {
        return isInteger(toString());
    }

    public static boolean isInteger(String number) {
        return number.chars().allMatch(c -> c == '-' || Character.isDigit(c));
    }

    public boolean isZero() {
        return Decimal.parse(toString()).isZero();
    }

    /** Compares decimal values, in a time that does not depend on how large an exponent is. */
    public final int compareWith(Numeral other) {
        if (this instanceof FixedNumber a && other instanceof FixedNumber b) {
            return a.scale == b.scale
                    ? Long.compare(a.unscaled, b.unscaled)
                    : a.asBigDecimal().compareTo(b.asBigDecimal());
        }
        return Decimal.parse(toString()).compareTo(Decimal.parse(other.toString()));
    }

    public final boolean isMultipleOf(Numeral step) {
        return Decimal.parse(toString()).isMultipleOf(Decimal.parse(step.toString()));
    }

    private static Decimal wholeDecimal(String text, String wanted) {
        Decimal decimal = Decimal.parse(text);
        if (!decimal.isWhole()) {
            throw Fault.reading(wanted, "a number with a fraction");
        }
        return decimal;
    }

    public static Fault outOfRange(String wanted) {
        return Fault.reading(wanted, "a number that is out of range");
    }

    public abstract double asDouble();

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this instanceof FixedNumber a && other instanceof FixedNumber b && a.scale == b.scale) {
            return a.unscaled == b.unscaled;
        }
        return other instanceof Numeral that && Decimal.parse(toString()).equals(Decimal.parse(that.toString()));
    }

    @Override
    public final int hashCode() {
        return Decimal.parse(toString()).hashCode();
    }

    @Override
    public abstract String toString();
}
