package dev.kvpairs.internal.tree;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Trees derived from trees. None is deeper than what it is made from. */
public final class Rewrites {
    private Rewrites() {}

    /** RFC 7396. A null {@code target} is an absent member. */
    public static Object mergePatch(@Nullable Object target, Object patch) {
        if (!(Slots.open(patch) instanceof Members changes)) {
            return patch;
        }
        Members original = target != null && Slots.open(target) instanceof Members object ? object : Members.EMPTY;
        SlotList merged = SlotList.of(original);
        for (int i = 0; i < changes.size(); i++) {
            String key = changes.key(i);
            if (changes.slot(i) instanceof Null) {
                merged.remove(key);
            } else {
                merged.put(key, mergePatch(original.slotOf(key), changes.slot(i)));
            }
        }
        return merged.toMembers();
    }

    /** {@code object} with its own members in order. Their values stay as they are. */
    public static Members sorted(Members object, Comparator<String> keyOrder) {
        Integer[] order = new Integer[object.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(object::key, keyOrder));
        Object[] members = new Object[2 * order.length];
        for (int i = 0; i < order.length; i++) {
            members[2 * i] = object.key(order[i]);
            members[2 * i + 1] = object.slot(order[i]);
        }
        return new Members(members, order.length, object.depth);
    }

    public static Object withoutNulls(Object slot) {
        Object opened = slot instanceof Text text ? text.open() : slot;
        if (opened instanceof Members object) {
            SlotList kept = new SlotList();
            for (int i = 0; i < object.size(); i++) {
                if (!(object.slot(i) instanceof Null)) {
                    kept.put(object.key(i), withoutNulls(object.slot(i)));
                }
            }
            return kept.toMembers();
        }
        if (opened instanceof Elements array) {
            SlotList elements = new SlotList();
            for (int i = 0; i < array.size(); i++) {
                elements.add(withoutNulls(array.slot(i)));
            }
            return elements.toElements().withTag(array.tag());
        }
        return slot;
    }
}
