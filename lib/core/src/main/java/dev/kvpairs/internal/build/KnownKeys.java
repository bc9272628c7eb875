package dev.kvpairs.internal.build;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * All {@link KnownKey}s, by the key before them. A key is learned only when the same {@code String} comes twice, which
 * a literal does and one that is made at run time does not. They take about a megabyte at most: a table that has long
 * been full is dropped, so that a flood neither grows it nor keeps the application's own keys out for good.
 */
@SuppressWarnings("ReferenceEquality") // As in KnownKey.
final class KnownKeys {
    private static final int TABLE_BITS = 14;
    private static final int MAX_COUNT = 1 << (TABLE_BITS - 1);
    private static final int MAX_PROBES = 8;

    /** Only one miss in so many is looked at, which spares keys that never come again. */
    private static final int SAMPLE_ONE_IN = 8;

    private static final int MAX_REFUSALS = 8 * MAX_COUNT;
    private static final int MAX_CANDIDATE_LENGTH = KnownKey.ROOM;

    private static KnownKeys current = new KnownKeys();

    private final @Nullable KnownKey[] table = new KnownKey[1 << TABLE_BITS];
    private final @Nullable String[] candidates = new String[1024];
    private int count;
    private int refusalCount;

    private KnownKeys() {}

    /** {@code key} after {@code last}, or null if it is not known there. */
    static @Nullable KnownKey find(KnownKey last, String key) {
        int place = last.hashWith(key) >>> (Integer.SIZE - TABLE_BITS);
        KnownKey known = current.table[place];
        return known != null && known.key == key && known.previous == last ? known : current.search(last, key, place);
    }

    private @Nullable KnownKey search(KnownKey last, String key, int home) {
        for (int probe = 0; probe < MAX_PROBES; probe++) {
            int place = (home + probe) & (table.length - 1);
            KnownKey known = table[place];
            if (known == null) {
                return isWorthLearning(key) ? learn(last, key, place) : null;
            }
            if (known.key == key && known.previous == last) {
                return known;
            }
        }
        return isWorthLearning(key) ? refuse() : null;
    }

    private boolean isWorthLearning(String key) {
        if (key.length() > MAX_CANDIDATE_LENGTH || ThreadLocalRandom.current().nextInt(SAMPLE_ONE_IN) != 0) {
            return false;
        }
        int place = key.hashCode() & (candidates.length - 1);
        boolean isBack = candidates[place] == key;
        candidates[place] = key;
        return isBack;
    }

    private @Nullable KnownKey learn(KnownKey last, String key, int place) {
        if (count >= MAX_COUNT) {
            return refuse();
        }
        KnownKey known = last.followedBy(key);
        if (known != null) {
            count++;
            table[place] = known;
            // No key of a dropped table may stay within reach, and every object starts at the one START.
            if (last.next == null && last != KnownKey.START) {
                last.next = known;
            }
        }
        return known;
    }

    private @Nullable KnownKey refuse() {
        if (++refusalCount > MAX_REFUSALS) {
            current = new KnownKeys();
        }
        return null;
    }
}
