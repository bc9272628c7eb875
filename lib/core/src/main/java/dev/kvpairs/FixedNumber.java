package dev.kvpairs;

import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.NearestDouble;
import java.math.BigDecimal;
import java.util.stream.LongStream;

/** {@code unscaled × 10^-scale}, written with exactly {@code scale} decimals: nearly every integer and decimal. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
final class FixedNumber extends JsonNumber {
    private static final FixedNumber[] SMALL =
            LongStream.range(0, 1024).mapToObj(n -> new FixedNumber(n, 0)).toArray(FixedNumber[]::new);

    /** Never {@code Long.MIN_VALUE}, so that it can be negated. */
    final long unscaled;

    /** From 0 to {@link Digits#MAX_SCALE}. */
    final int scale;

    private FixedNumber(long unscaled, int scale) {
        this.unscaled = unscaled;
        this.scale = scale;
    }

    static FixedNumber of(long unscaled, int scale) {
        boolean small = scale == 0 && unscaled >= 0 && unscaled < SMALL.length;
        return small ? SMALL[(int) unscaled] : new FixedNumber(unscaled, scale);
    }

    static boolean holds(BigDecimal value) {
        return value.scale() >= 0 && value.scale() <= Digits.MAX_SCALE && value.precision() < LONG_DIGITS;
    }

    /** For a value that this class {@link #holds}. Unlike {@code unscaledValue()}, this makes no {@code BigInteger}. */
    static long unscaledOf(BigDecimal value) {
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
    boolean isZero() {
        return unscaled == 0;
    }

    @Override
    public String toString() {
        return Digits.toString(unscaled, scale);
    }
}
