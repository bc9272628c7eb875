package dev.kvpairs.internal.number;

import java.util.Arrays;

/**
 * Writes a finite double or float with the fewest digits that read back to it, laid out as ECMAScript does, except that
 * a whole number without exponent keeps {@code .0}. Each method needs {@link Digits#ROOM} bytes.
 */
public final class FloatingText {
    private static final int MAX_PLAIN_POINT = 21;
    private static final int MIN_PLAIN_POINT = -5;

    private FloatingText() {}

    public static int writeDouble(byte[] out, int pos, double value) {
        long bits = Double.doubleToRawLongBits(value);
        if (bits < 0) {
            out[pos++] = '-';
        }
        double magnitude = Math.abs(value);
        if (magnitude < 1e7 && (magnitude >= 1e-6 || magnitude == 0)) {
            // Prices and measurements mostly have at most eight decimals. No two numbers of up to 15 digits round to
            // the same double, so if this one reads back to the value, it is the shortest that does.
            double scaled = Math.rint(magnitude * 1e8);
            if (scaled / 1e8 == magnitude) {
                long whole = (long) magnitude;
                pos = Digits.writeNatural(out, pos, whole);
                return Digits.writeDecimals(out, pos, (long) scaled - whole * 100_000_000);
            }
        }
        return writeShortest(out, pos, bits & ((1L << 52) - 1), (int) (bits >>> 52) & 0x7FF, 52, 1023);
    }

    public static int writeFloat(byte[] out, int pos, float value) {
        if (value == 0) {
            return writeDouble(out, pos, value);
        }
        int bits = Float.floatToRawIntBits(value);
        if (bits < 0) {
            out[pos++] = '-';
        }
        return writeShortest(out, pos, bits & ((1 << 23) - 1), (bits >>> 23) & 0xFF, 23, 127);
    }

    /** Writes a double exactly as ECMAScript does, which has no {@code .0} and no negative zero. */
    public static int writeEcmaScript(byte[] out, int pos, double value) {
        int end = writeDouble(out, pos, value == 0 ? 0 : value);
        return out[end - 2] == '.' && out[end - 1] == '0' ? end - 2 : end;
    }

    private static int writeShortest(byte[] out, int pos, long fraction, int biased, int fractionBits, int bias) {
        long c = biased == 0 ? fraction : fraction | 1L << fractionBits;
        int q = Math.max(biased, 1) - bias - fractionBits;
        boolean lopsided = fraction == 0 && biased > 1;
        int exponent = Schubfach.exponent(q, lopsided);
        long digits = Schubfach.digits(c, q, lopsided, exponent);
        while (digits % 10 == 0) {
            digits /= 10;
            exponent++;
        }
        return layOut(out, pos, digits, exponent);
    }

    private static int layOut(byte[] out, int pos, long digits, int exponent) {
        int count = Digits.count(digits);
        int point = count + exponent;
        if (point < MIN_PLAIN_POINT || point > MAX_PLAIN_POINT) {
            pos = Digits.write(out, pos, digits, count - 1);
            out[pos++] = 'e';
            out[pos++] = (byte) (point > 0 ? '+' : '-');
            return Digits.writeNatural(out, pos, Math.abs(point - 1));
        }
        if (exponent < 0) {
            return Digits.write(out, pos, digits, -exponent);
        }
        pos = Digits.writeNatural(out, pos, digits);
        Arrays.fill(out, pos, pos + exponent + 2, (byte) '0');
        out[pos + exponent] = '.';
        return pos + exponent + 2;
    }
}
