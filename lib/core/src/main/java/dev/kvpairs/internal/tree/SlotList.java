package dev.kvpairs.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Collects the members of an object, by {@link #put} and {@link #toMembers}, or else the elements of an array, by
 * {@link #add} and {@link #toElements}. A container that has been made shares the list's array, and nothing done to the
 * list later changes it.
 */
public class SlotList {
    private static final Object[] NO_ITEMS = {};

    /** Stands where a removed member was until the next container is made, so that removing moves nothing. */
    private static final Object REMOVED = new Object();

    /** The items have only been appended to, and no container reads them. */
    private static final byte OWN = 0;

    /** A container reads the items. Appending cannot disturb it, and any other change copies them first. */
    private static final byte SHARED = 1;

    /** A member has been replaced or removed, so there may be gaps, and {@link #innerDepth} may be too high. */
    private static final byte EDITED = 2;

    /** The elements, or each key followed by its slot. */
    private Object[] items = NO_ITEMS;

    private int length;

    /** The {@link KeyIndex#filterBits} of all keys so far, which show nearly every new key to be new. */
    private long filter;

    private @Nullable KeyIndex index;
    private short innerDepth;
    private byte state = OWN;

    public SlotList() {}

    /** A list that starts with these members. */
    public static SlotList of(Members start) {
        SlotList list = new SlotList();
        list.putAll(start);
        return list;
    }

    /** How many elements there are, or twice the number of members. */
    public final int length() {
        return length;
    }

    public final void add(Object slot) {
        if (length == items.length) {
            items = length == 0 ? new Object[4] : Arrays.copyOf(items, length + Math.max(length / 2, 8));
        }
        items[length++] = slot;
        noteDepthOf(slot);
    }

    /** Returns whether the key is new. A repeated key keeps its first place and takes the last slot. */
    public final boolean put(String key, Object slot) {
        noteDepthOf(slot);
        return putScalar(key, slot);
    }

    /** As {@link #put}, for a slot that is known to be no container. */
    protected final boolean putScalar(String key, Object slot) {
        long bits = KeyIndex.filterBits(key);
        if ((filter & bits) == bits && replace(key, slot)) {
            return false;
        }
        filter |= bits;
        int at = length;
        Object[] room = at < items.length ? items : grow(key);
        room[at + 1] = slot;
        room[at] = key;
        length = at + 2;
        return true;
    }

    public final void putAll(Members members) {
        for (int i = 0; i < members.size(); i++) {
            put(members.key(i), members.slot(i));
        }
    }

    public final boolean contains(String key) {
        return placeOf(key) >= 0;
    }

    public final void remove(String key) {
        int at = placeOf(key);
        if (at >= 0) {
            Arrays.fill(edit(), at, at + 2, REMOVED);
            if (index != null) {
                index.remove(key);
            }
        }
    }

    public final Members toMembers() {
        if (state == EDITED) {
            closeGaps();
        }
        state = SHARED;
        return new Members(items, length / 2, innerDepth + 1);
    }

    public final Elements toElements() {
        return new Elements(items, length, innerDepth + 1, null);
    }

    private void noteDepthOf(Object slot) {
        if (slot instanceof Container container && container.depth > innerDepth) {
            innerDepth = (short) container.depth;
        }
    }

    private Object[] grow(String key) {
        if (length == 0) {
            items = new Object[CapacityHints.of(key)];
            return items;
        }
        if (items[0] instanceof String firstKey) {
            CapacityHints.outgrown(firstKey, length);
        }
        items = Arrays.copyOf(items, 2 * length);
        return items;
    }

    /** Replaces the slot of a known key. For a new key it returns false, and the caller must append the member. */
    private boolean replace(String key, Object slot) {
        int at = isLarge() ? index().add(key, length) : KeyIndex.search(items, length, key);
        if (at >= 0) {
            edit()[at + 1] = slot;
        }
        return at >= 0;
    }

    private int placeOf(String key) {
        return isLarge() ? index().find(key) : KeyIndex.search(items, length, key);
    }

    private boolean isLarge() {
        return length >= KeyIndex.MAX_UNINDEXED_LENGTH;
    }

    private KeyIndex index() {
        if (index == null) {
            index = new KeyIndex(items, length);
            // The index must hear of every later key, so the filter may no longer let one pass.
            filter = -1;
        }
        return index;
    }

    private Object[] edit() {
        if (state == SHARED) {
            items = items.clone();
        }
        state = EDITED;
        return items;
    }

    private void closeGaps() {
        int kept = 0;
        innerDepth = 0;
        for (int at = 0; at < length; at += 2) {
            if (items[at] instanceof String key) {
                Object slot = items[at + 1];
                items[kept++] = key;
                items[kept++] = slot;
                noteDepthOf(slot);
            }
        }
        Arrays.fill(items, kept, length, REMOVED);
        length = kept;
        index = null;
    }
}
