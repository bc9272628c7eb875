package dev.kvpairs.internal.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Encodes and decodes UTF-8. A lone surrogate gets the three bytes that its number would have,
 * so that a Java String passes through unchanged. Code that reads a user's bytes refuses those sequences.
 */
public final class Utf8 {
    /** What {@link #decode} returns for bytes that are not UTF-8. */
    public static final int MALFORMED = -1;

    /** What {@link #decode} returns when the input ends inside a character. */
    public static final int CUT_OFF = -2;

    /** A byte that UTF-8 never has. It stands for what was malformed in another encoding. */
    public static final byte NEVER = (byte) 0xFF;

    public static final int BYTE_ORDER_MARK = 0xFEFF;

    private Utf8() {}

    public static int length(int codePoint) {
        if (codePoint < 0x800) {
            return codePoint < 0x80 ? 1 : 2;
        }
        return codePoint < 0x10000 ? 3 : 4;
    }

    public static boolean isContinuation(byte b) {
        return (b & 0xC0) == 0x80;
    }

    public static boolean isSurrogate(int codePoint) {
        return codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE;
    }

    /** Writes one character and returns the position after it. */
    public static int write(byte[] out, int pos, int codePoint) {
        if (codePoint < 0x80) {
            out[pos] = (byte) codePoint;
            return pos + 1;
        }
        if (codePoint < 0x800) {
            out[pos++] = (byte) (0xC0 | codePoint >> 6);
        } else {
            if (codePoint < 0x10000) {
                out[pos++] = (byte) (0xE0 | codePoint >> 12);
            } else {
                out[pos++] = (byte) (0xF0 | codePoint >> 18);
                out[pos++] = continuation(codePoint >> 12);
            }
            out[pos++] = continuation(codePoint >> 6);
        }
        out[pos] = continuation(codePoint);
        return pos + 1;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }

    /** The character at {@code pos}, {@link #MALFORMED} or {@link #CUT_OFF}. */
    public static int decode(byte[] bytes, int pos, int end) {
        int lead = bytes[pos] & 0xFF;
        if (lead < 0x80) {
            return lead;
        }
        if (lead < 0xC2 || lead > 0xF4) {
            return MALFORMED;
        }
        int length = Integer.numberOfLeadingZeros(~lead << 24);
        int codePoint = lead & (0x7F >> length);
        for (int i = pos + 1; i < pos + length; i++) {
            if (i >= end) {
                return CUT_OFF;
            }
            if (!isContinuation(bytes[i])) {
                return MALFORMED;
            }
            codePoint = codePoint << 6 | (bytes[i] & 0x3F);
        }
        return length(codePoint) == length && codePoint <= Character.MAX_CODE_POINT ? codePoint : MALFORMED;
    }

    /**
     * A faster {@link #decode} for a character of two or three bytes that is no surrogate. For anything else, and
     * within two bytes of the end, the result is negative.
     */
    public static int decodeCommon(byte[] bytes, int pos, int end) {
        if (end - pos < 3 || bytes[pos] >= 0 || !isContinuation(bytes[pos + 1])) {
            return MALFORMED;
        }
        int lead = bytes[pos] & 0xFF;
        int c = (lead & 0x1F) << 6 | (bytes[pos + 1] & 0x3F);
        if (lead < 0xE0) {
            return lead >= 0xC2 ? c : MALFORMED;
        }
        c = c << 6 | (bytes[pos + 2] & 0x3F);
        return lead < 0xF0 && isContinuation(bytes[pos + 2]) && c >= 0x800 && !isSurrogate(c) ? c : MALFORMED;
    }

    /** Encodes {@code text} and keeps its lone surrogates, for each of which the JDK would write {@code ?}. */
    public static byte[] encode(String text) {
        if (indexOfLoneSurrogate(text) < 0) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        byte[] bytes = new byte[Math.multiplyExact(3, text.length())];
        int pos = 0;
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            pos = write(bytes, pos, codePoint);
            i += Character.charCount(codePoint);
        }
        return Arrays.copyOf(bytes, pos);
    }

    /**
     * Converts {@code bytes} to UTF-8. At the first byte that is not valid in the charset, the result ends with {@link
     * #NEVER}, so that the decoder reports the fault in its place.
     */
    public static byte[] convert(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer chars = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean whole = decoder.decode(ByteBuffer.wrap(bytes), chars, true).isUnderflow()
                && decoder.flush(chars).isUnderflow();
        byte[] utf8 = encode(chars.flip().toString());
        if (whole) {
            return utf8;
        }
        byte[] marked = Arrays.copyOf(utf8, utf8.length + 1);
        marked[utf8.length] = NEVER;
        return marked;
    }

    /** The place of the first surrogate in {@code text} that is not half of a pair, or -1. */
    public static int indexOfLoneSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i)) && isLone(text, i)) {
                return i;
            }
        }
        return -1;
    }

    private static boolean isLone(String text, int index) {
        return Character.isHighSurrogate(text.charAt(index))
                ? isSurrogate(text.codePointAt(index))
                : isSurrogate(text.codePointBefore(index + 1));
    }

    /** Decodes the lowest three bytes of {@code word} as one character, or returns -1 if they are not one. */
    public static int decodeThree(int word) {
        int c = (word & 0x0F) << 12 | (word & 0x3F00) >> 2 | (word >> 16 & 0x3F);
        return (word & 0xC0C0F0) == 0x8080E0 && c >= 0x800 && !isSurrogate(c) ? c : -1;
    }
}
