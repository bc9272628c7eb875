package dev.kvpairs.internal.write;

import dev.kvpairs.internal.encoding.Utf8;
import java.util.Arrays;

/** Which characters of a string are escaped, and how. */
public final class Escapes {
    // The reasons why a char cannot simply be copied as one byte. Each is a bit, which an option puts in force.
    private static final byte ALWAYS = 1;
    private static final byte FOR_SLASH = 2;
    private static final byte FOR_HTML = 4;

    /**
     * The reason for each char, or 0. The table covers all chars, because testing a char's range first costs 5% of the
     * time to encode.
     */
    private static final byte[] REASONS = reasons();

    /** Escapes only what JSON demands, and lone surrogates. */
    public static final Escapes MINIMAL = new Escapes(false, false, false, false);

    /** The most bytes that one {@code char} can take. */
    static final int MAX_BYTES_PER_CHAR = 6;

    private static final String HEX = "0123456789abcdef";
    private static final int LINE_SEPARATOR = 0x2028;
    private static final int PARAGRAPH_SEPARATOR = 0x2029;

    private final int reasonsInForce;
    private final int highestRaw;
    private final boolean htmlSafe;

    public Escapes(boolean ascii, boolean latin1, boolean escapeSlash, boolean htmlSafe) {
        this.reasonsInForce = ALWAYS | (escapeSlash ? FOR_SLASH : 0) | (htmlSafe ? FOR_HTML : 0);
        this.highestRaw = ascii ? 0x7F : latin1 ? 0xFF : Character.MAX_CODE_POINT;
        this.htmlSafe = htmlSafe;
    }

    private static byte[] reasons() {
        byte[] reasons = new byte[Character.MAX_VALUE + 1];
        Arrays.fill(reasons, 0, ' ', ALWAYS);
        Arrays.fill(reasons, 0x80, reasons.length, ALWAYS);
        reasons['"'] = reasons['\\'] = ALWAYS;
        reasons['/'] = FOR_SLASH;
        reasons['<'] = reasons['>'] = reasons['&'] = reasons['\''] = FOR_HTML;
        return reasons;
    }

    boolean isMinimal() {
        return reasonsInForce == ALWAYS && highestRaw == Character.MAX_CODE_POINT;
    }

    /** Whether {@code text} is written as it is, a byte for each char, under every option. */
    public static boolean isAlwaysPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (REASONS[text.charAt(i)] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Writes the first {@code count} of {@code chars}, and returns the position after them. */
    int write(byte[] out, int pos, char[] chars, int count) {
        int plainEnd = copyPlain(out, pos, chars, 0, count);
        return plainEnd == count ? pos + count : writeFrom(plainEnd, out, pos + plainEnd, chars, count);
    }

    /**
     * Copies {@code chars[i]} to {@code out[offset + i]}, and returns the first {@code i} whose char needs an escape or
     * several bytes.
     */
    private int copyPlain(byte[] out, int offset, char[] chars, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = chars[i];
            if ((REASONS[c] & reasonsInForce) != 0) {
                return i;
            }
            out[offset + i] = (byte) c;
        }
        return to;
    }

    private int writeFrom(int special, byte[] out, int pos, char[] chars, int count) {
        int i = special;
        while (i < count) {
            int codePoint = Character.codePointAt(chars, i, count);
            pos = isRaw(codePoint) ? Utf8.write(out, pos, codePoint) : writeEscape(out, pos, codePoint);
            i += Character.charCount(codePoint);
            if (i < count && chars[i] < 0x80) {
                int plainEnd = copyPlain(out, pos - i, chars, i, count);
                pos += plainEnd - i;
                i = plainEnd;
            }
        }
        return pos;
    }

    private boolean isRaw(int codePoint) {
        return codePoint >= 0x80
                && codePoint <= highestRaw
                && !Utf8.isSurrogate(codePoint)
                && !(htmlSafe && (codePoint == LINE_SEPARATOR || codePoint == PARAGRAPH_SEPARATOR));
    }

    private static int writeEscape(byte[] out, int pos, int codePoint) {
        int letter = switch (codePoint) {
            case '"', '\\', '/' -> codePoint;
            case '\b' -> 'b';
            case '\f' -> 'f';
            case '\n' -> 'n';
            case '\r' -> 'r';
            case '\t' -> 't';
            default -> 0;
        };
        if (letter != 0) {
            out[pos] = '\\';
            out[pos + 1] = (byte) letter;
            return pos + 2;
        }
        if (Character.isBmpCodePoint(codePoint)) {
            return writeHex(out, pos, codePoint);
        }
        return writeHex(out, writeHex(out, pos, Character.highSurrogate(codePoint)), Character.lowSurrogate(codePoint));
    }

    private static int writeHex(byte[] out, int pos, int unit) {
        out[pos++] = '\\';
        out[pos++] = 'u';
        for (int shift = 12; shift >= 0; shift -= 4) {
            out[pos++] = (byte) HEX.charAt(unit >> shift & 0xF);
        }
        return pos;
    }
}
