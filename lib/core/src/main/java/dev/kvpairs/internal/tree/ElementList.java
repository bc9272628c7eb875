package dev.kvpairs.internal.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The elements of an array that is being put together. It only appends, so a built array can share them. */
public final class ElementList extends SlotList {
    private static final int FIRST_LENGTH = 4;

    private Object[] slots = new Object[FIRST_LENGTH];
    private int size;

    @Override
    public void put(@Nullable String key, Object slot) {
        add(slot);
    }

    public void add(Object slot) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size + Math.max(size / 2, 8));
        }
        slots[size++] = slot;
        note(slot);
    }

    /** Keeps the first {@code count} alone. */
    public void truncate(int count) {
        size = Math.min(size, count);
        slots = Arrays.copyOf(slots, size);
        innerDepth = 0;
        textLength = 0;
        for (Object slot : slots) {
            note(slot);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Elements build() {
        return new Elements(slots, size, innerDepth + 1, textLength, null);
    }
}
