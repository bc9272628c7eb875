package dev.kvpairs.internal.number;

/**
 * The shortest decimal that reads back to the binary number {@code c × 2^q}, by Raffaello Giulietti's Schubfach
 * algorithm. It picks the power of ten at which the number's rounding interval holds at least one integer and at most
 * one multiple of ten; the answer is that multiple if there is one, and otherwise the nearest integer.
 *
 * <p>{@code lopsided} says that {@code c} is a power of two whose lower neighbour is half as far as its upper one.
 */
final class Schubfach {
    private Schubfach() {}

    /** The power of ten: {@code floor(log10(width of the rounding interval))}. */
    static int exponent(int q, boolean lopsided) {
        return (q * 1_262_611 - (lopsided ? 524_031 : 0)) >> 22;
    }

    /** The digits at that {@code exponent}. They may end in zeros. */
    static long digits(long c, int q, boolean lopsided, int exponent) {
        // The value and the ends of its interval are in quarters of a unit. Ties round to even, so the interval of an
        // odd c excludes its ends.
        int shift = q + PowersOfTen.log2(-exponent) + 1;
        long value = PowersOfTen.multiplyToOdd((4 * c) << shift, -exponent);
        long lowest = PowersOfTen.multiplyToOdd((4 * c - (lopsided ? 1 : 2)) << shift, -exponent) + (c & 1);
        long highest = PowersOfTen.multiplyToOdd((4 * c + 2) << shift, -exponent) - (c & 1);

        long below = value >> 2;
        if (below >= 10) {
            long tenBelow = below / 10 * 10;
            if (lowest <= 4 * tenBelow) {
                return tenBelow;
            }
            if (4 * (tenBelow + 10) <= highest) {
                return tenBelow + 10;
            }
        }
        boolean belowFits = lowest <= 4 * below;
        boolean aboveFits = 4 * (below + 1) <= highest;
        if (belowFits != aboveFits) {
            return belowFits ? below : below + 1;
        }
        long pastMiddle = value - (4 * below + 2);
        return pastMiddle > 0 || (pastMiddle == 0 && (below & 1) == 1) ? below + 1 : below;
    }
}
