package dev.kvpairs.internal.tree;

import org.jspecify.annotations.Nullable;

/** An object's members, in order. Equality ignores the order. */
public final class Members extends Container {
    public static final Members EMPTY = new Members(new Object[0], 0, 1, 0);

    /** Each key, followed by its slot. Items past the members may belong to a {@link MemberList}. */
    public final Object[] items;

    private final int size;

    /** Made by the first look-up in a large object. Threads may race to make it. */
    private @Nullable KeyIndex index;

    public Members(Object[] items, int size, int depth, int textLength) {
        super(depth, textLength);
        this.items = items;
        this.size = size;
    }

    public int size() {
        return size;
    }

    public String key(int member) {
        return (String) items[2 * member];
    }

    public Object slot(int member) {
        return items[2 * member + 1];
    }

    public @Nullable Object slotOf(String key) {
        int at = 2 * size <= KeyIndex.MAX_UNINDEXED_LENGTH ? KeyIndex.search(items, 2 * size, key) : index().find(key);
        return at < 0 ? null : items[at + 1];
    }

    private KeyIndex index() {
        KeyIndex known = index;
        if (known == null) {
            known = new KeyIndex(items, 2 * size);
            index = known;
        }
        return known;
    }

    @Override
    public boolean isObject() {
        return true;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Members that) || size != that.size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            Object theirs = that.slotOf(key(i));
            if (theirs == null || !Slots.open(slot(i)).equals(Slots.open(theirs))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash += key(i).hashCode() ^ hashOf(slot(i));
        }
        return hash;
    }

    /** The same in every run, which an enum's own is not. */
    static int hashOf(Object slot) {
        return slot instanceof Null ? 0 : Slots.open(slot).hashCode();
    }
}
