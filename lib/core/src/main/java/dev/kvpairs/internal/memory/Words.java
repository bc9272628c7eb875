package dev.kvpairs.internal.memory;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time. A word is little-endian, so its lowest byte is the first in the array.
 *
 * <p>The tests return <em>marks</em>: a word with the high bit set in each byte that matches. A borrow can mark bytes
 * after the first match too, so only the first mark, and whether there is one, mean anything.
 */
public final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Words() {}

    public static long get(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static void put(byte[] bytes, int index, long word) {
        LONGS.set(bytes, index, word);
    }

    /** A word with {@code b} in every byte. */
    public static long repeat(int b) {
        return ONES * b;
    }

    /** The word that starts with {@code ascii}, of at most eight characters, and has zeros after it. */
    public static long of(String ascii) {
        long word = 0;
        for (int i = 0; i < ascii.length(); i++) {
            word |= (long) ascii.charAt(i) << (8 * i);
        }
        return word;
    }

    /** Marks the bytes that are not ASCII or are below {@code bound}. */
    public static long markBelowOrNonAscii(long word, int bound) {
        return ((word - repeat(bound)) | word) & HIGH_BITS;
    }

    /** Marks the bytes that end a run of plain text in a string: quote, backslash, control or not ASCII. */
    public static long markNonPlain(long word) {
        long quotes = (word ^ repeat('"')) - ONES;
        long backslashes = (word ^ repeat('\\')) - ONES;
        return (quotes | backslashes | (word - repeat(' ')) | word) & HIGH_BITS;
    }

    /** The place of the first byte that is not zero, or 8. */
    public static int firstMark(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** The bytes of {@code word} up to and with the first mark, and zeros after them. */
    public static long throughFirstMark(long word, long marks) {
        return word & (marks ^ (marks - 1));
    }
}
