package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.Slots;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tree that a patch works on, which leaves the original as it was. A path is the tokens of a pointer. */
final class Document {
    private Object root;

    Document(Object root) {
        this.root = root;
    }

    /** The item at {@code path}. */
    Object find(List<String> path) {
        Object item = root;
        for (String token : path) {
            item = item instanceof Thawed thawed ? thawed.get(token) : Pointers.child(Slots.open(item), token);
            if (item == null) {
                throw noValue();
            }
        }
        return item;
    }

    /** The slot at {@code path}. It is put back frozen, so that asking again costs nothing. */
    Object get(List<String> path) {
        Object item = find(path);
        if (item instanceof Thawed thawed) {
            item = thawed.freeze();
            replace(path, item);
        }
        return item;
    }

    void add(List<String> path, Object item) {
        Object fitting = withinCeiling(path, item);
        if (path.isEmpty()) {
            root = fitting;
        } else if (!parentOf(path, Thawed.maxDepthOf(fitting)).add(last(path), fitting)) {
            throw Fault.reading("an index up to the array's size, or -", "another");
        }
    }

    void replace(List<String> path, Object slot) {
        if (path.isEmpty()) {
            root = slot;
            return;
        }
        Thawed parent = parentOf(path, Slots.depth(withinCeiling(path, slot)));
        if (parent.get(last(path)) == null) {
            throw noValue();
        }
        parent.set(last(path), slot);
    }

    /** Gives the item that was there. */
    Object remove(List<String> path) {
        if (path.isEmpty()) {
            throw Fault.reading("a member or an element to remove", "the whole document");
        }
        Object item = parentOf(path, 0).remove(last(path));
        if (item == null) {
            throw noValue();
        }
        return item;
    }

    private static Object withinCeiling(List<String> path, Object item) {
        int room = Limits.DEPTH_CEILING - path.size();
        Object exact = Thawed.maxDepthOf(item) <= room ? item : Thawed.freeze(item);
        if (Thawed.maxDepthOf(exact) > room) {
            throw Fault.reading("a tree of at most " + Limits.DEPTH_CEILING + " levels", "a deeper one");
        }
        return exact;
    }

    /** Thaws the way to {@code path}, where an item of this {@code depth} is about to stand. */
    private Thawed parentOf(List<String> path, int depth) {
        Thawed parent = thaw(root);
        root = parent;
        for (int i = 0; ; i++) {
            parent.maxDepth = Math.max(parent.maxDepth, path.size() - i + depth);
            if (i == path.size() - 1) {
                return parent;
            }
            Thawed child = thaw(parent.get(path.get(i)));
            parent.set(path.get(i), child);
            parent = child;
        }
    }

    private static Thawed thaw(@Nullable Object item) {
        Thawed thawed = item == null ? null : Thawed.of(item);
        if (thawed == null) {
            throw Fault.reading("an object or an array in the document above this pointer", "none");
        }
        return thawed;
    }

    private static String last(List<String> path) {
        return path.get(path.size() - 1);
    }

    private static Fault noValue() {
        return Fault.reading("a value in the document for this pointer", "nothing");
    }
}
