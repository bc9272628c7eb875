package dev.kvpairs.internal.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array's elements, and its tag if it has one. */
public final class Elements extends Container {
    public static final Elements EMPTY = new Elements(new Object[0], 0, 1, null);

    /** The array may be longer than the elements, since a {@link SlotList} may share it and go on appending. */
    public final Object[] slots;

    private final int size;
    private final @Nullable String tag;

    public Elements(Object[] slots, int size, int depth, @Nullable String tag) {
        super(depth);
        this.slots = slots;
        this.size = size;
        this.tag = tag;
    }

    public int size() {
        return size;
    }

    public Object slot(int index) {
        return slots[index];
    }

    public @Nullable String tag() {
        return tag;
    }

    public Elements withTag(@Nullable String other) {
        return new Elements(slots, size, depth, other);
    }

    @Override
    public boolean isObject() {
        return false;
    }

    @Override
    public boolean isEmpty() {
        return size == 0 && tag == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Elements that) || size != that.size || !Objects.equals(tag, that.tag)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (!Slots.open(slots[i]).equals(Slots.open(that.slots[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 1 + Objects.hashCode(tag);
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + Members.hashOf(slots[i]);
        }
        return hash;
    }
}
