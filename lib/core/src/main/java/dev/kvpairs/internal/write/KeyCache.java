package dev.kvpairs.internal.write;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A cache of recent short keys in their encoded form. Keys are matched by identity, which works for literals and for
 * decoded keys, as the decoder shares those. Each {@link Output} has its own cache, so threads share nothing. A key may
 * lie in either entry of a pair, so two that collide do not evict each other.
 */
@SuppressWarnings("ReferenceEquality") // Comparing the text would cost as much as encoding it.
final class KeyCache {
    private static final int ENTRY_COUNT = 1024;

    /**
     * Only one miss in so many is stored, so that keys which never come again cost little. The number is prime, so that
     * each key of a repeating sequence gets its turn.
     */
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

    /** Notes that {@code key} was not found, and now and then stores it. */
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
