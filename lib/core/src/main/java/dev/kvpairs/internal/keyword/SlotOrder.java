package dev.kvpairs.internal.keyword;

import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Rewrites;
import dev.kvpairs.internal.tree.Slots;
import java.util.Comparator;
import java.util.Set;
import java.util.TreeSet;

/**
 * An order of slots in which two come out the same just when JSON Schema calls them equal. Repeats are found by it and
 * not by hash codes, which a client can make collide. A comparison costs no more than the smaller value.
 */
final class SlotOrder {
    /** Most sets in a request are this small, and making a tree for each of them is slow. */
    private static final int MAX_COMPARED_IN_PAIRS = 6;

    private SlotOrder() {}

    static boolean hasRepeats(Elements array) {
        if (array.size() <= MAX_COMPARED_IN_PAIRS) {
            return hasEqualPair(array);
        }
        Set<Object> seen = new TreeSet<>(SlotOrder::compare);
        for (int i = 0; i < array.size(); i++) {
            if (!seen.add(Slots.open(array.slot(i)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasEqualPair(Elements array) {
        for (int i = 1; i < array.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (compare(array.slot(i), array.slot(j)) == 0) {
                    return true;
                }
            }
        }
        return false;
    }

    @SuppressWarnings("ReferenceEquality") // A TreeSet compares its first element with itself, which must be cheap.
    private static int compare(Object one, Object other) {
        if (one instanceof String text && other instanceof String otherText) {
            return text.compareTo(otherText);
        }
        int byType = JsonType.of(one).compareTo(JsonType.of(other));
        if (byType != 0 || one == other) {
            return byType;
        }
        Object a = Slots.open(one);
        Object b = Slots.open(other);
        if (a instanceof Numeral number) {
            return number.compareWith((Numeral) b);
        }
        if (a instanceof Elements array) {
            return inOrder(array.slots, array.size(), ((Elements) b).slots, ((Elements) b).size());
        }
        if (a instanceof Members object) {
            int size = object.size();
            int bySize = Integer.compare(size, ((Members) b).size());
            return bySize != 0 ? bySize : inOrder(sortedItems(object), 2 * size, sortedItems((Members) b), 2 * size);
        }
        return a.toString().compareTo(b.toString());
    }

    private static Object[] sortedItems(Members object) {
        return Rewrites.sorted(object, Comparator.naturalOrder()).items;
    }

    private static int inOrder(Object[] some, int length, Object[] others, int otherLength) {
        int order = Integer.compare(length, otherLength);
        for (int i = 0; order == 0 && i < length; i++) {
            order = compare(some[i], others[i]);
        }
        return order;
    }
}
