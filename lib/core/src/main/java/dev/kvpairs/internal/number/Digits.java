package dev.kvpairs.internal.number;

import dev.kvpairs.internal.memory.Words;
import java.nio.charset.StandardCharsets;

/**
 * Writes integers and fixed-point numbers as ASCII. Each method returns the position after its text, and stores whole
 * words, so it needs {@link #ROOM} bytes however short the text is.
 */
public final class Digits {
    /** Room for any number that this package writes, and for the overhang of its last word. */
    public static final int ROOM = 40;

    /** The largest scale for which a {@code long} holds the power of ten. */
    public static final int MAX_SCALE = 18;

    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = Words.repeat('0');

    private Digits() {}

    /** The text of {@code unscaled × 10^-scale}. */
    public static String toString(long unscaled, int scale) {
        byte[] text = new byte[ROOM];
        return new String(text, 0, write(text, 0, unscaled, scale), StandardCharsets.ISO_8859_1);
    }

    /** Writes {@code unscaled × 10^-scale} with exactly {@code scale} decimals. Not for {@code Long.MIN_VALUE}. */
    public static int write(byte[] out, int pos, long unscaled, int scale) {
        long magnitude = unscaled;
        if (unscaled < 0) {
            out[pos++] = '-';
            magnitude = -unscaled;
        }
        if (scale == 0) {
            return writeNatural(out, pos, magnitude);
        }
        long whole = 0;
        long fraction = magnitude;
        if (scale <= MAX_SCALE) {
            long unit = PowersOfTen.exact(scale);
            whole = magnitude / unit;
            fraction = magnitude - whole * unit;
        }
        pos = writeNatural(out, pos, whole);
        out[pos] = '.';
        return writePadded(out, pos + 1, fraction, scale);
    }

    /** How many digits a positive {@code value} has. */
    static int count(long value) {
        int atLeast = ((64 - Long.numberOfLeadingZeros(value)) * 1233) >>> 12; // 1233 / 4096 is log10(2).
        return value >= PowersOfTen.exact(atLeast) ? atLeast + 1 : atLeast;
    }

    static int writeNatural(byte[] out, int pos, long value) {
        if (value >= EIGHT_DIGITS) {
            return writePadded(out, pos, value, count(value));
        }
        long digits = spread(value);
        int leadingZeros = Words.firstMark(digits | 1L << 56);
        Words.put(out, pos, (digits | ZEROS) >>> (8 * leadingZeros));
        return pos + 8 - leadingZeros;
    }

    /** Writes {@code value} as exactly {@code count} digits, from 1 to 24, with zeros in front. */
    static int writePadded(byte[] out, int pos, long value, int count) {
        if (count <= 8) {
            return writeLast(out, pos, value, count);
        }
        long high = value / EIGHT_DIGITS;
        if (count <= 16) {
            pos = writeLast(out, pos, high, count - 8);
        } else {
            long top = high / EIGHT_DIGITS;
            pos = writeLast(out, pos, top, count - 16);
            pos = writeLast(out, pos, high - top * EIGHT_DIGITS, 8);
        }
        return writeLast(out, pos, value - high * EIGHT_DIGITS, 8);
    }

    private static int writeLast(byte[] out, int pos, long belowEightDigits, int count) {
        Words.put(out, pos, (spread(belowEightDigits) | ZEROS) >>> (8 * (8 - count)));
        return pos + count;
    }

    /** The eight decimal digits of {@code value}, one a byte. Each step halves every lane with one multiplication. */
    private static long spread(long value) {
        long high = (value * 109_951_163) >>> 40; // Divides by 10,000.
        long fours = high | (value - high * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | (twos - tens * 10) << 8;
    }
}
