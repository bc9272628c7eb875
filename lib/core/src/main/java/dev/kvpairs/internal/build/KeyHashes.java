package dev.kvpairs.internal.build;

import java.util.Objects;

/**
 * The hash codes of an object's keys, once it has had one that is not a {@link KnownKey}. That is enough to know that a
 * key is new. On any doubt the object goes on as a list of members, which can tell, and which no keys make slow.
 */
final class KeyHashes {
    private static final int MAX_PROBES = 32;

    /** Open addressing. No hash in it is 0. */
    private int[] table = new int[32];

    private int count;
    private int latest;

    /** Starts with {@code last} and the keys before it. */
    KeyHashes(KnownKey last) {
        for (KnownKey known = last; known.previous != null; known = known.previous) {
            add(Objects.requireNonNull(known.key));
        }
    }

    /** False if {@code key} may have been added before. */
    boolean add(String key) {
        if (2 * ++count > table.length) {
            grow();
        }
        latest = place(table, key.hashCode() * 0x9E3779B9 | 1, MAX_PROBES);
        return latest >= 0;
    }

    void removeLatest() {
        table[latest] = 0;
        count--;
    }

    private void grow() {
        int[] larger = new int[4 * table.length];
        for (int hash : table) {
            if (hash != 0) {
                place(larger, hash, larger.length);
            }
        }
        table = larger;
    }

    /** Where it went, or -1. */
    private static int place(int[] table, int hash, int maxProbes) {
        int at = hash >>> Integer.numberOfLeadingZeros(table.length - 1);
        for (int probe = 0; probe < maxProbes && table[at] != hash; probe++) {
            if (table[at] == 0) {
                table[at] = hash;
                return at;
            }
            at = (at + 1) & (table.length - 1);
        }
        return -1;
    }
}
