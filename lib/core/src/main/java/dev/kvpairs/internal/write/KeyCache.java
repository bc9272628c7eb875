package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;

/**
 * The encoded bytes of recent short keys, matched by identity and overwritten on a miss. Each {@link Output} has its
 * own, so threads share nothing, and a miss allocates nothing.
 */
final class KeyCache {
    /** The bytes of an entry. A copy moves them all, so it needs this much room. */
    static final int ENTRY_SIZE = 32;

    private static final int ENTRY_COUNT = 1024;

    private final String[] keys = new String[ENTRY_COUNT];
    private final long[] words = new long[ENTRY_COUNT * 4];

    /** For each entry, its length in the low byte and above that the {@link Escapes#id} it was written with. */
    private final int[] stamps = new int[ENTRY_COUNT];

    /** Copies the bytes of {@code key} to {@code pos} and returns their count, or 0 on a miss. */
    @SuppressWarnings("ReferenceEquality") // Literal keys are interned, and equal text would cost a comparison.
    int copy(String key, Escapes escapes, byte[] out, int pos) {
        int entry = entryOf(key);
        int stamp = stamps[entry];
        if (keys[entry] != key || stamp >>> 8 != escapes.id) {
            return 0;
        }
        int length = stamp & 0xFF;
        Words.put(out, pos, words[4 * entry]);
        Words.put(out, pos + 8, words[4 * entry + 1]);
        if (length > 16) {
            Words.put(out, pos + 16, words[4 * entry + 2]);
            Words.put(out, pos + 24, words[4 * entry + 3]);
        }
        return length;
    }

    /** Remembers that {@code key} was written as the {@code length} bytes at {@code pos}. */
    void store(String key, Escapes escapes, byte[] out, int pos, int length) {
        int entry = entryOf(key);
        keys[entry] = key;
        stamps[entry] = escapes.id << 8 | length;
        for (int i = 0; i < 4; i++) {
            words[4 * entry + i] = Words.get(out, pos + 8 * i);
        }
    }

    private static int entryOf(String key) {
        int hash = key.hashCode();
        return (hash ^ hash >>> 10) & (ENTRY_COUNT - 1);
    }
}
