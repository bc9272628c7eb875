package dev.kvpairs.internal.number;

import java.math.BigInteger;
import java.util.stream.LongStream;

/** Powers of ten: exact where a {@code long} holds them, and to 128 bits over the whole range of a double. */
public final class PowersOfTen {
    private static final long[] EXACT = LongStream.iterate(1, power -> power * 10)
            .limit(Digits.MAX_SCALE + 1)
            .toArray();

    private PowersOfTen() {}

    /** {@code 10^exponent}, for an exponent from 0 to 18. */
    public static long exact(int exponent) {
        return EXACT[exponent];
    }

    /** {@code floor(log2(10^exponent))}. */
    static int log2(int exponent) {
        return (exponent * 1_741_647) >> 19;
    }

    /**
     * The top word of the 192-bit product of an unsigned {@code factor} and {@code 10^exponent}, the power being
     * scaled to fill 128 bits and rounded up. The lowest bit is set if what was cut off is more than that rounding can
     * explain: the product is <em>rounded to odd</em>.
     */
    static long multiplyToOdd(long factor, int exponent) {
        int index = 2 * (exponent - Wide.MIN_EXPONENT);
        long high = Wide.TABLE[index];
        long carried = unsignedHigh(Wide.TABLE[index + 1], factor);
        long middle = high * factor + carried;
        long top = unsignedHigh(high, factor) + (Long.compareUnsigned(middle, carried) < 0 ? 1 : 0);
        return top | ((middle >>> 1) != 0 ? 1 : 0);
    }

    private static long unsignedHigh(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }

    /**
     * Holds the 128-bit powers. It is a class of its own so that a program with only integers and short decimals never
     * computes the table.
     */
    private static final class Wide {
        static final int MIN_EXPONENT = -292;
        static final int MAX_EXPONENT = 324;
        static final long[] TABLE = compute();

        private static long[] compute() {
            long[] table = new long[2 * (MAX_EXPONENT - MIN_EXPONENT + 1)];
            for (int exponent = MIN_EXPONENT, i = 0; exponent <= MAX_EXPONENT; exponent++) {
                int shift = 127 - log2(exponent);
                BigInteger dividend = BigInteger.TEN.pow(Math.max(exponent, 0)).shiftLeft(Math.max(shift, 0));
                BigInteger divisor = BigInteger.TEN.pow(Math.max(-exponent, 0)).shiftLeft(Math.max(-shift, 0));
                BigInteger roundedUp =
                        dividend.add(divisor).subtract(BigInteger.ONE).divide(divisor);
                table[i++] = roundedUp.shiftRight(64).longValue();
                table[i++] = roundedUp.longValue();
            }
            return table;
        }
    }
}
