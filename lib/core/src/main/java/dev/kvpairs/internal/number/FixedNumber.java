package dev.kvpairs.internal.number;

import java.math.BigDecimal;
import java.util.stream.LongStream;

/** {@code unscaled × 10^-scale}, written with exactly {@code scale} decimals: nearly every integer and decimal. */
public final class FixedNumber extends Numeral {
    private static final FixedNumber[] SMALL =
            LongStream.range(0, 1024).mapToObj(n -> new FixedNumber(n, 0)).toArray(FixedNumber[]::new);

    /** It is never {@code Long.MIN_VALUE}, so that it can be negated. */
    public final long unscaled;

    /** From 0 to {@link Digits#MAX_SCALE}. */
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
        return NearestDouble.of(unscaled, scale);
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
        return Digits.toString(unscaled, scale);
    }
}
