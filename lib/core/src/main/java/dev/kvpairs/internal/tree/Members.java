package dev.kvpairs.internal.tree;

import org.jspecify.annotations.Nullable;

/** An object's members, in order. Equality ignores the order. */
public final class Members extends Container {
    public static final Members EMPTY = new Members(new Object[0], 0, 1);

    /** Each key, followed by its slot. A {@link SlotList} may share the array, and go on appending to it. */
    public final Object[] items;

    private final int size;

    /** The first look-up in a large object makes this. Threads that race to do so make equal ones. */
    private @Nullable KeyIndex index;

    public Members(Object[] items, int size, int depth) {
        super(depth);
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
        int at = placeOf(key);
        return at < 0 ? null : items[at + 1];
    }

    /** Which member has {@code key}, or -1. Readers mostly ask in the order of the text, so they give a guess. */
    public int indexOf(String key, int guess) {
        return guess < size && key.equals(items[2 * guess]) ? guess : placeOf(key) >> 1;
    }

    private int placeOf(String key) {
        return 2 * size <= KeyIndex.MAX_UNINDEXED_LENGTH ? KeyIndex.search(items, 2 * size, key) : index().find(key);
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

    /** A slot's hash code, which is the same in every run. That of {@link Null}, an enum, would not be. */
    static int hashOf(Object slot) {
        return slot instanceof Null ? 0 : Slots.open(slot).hashCode();
    }
}
