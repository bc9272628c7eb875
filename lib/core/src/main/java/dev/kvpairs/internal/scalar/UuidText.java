package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.memory.Words;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** UUIDs in their one text form, of 8, 4, 4, 4 and 12 hexadecimal digits. */
final class UuidText {
    private static final int LENGTH = 36;

    /** The value of each ASCII character as a hexadecimal digit, or -1. */
    private static final byte[] DIGIT_VALUES = new byte[128];

    static {
        for (int c = 0; c < DIGIT_VALUES.length; c++) {
            DIGIT_VALUES[c] = (byte) Character.digit(c, 16);
        }
    }

    private UuidText() {}

    static int print(byte[] out, int pos, UUID uuid) {
        long high = uuid.getMostSignificantBits();
        long low = uuid.getLeastSignificantBits();
        Words.put(out, pos, digitsOf(high >>> 32));
        printTwoGroups(out, pos + 8, digitsOf(high & 0xFFFFFFFFL));
        printTwoGroups(out, pos + 18, digitsOf(low >>> 32));
        Words.put(out, pos + 28, digitsOf(low & 0xFFFFFFFFL));
        return pos + LENGTH;
    }

    private static void printTwoGroups(byte[] out, int pos, long digits) {
        Words.put(out, pos, digits << 8 | '-');
        Words.put(out, pos + 5, digits >>> 32 << 8 | '-');
    }

    /** The eight hexadecimal digits of 32 {@code bits}, as a word. */
    private static long digitsOf(long bits) {
        long spread = (bits | bits << 16) & 0x0000FFFF0000FFFFL;
        spread = (spread | spread << 8) & 0x00FF00FF00FF00FFL;
        spread = (spread | spread << 4) & Words.repeat(0x0F);
        // Adding six carries a digit above nine into the next bit, which marks the digits that become letters.
        long letters = (spread + Words.repeat(6)) >>> 4 & Words.repeat(1);
        return Long.reverseBytes(spread + Words.repeat('0') + letters * ('a' - '0' - 10));
    }

    /** Null for any other text. The JDK's own parser also takes shorter groups, and signs in them. */
    static @Nullable UUID parse(String text) {
        if (text.length() != LENGTH
                || text.charAt(8) != '-'
                || text.charAt(13) != '-'
                || text.charAt(18) != '-'
                || text.charAt(23) != '-') {
            return null;
        }
        long a = valueOf(text, 0, 8);
        long b = valueOf(text, 9, 13);
        long c = valueOf(text, 14, 18);
        long d = valueOf(text, 19, 23);
        long e = valueOf(text, 24, LENGTH);
        return (a | b | c | d | e) < 0 ? null : new UUID(a << 32 | b << 16 | c, d << 48 | e);
    }

    /** Negative if one of the characters is no digit. */
    private static long valueOf(String text, int from, int to) {
        long value = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            value = value << 4 | (c < DIGIT_VALUES.length ? DIGIT_VALUES[c] : -1);
        }
        return value;
    }
}
