package dev.kvpairs.internal.write;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Recent short keys, encoded. Keys are matched by identity, as literals and decoded keys can be. Each {@link Output} has
 * its own cache, so threads share nothing. A key may lie in either entry of a pair, so two that collide do not evict
 * each other.
 */
@SuppressWarnings("ReferenceEquality") // Comparing the text would cost as much as encoding it.
final class KeyCache {
    private static final int ENTRY_COUNT = 1024;

    /** Only one miss in so many is stored, which spares keys that never come again. A prime gives all their turn. */
    private static final int STORES_ONE_IN = 13;

    private static final EncodedKey VACANT = EncodedKey.of("");

    private final EncodedKey[] entries = new EncodedKey[ENTRY_COUNT];
    private int missCount;

    KeyCache() {
        Arrays.fill(entries, VACANT);
    }

    @Nullable
    EncodedKey find(String key) {
        int place = key.hashCode() & (ENTRY_COUNT - 1);
        EncodedKey entry = entries[place];
        if (entry.name() == key) {
            return entry;
        }
        entry = entries[place ^ 1];
        return entry.name() == key ? entry : null;
    }

    /** Hears of a key that was not found. */
    void offer(String key) {
        // Codecs share the cache, so it holds only keys that all of them write alike.
        if (++missCount % STORES_ONE_IN == 0
                && key.length() <= EncodedKey.MAX_SHORT_LENGTH
                && Escapes.isAlwaysPlain(key)) {
            int place = key.hashCode() & (ENTRY_COUNT - 1);
            entries[entries[place] == VACANT ? place : place ^ (missCount % 3 & 1)] = EncodedKey.of(key);
        }
    }
}
