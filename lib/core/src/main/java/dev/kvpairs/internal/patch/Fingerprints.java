package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.util.IdentityHashMap;

/**
 * Hashes the elements of arrays for {@link Alignment}. A hash depends on how numbers are spelled, and not on the order
 * of members. Hashes only steer a diff, which still compares every pair, so a collision makes a patch longer but never
 * wrong.
 */
final class Fingerprints {
    private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

    long[] ofElements(Elements array) {
        long[] hashes = new long[array.size()];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = of(array.slot(i));
        }
        return hashes;
    }

    private long of(Object slot) {
        Object value = Slots.open(slot);
        if (!(value instanceof Container container)) {
            return mix(value instanceof String ? 1 : 2, value.toString().hashCode());
        }
        // Deep containers are remembered, or each level of a deep tree would hash everything below it again.
        Long hash = container.depth > 2 ? known.get(container) : null;
        if (hash == null) {
            hash = container instanceof Members object ? ofMembers(object) : ofArray((Elements) container);
            if (container.depth > 2) {
                known.put(container, hash);
            }
        }
        return hash;
    }

    private long ofMembers(Members object) {
        long hash = 3;
        for (int i = 0; i < object.size(); i++) {
            hash += mix(of(object.key(i)), of(object.slot(i)));
        }
        return hash;
    }

    private long ofArray(Elements array) {
        long hash = 4;
        for (int i = 0; i < array.size(); i++) {
            hash = mix(hash, of(array.slot(i)));
        }
        return hash;
    }

    private static long mix(long first, long second) {
        long mixed = (first * 0x9E3779B97F4A7C15L + second) * 0xD1342543DE82EF95L;
        return mixed ^ mixed >>> 32;
    }
}
