package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mutable copy of a container that a patch is changing. Only the containers above a change are thawed, and each only
 * once, so that many operations on one large array do not each copy it. An <em>item</em> is either a slot or another
 * thawed container.
 */
abstract sealed class Thawed {
    /** An upper bound on the depth of this container. It may be too high, because a removal does not lower it. */
    int maxDepth;

    /** Returns {@code item} as a container that can be changed, or null if it is a scalar. */
    static @Nullable Thawed of(Object item) {
        if (!(item instanceof Container)) {
            return item instanceof Thawed thawed ? thawed : null;
        }
        Object opened = Slots.open(item);
        Thawed thawed =
                opened instanceof Members object ? new ThawedObject(object) : new ThawedArray((Elements) opened);
        thawed.maxDepth = Slots.depth(item);
        return thawed;
    }

    static Object freeze(Object item) {
        return item instanceof Thawed thawed ? thawed.freeze() : item;
    }

    static int maxDepthOf(Object item) {
        return item instanceof Thawed thawed ? thawed.maxDepth : Slots.depth(item);
    }

    abstract @Nullable Object get(String token);

    /** Replaces the item at {@code token}, which must exist. */
    abstract void set(String token, Object item);

    /** Adds an item, or returns false if {@code token} names no place where one can be added. */
    abstract boolean add(String token, Object item);

    /** Removes the item at {@code token} and returns it, or returns null if there is none. */
    abstract @Nullable Object remove(String token);

    abstract Container freeze();

    private static final class ThawedObject extends Thawed {
        private final Map<String, Object> items = new LinkedHashMap<>();

        ThawedObject(Members object) {
            for (int i = 0; i < object.size(); i++) {
                items.put(object.key(i), object.slot(i));
            }
        }

        @Override
        @Nullable
        Object get(String token) {
            return items.get(token);
        }

        @Override
        void set(String token, Object item) {
            items.put(token, item);
        }

        @Override
        boolean add(String token, Object item) {
            set(token, item);
            return true;
        }

        @Override
        @Nullable
        Object remove(String token) {
            return items.remove(token);
        }

        @Override
        Container freeze() {
            SlotList members = new SlotList();
            for (Map.Entry<String, Object> member : items.entrySet()) {
                members.put(member.getKey(), freeze(member.getValue()));
            }
            return members.toMembers();
        }
    }

    private static final class ThawedArray extends Thawed {
        private final ChunkedList items;
        private final @Nullable String tag;

        ThawedArray(Elements array) {
            items = new ChunkedList(Arrays.asList(array.slots).subList(0, array.size()));
            tag = array.tag();
        }

        @Override
        @Nullable
        Object get(String token) {
            int index = Pointers.indexBelow(items.size(), token);
            return index < 0 ? null : items.get(index);
        }

        @Override
        void set(String token, Object item) {
            items.set(Integer.parseInt(token), item);
        }

        @Override
        boolean add(String token, Object item) {
            int index = token.equals("-") ? items.size() : Pointers.indexBelow(items.size() + 1, token);
            if (index >= 0) {
                items.add(index, item);
            }
            return index >= 0;
        }

        @Override
        @Nullable
        Object remove(String token) {
            int index = Pointers.indexBelow(items.size(), token);
            return index < 0 ? null : items.remove(index);
        }

        @Override
        Container freeze() {
            SlotList elements = new SlotList();
            items.forEach(item -> elements.add(freeze(item)));
            return elements.toElements().withTag(tag);
        }
    }
}
