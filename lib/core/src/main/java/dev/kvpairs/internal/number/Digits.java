package dev.kvpairs.internal.number;

import dev.kvpairs.internal.memory.Words;

/**
 * Writes and reads integers and fixed-point numbers as ASCII. Each method that writes returns the position after its
 * text. It stores whole words, so it needs {@link #ROOM} bytes however short the text is.
 */
public final class Digits {
    /** Room for any number that this package writes, and for the overhang of its last word. */
    public static final int ROOM = 40;

    /** The largest scale for which a {@code long} holds the power of ten. */
    public static final int MAX_SCALE = 18;

    private static final int EIGHT_DIGITS = 100_000_000;
    private static final long ZEROS = Words.repeat('0');

    /** The text of each small number, with its length in the fourth byte. */
    private static final int[] BELOW_1000 = new int[1000];

    static {
        for (int n = 0; n < BELOW_1000.length; n++) {
            String text = Integer.toString(n);
            BELOW_1000[n] = (int) Words.of(text) | text.length() << 24;
        }
    }

    private Digits() {}

    /**
     * Writes {@code unscaled × 10^-scale} with exactly {@code scale} decimals. The caller must not pass {@code
     * Long.MIN_VALUE}, which cannot be negated.
     */
    public static int write(byte[] out, int pos, long unscaled, int scale) {
        long magnitude = unscaled;
        if (unscaled < 0) {
            out[pos++] = '-';
            magnitude = -unscaled;
        }
        if (scale == 0) {
            return writeNatural(out, pos, magnitude);
        }
        if (magnitude < EIGHT_DIGITS && scale < 8) {
            return writeShortDecimal(out, pos, magnitude, scale);
        }
        long whole = scale <= MAX_SCALE ? magnitude / PowersOfTen.exact(scale) : 0;
        pos = writeNatural(out, pos, whole);
        out[pos] = '.';
        return writePadded(out, pos + 1, whole == 0 ? magnitude : magnitude - whole * PowersOfTen.exact(scale), scale);
    }

    /** Writes a decimal of up to eight digits, as most money is. They fit one word, so no division finds the point. */
    private static int writeShortDecimal(byte[] out, int pos, long magnitude, int scale) {
        long digits = spread(magnitude);
        int wholeBits = 8 * (8 - scale);
        int leadingZeros = Words.firstMark(digits | 1L << (wholeBits - 8));
        Words.put(out, pos, (digits | ZEROS) >>> (8 * leadingZeros));
        int end = pos + 9 - leadingZeros;
        Words.put(out, end - scale - 1, (digits | ZEROS) >>> wholeBits << 8 | '.');
        return end;
    }

    /** Marks, as {@link Words} does, the bytes of {@code word} that are not digits. */
    public static long markOthers(long word) {
        return ((word + Words.repeat(0x7F - '9')) | (word - ZEROS)) & Words.repeat(0x80);
    }

    /** The value of the first {@code count} bytes of {@code word}, from 1 to 8, which are digits. */
    public static long read(long word, int count) {
        long digits = (word & Words.repeat(0x0F)) << (8 * (8 - count));
        long twos = (digits * (10 << 8 | 1)) >>> 8 & 0x00FF00FF00FF00FFL;
        long fours = (twos * (100 << 16 | 1)) >>> 16 & 0x0000FFFF0000FFFFL;
        return (fours * (10_000L << 32 | 1)) >>> 32;
    }

    /** How many digits a positive {@code value} has. */
    static int count(long value) {
        int atLeast = ((64 - Long.numberOfLeadingZeros(value)) * 1233) >>> 12; // 1233 / 4096 is log10(2).
        return value >= PowersOfTen.exact(atLeast) ? atLeast + 1 : atLeast;
    }

    static int writeNatural(byte[] out, int pos, long value) {
        if (value < BELOW_1000.length) {
            long text = BELOW_1000[(int) value];
            Words.put(out, pos, text);
            return pos + (int) (text >>> 24);
        }
        return value < EIGHT_DIGITS ? writeShortNatural(out, pos, value) : writeLongNatural(out, pos, value);
    }

    private static int writeShortNatural(byte[] out, int pos, long positive) {
        long digits = spread(positive);
        int leadingZeros = Words.firstMark(digits);
        Words.put(out, pos, (digits | ZEROS) >>> (8 * leadingZeros));
        return pos + 8 - leadingZeros;
    }

    private static int writeLongNatural(byte[] out, int pos, long value) {
        long high = value / EIGHT_DIGITS;
        return writeLast(out, writeNatural(out, pos, high), value - high * EIGHT_DIGITS, 8);
    }

    /** Writes a point and eight decimals, less the zeros at their end. One decimal always stays. */
    static int writeDecimals(byte[] out, int pos, long hundredMillionths) {
        long digits = spread(hundredMillionths);
        out[pos] = '.';
        Words.put(out, pos + 1, digits | ZEROS);
        return pos + 9 - (Long.numberOfLeadingZeros(digits | 1) >>> 3);
    }

    /** Writes {@code value} as exactly {@code count} digits, from 1 to 24, with zeros in front. */
    public static int writePadded(byte[] out, int pos, long value, int count) {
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

    /**
     * The eight decimal digits of {@code value}, one in each byte. The digits are split into two groups of four, then
     * four pairs, then single digits, and each split takes one multiplication for all groups.
     */
    private static long spread(long value) {
        long high = (value * 109_951_163) >>> 40; // Divides by 10,000.
        long fours = high | (value - high * 10_000) << 32;
        long hundreds = ((fours * 10_486) >>> 20) & 0x0000007F0000007FL;
        long twos = hundreds | (fours - hundreds * 100) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F000F000F000FL;
        return tens | (twos - tens * 10) << 8;
    }
}
