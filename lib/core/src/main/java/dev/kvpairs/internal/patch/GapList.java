package dev.kvpairs.internal.patch;

import java.util.Arrays;

/**
 * A list whose free room stays where it was last changed, as in a text editor. Changes that move along it, as those of
 * a diff do, take linear time in all, where an {@code ArrayList} would move its tail for each.
 */
final class GapList {
    private Object[] items;
    private int gapStart;
    private int gapLength;

    GapList(Object[] start, int size) {
        items = Arrays.copyOf(start, size);
        gapStart = size;
    }

    int size() {
        return items.length - gapLength;
    }

    Object get(int index) {
        return items[placeOf(index)];
    }

    void set(int index, Object item) {
        items[placeOf(index)] = item;
    }

    void add(int index, Object item) {
        if (gapLength == 0) {
            gapStart = items.length;
            gapLength = items.length / 2 + 1;
            items = Arrays.copyOf(items, gapStart + gapLength);
        }
        moveGapTo(index);
        items[gapStart++] = item;
        gapLength--;
    }

    Object remove(int index) {
        moveGapTo(index);
        return items[gapStart + gapLength++];
    }

    private int placeOf(int index) {
        return index < gapStart ? index : index + gapLength;
    }

    private void moveGapTo(int index) {
        if (index < gapStart) {
            System.arraycopy(items, index, items, index + gapLength, gapStart - index);
        } else {
            System.arraycopy(items, gapStart + gapLength, items, gapStart, index - gapStart);
        }
        gapStart = index;
    }
}
