package dev.kvpairs.internal.tree;

import java.util.HashMap;
import java.util.Map;

/**
 * Finds keys among <em>members</em>: an array in which each key is followed by its slot. Small objects are searched in
 * line. Large ones get an instance, whose {@link HashMap} keeps colliding keys in a tree, so no input is quadratic.
 */
public final class KeyIndex {
    /** The longest array of members that is searched in line. */
    static final int MAX_UNINDEXED_LENGTH = 2 * 48;

    /** Final, so that an index published without a lock is seen whole. */
    private final Map<Object, Integer> places;

    KeyIndex(Object[] members, int length) {
        Map<Object, Integer> found = new HashMap<>(length);
        for (int place = 0; place < length; place += 2) {
            found.put(members[place], place);
        }
        places = found;
    }

    /** The place of {@code key} in the first {@code length} items of {@code members}, or -1. */
    static int search(Object[] members, int length, String key) {
        int hash = key.hashCode();
        for (int place = 0; place < length; place += 2) {
            if (members[place] instanceof String other && other.hashCode() == hash && other.equals(key)) {
                return place;
            }
        }
        return -1;
    }

    public static boolean hasRepeats(Object[] members) {
        if (members.length > MAX_UNINDEXED_LENGTH) {
            return 2 * new KeyIndex(members, members.length).places.size() < members.length;
        }
        long filter = 0;
        for (int place = 0; place < members.length; place += 2) {
            String key = (String) members[place];
            long bits = filterBits(key);
            if ((filter & bits) == bits && search(members, place, key) >= 0) {
                return true;
            }
            filter |= bits;
        }
        return false;
    }

    /** Two of 64 bits. A key with a bit that is not among those of the earlier keys is new, with no search. */
    public static long filterBits(String key) {
        int mixed = key.hashCode() * 0x9E3779B9;
        return 1L << (mixed >>> 26) | 1L << (mixed >>> 20);
    }

    /** The place of {@code key}, or -1. */
    int find(String key) {
        return places.getOrDefault(key, -1);
    }

    /** Records {@code place} for a new key and returns -1, or returns the place that the key has. */
    int add(String key, int place) {
        Integer known = places.putIfAbsent(key, place);
        return known == null ? -1 : known;
    }

    void remove(String key) {
        places.remove(key);
    }
}
