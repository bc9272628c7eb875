package dev.kvpairs.internal.number;

/** The double nearest to a fixed-point number, without going through text. */
public final class NearestDouble {
    private static final long MAX_EXACT = 1L << 53;

    private NearestDouble() {}

    /** The double nearest to {@code unscaled × 10^-scale}, for a scale from 0 to {@link Digits#MAX_SCALE}. */
    public static double of(long unscaled, int scale) {
        long magnitude = Math.abs(unscaled);
        if (scale == 0 || magnitude <= MAX_EXACT) {
            // Both operands are exact, so the quotient is rounded once (Clinger's fast path).
            return (double) unscaled / (double) PowersOfTen.exact(scale);
        }
        // After Eisel and Lemire: a wide product decides the rounding unless it lands on a tie.
        int leadingZeros = Long.numberOfLeadingZeros(magnitude);
        long product = PowersOfTen.multiplyToOdd(magnitude << leadingZeros, -scale);
        if ((product & 0x1FF) == 0) {
            return Double.parseDouble(Digits.toString(unscaled, scale));
        }
        double rounded = (double) (product >>> 1 | (product & 1));
        double unit = Double.longBitsToDouble((1023L + PowersOfTen.log2(-scale) + 2 - leadingZeros) << 52);
        return unscaled < 0 ? -rounded * unit : rounded * unit;
    }
}
