package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.kvpairs.internal.jackson.Carrier;
import dev.kvpairs.internal.number.Decimal;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A JSON number of any size and precision. It is written as it was read or given, and is equal to any number with the
 * same decimal value: {@code 12}, {@code 12.0} and {@code 1.2e1}.
 */
@SuppressWarnings("serial") // Stored as a SerializedJson.
public abstract sealed class JsonNumber implements JsonValue permits FixedNumber, FloatingNumber, TextNumber {
    private static final int MAX_PADDING_ZEROS = 100;
    static final int LONG_DIGITS = 19;

    JsonNumber() {}

    static JsonNumber of(long value) {
        return value == Long.MIN_VALUE ? new TextNumber(Long.toString(value)) : FixedNumber.of(value, 0);
    }

    static JsonNumber of(BigInteger value) {
        return value.bitLength() < Long.SIZE ? of(value.longValue()) : new TextNumber(value.toString());
    }

    static JsonNumber of(BigDecimal value) {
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

    @Override
    public final int asInt() {
        long value = asWhole("an int");
        if ((int) value != value) {
            throw outOfRange("an int");
        }
        return (int) value;
    }

    @Override
    public final long asLong() {
        return asWhole("a long");
    }

    @Override
    public final BigInteger asBigInteger() {
        String text = toString();
        Decimal whole = wholeDecimal(text, "an integer");
        if (!whole.fitsInDigits(Math.max(Limits.DEFAULT_MAX_NUMBER_LENGTH, text.length()))) {
            throw JsonLimitException.reading("An exponent expands to more than " + Limits.DEFAULT_MAX_NUMBER_LENGTH
                    + " digits, the default of maxNumberLength");
        }
        return whole.expand();
    }

    @Override
    public BigDecimal asBigDecimal() {
        try {
            return new BigDecimal(toString());
        } catch (NumberFormatException exponentTooLarge) {
            throw outOfRange("a BigDecimal");
        }
    }

    /** This number as a {@code long}, on its way to being {@code wanted}. */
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

    boolean isZero() {
        return Decimal.parse(toString()).isZero();
    }

    private static Decimal wholeDecimal(String text, String wanted) {
        Decimal decimal = Decimal.parse(text);
        if (!decimal.isWhole()) {
            throw JsonDataException.reading(wanted, "a number with a fraction");
        }
        return decimal;
    }

    static JsonDataException outOfRange(String wanted) {
        return JsonDataException.reading(wanted, "a number that is out of range");
    }

    @JsonCreator
    private static JsonNumber fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonNumber.class);
    }

    final Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

    /** For a stream that names a subclass alone. */
    private void readObjectNoData() throws InvalidObjectException {
        throw SerializedJson.required();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        if (this instanceof FixedNumber a && other instanceof FixedNumber b && a.scale == b.scale) {
            return a.unscaled == b.unscaled;
        }
        return other instanceof JsonNumber that && Decimal.parse(toString()).equals(Decimal.parse(that.toString()));
    }

    @Override
    public final int hashCode() {
        return Decimal.parse(toString()).hashCode();
    }

    @Override
    public abstract String toString();
}
