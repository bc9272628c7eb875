package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of recent short keys, each with a gap before it and a colon after it. Keys are matched by identity, as
 * literals and decoded keys can be. Each {@link Output} has its own cache, so threads share nothing. A key may lie in
 * either entry of a pair, so two that collide do not evict each other.
 */
@SuppressWarnings("ReferenceEquality") // Equal text would cost a comparison.
final class KeyCache {
    /** The bytes of an entry. A copy may move them all, so it needs this much room. */
    static final int ENTRY_SIZE = 32;

    private static final int ENTRY_COUNT = 1024;

    /** Only one miss in so many is stored, which spares keys that never come again. A prime, so all get their turn. */
    private static final int STORES_ONE_IN = 13;

    private static final Entry VACANT = new Entry();

    /** Fields, where an array would cost a bounds check for each word. */
    static final class Entry {
        private @Nullable String key;
        private int length;
        private long word0;
        private long word1;
        private long word2;
        private long word3;

        /** Copies the bytes to {@code pos} with {@code before} in the gap, and returns the position after them. */
        int copyTo(byte[] out, int pos, char before) {
            Words.put(out, pos, word0 | before);
            Words.put(out, pos + 8, word1);
            if (length > 16) {
                Words.put(out, pos + 16, word2);
                Words.put(out, pos + 24, word3);
            }
            return pos + length;
        }
    }

    private final Entry[] entries = new Entry[ENTRY_COUNT];
    private int missCount;

    KeyCache() {
        Arrays.fill(entries, VACANT);
    }

    @Nullable
    Entry find(String key) {
        int place = placeOf(key);
        Entry entry = entries[place];
        if (entry.key == key) {
            return entry;
        }
        entry = entries[place ^ 1];
        return entry.key == key ? entry : null;
    }

    /** Offers a key that was not found, and has been written as the {@code length} bytes at {@code pos}. */
    void offer(String key, byte[] out, int pos, int length) {
        // Codecs share the cache, so it holds only what all of them write alike.
        if (++missCount % STORES_ONE_IN != 0 || !Escapes.isAlwaysPlain(key)) {
            return;
        }
        int place = placeOf(key);
        if (entries[place] != VACANT) {
            place ^= missCount % 3 & 1;
        }
        if (entries[place] == VACANT) {
            entries[place] = new Entry();
        }
        Entry entry = entries[place];
        entry.key = key;
        entry.length = length;
        entry.word0 = Words.get(out, pos) & ~0xFFL;
        entry.word1 = Words.get(out, pos + 8);
        entry.word2 = Words.get(out, pos + 16);
        entry.word3 = Words.get(out, pos + 24);
    }

    private static int placeOf(String key) {
        return key.hashCode() & (ENTRY_COUNT - 1);
    }
}
