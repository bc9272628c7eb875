package dev.kvpairs.internal.tree;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The members of an object that is being put together. A repeated key keeps its first place and its last slot. */
public final class MemberList extends SlotList {
    private static final Object[] NO_MEMBERS = {};

    /** Stands where a removed key was, until the next build, so that removing moves nothing. */
    private static final Object REMOVED = new Object();

    /** The members have only been appended to, and no built object reads them. */
    private static final byte OWN = 0;

    /** A built object reads the members. Appending cannot disturb it; any other change copies first. */
    private static final byte SHARED = 1;

    /** A member has been replaced or removed, so that there may be gaps and the depth may be too high. */
    private static final byte EDITED = 2;

    private Object[] members = NO_MEMBERS;
    private int length;
    private long filter;
    private @Nullable KeyIndex index;
    private byte state = OWN;
    private int removedCount;

    public MemberList() {}

    public MemberList(Members start) {
        for (int i = 0; i < start.size(); i++) {
            put(start.key(i), start.slot(i));
        }
    }

    @Override
    public int size() {
        return length / 2 - removedCount;
    }

    @Override
    public void put(@Nullable String key, Object slot) {
        long bits = KeyIndex.filterBits(Objects.requireNonNull(key));
        note(slot);
        if ((filter & bits) == bits && replace(key, slot)) {
            return;
        }
        filter |= bits;
        int at = length;
        Object[] room = at < members.length ? members : grow(key);
        room[at + 1] = slot;
        room[at] = key;
        length = at + 2;
    }

    private Object[] grow(String key) {
        if (length == 0) {
            members = new Object[CapacityHints.of(key)];
            return members;
        }
        if (members[0] instanceof String firstKey) {
            CapacityHints.outgrown(firstKey, length);
        }
        members = Arrays.copyOf(members, 2 * length);
        return members;
    }

    /** Replaces the slot of a known key. For a new one it returns false, and the caller must append it. */
    private boolean replace(String key, Object slot) {
        int at = isLarge() ? index().add(key, length) : KeyIndex.search(members, length, key);
        if (at >= 0) {
            edit()[at + 1] = slot;
        }
        return at >= 0;
    }

    public boolean contains(String key) {
        return placeOf(key) >= 0;
    }

    private int placeOf(String key) {
        return isLarge() ? index().find(key) : KeyIndex.search(members, length, key);
    }

    public void remove(String key) {
        int at = placeOf(key);
        if (at >= 0) {
            Arrays.fill(edit(), at, at + 2, REMOVED);
            removedCount++;
            if (index != null) {
                index.remove(key);
            }
        }
    }

    private boolean isLarge() {
        return length >= KeyIndex.MAX_UNINDEXED_LENGTH;
    }

    private KeyIndex index() {
        if (index == null) {
            index = new KeyIndex(members, length);
            // From now on the index must hear of every key.
            filter = -1;
        }
        return index;
    }

    private Object[] edit() {
        if (state == SHARED) {
            members = members.clone();
        }
        state = EDITED;
        return members;
    }

    @Override
    public Members build() {
        if (state == EDITED) {
            closeGaps();
        }
        state = SHARED;
        return new Members(members, length / 2, innerDepth + 1, textLength);
    }

    private void closeGaps() {
        int kept = 0;
        innerDepth = 0;
        textLength = 0;
        removedCount = 0;
        for (int at = 0; at < length; at += 2) {
            if (members[at] instanceof String key) {
                Object slot = members[at + 1];
                members[kept++] = key;
                members[kept++] = slot;
                note(slot);
            }
        }
        Arrays.fill(members, kept, length, REMOVED);
        length = kept;
        index = null;
    }
}
