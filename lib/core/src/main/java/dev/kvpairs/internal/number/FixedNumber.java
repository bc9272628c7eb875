package dev.kvpairs.internal.number;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;

/**
 * The number {@code unscaled × 10^-scale}, which is written with exactly {@code scale} decimals. Nearly every integer
 * and decimal has this form.
 */
public final class FixedNumber extends Numeral {
    private static final long MAX_EXACT_DOUBLE = 1L << 53;
    private static final FixedNumber[] SMALL =
            LongStream.range(0, 1024).mapToObj(n -> new FixedNumber(n, 0)).toArray(FixedNumber[]::new);

    /** The digits. They are never {@code Long.MIN_VALUE}, so that they can be negated. */
    public final long unscaled;

    /** How many of the digits are decimals, from 0 to {@link Digits#MAX_SCALE}. */
    public final int scale;

    private FixedNumber(long unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
    }

    public static FixedNumber of(long unscaled, int scale) {
        boolean small = scale == 0 && unscaled >= 0 && unscaled < SMALL.length;
        return small ? SMALL[(int) unscaled] : new FixedNumber(unscaled, scale);
    }

    public static boolean holds(BigDecimal value) {
        return value.scale() >= 0 && value.scale() <= Digits.MAX_SCALE && value.precision() < LONG_DIGITS;
    }

    /** The digits of a value that this class {@link #holds}. {@code unscaledValue()} would make a BigInteger. */
    public static long unscaledOf(BigDecimal value) {
        return value.scaleByPowerOfTen(value.scale()).longValue();
    }

    @Override
    long asWhole(String wanted) {
        return scale == 0 ? unscaled : super.asWhole(wanted);
    }

    @Override
    public double asDouble() {
        long magnitude = Math.abs(unscaled);
        if (scale == 0 || magnitude <= MAX_EXACT_DOUBLE) {
            // Both operands are exact, so the quotient is rounded once (Clinger's fast path).
            return (double) unscaled / (double) PowersOfTen.exact(scale);
        }
        // After Eisel and Lemire: a wide product decides the rounding unless it lands on a tie.
        int leadingZeros = Long.numberOfLeadingZeros(magnitude);
        long product = PowersOfTen.multiplyToOdd(magnitude << leadingZeros, -scale);
        if ((product & 0x1FF) == 0) {
            return Double.parseDouble(toString());
        }
        double rounded = (double) (product >>> 1 | (product & 1));
        double unit = Double.longBitsToDouble((1023L + PowersOfTen.log2(-scale) + 2 - leadingZeros) << 52);
        return unscaled < 0 ? -rounded * unit : rounded * unit;
    }

    @Override
    public BigDecimal asBigDecimal() {
        return BigDecimal.valueOf(unscaled, scale);
    }

    @Override
    public boolean isInteger() {
        return scale == 0;
    }

    @Override
    public boolean isZero() {
        return unscaled == 0;
    }

    @Override
    public String toString() {
        byte[] text = new byte[Digits.ROOM];
        return new String(text, 0, Digits.write(text, 0, unscaled, scale), StandardCharsets.ISO_8859_1);
    }
}
