package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Pointers;
import dev.kvpairs.internal.tree.Slots;
import org.jspecify.annotations.Nullable;

/** The tree that a patch is changing. The original tree stays as it was. */
final class Document {
    private Object root;

    Document(Object root) {
        this.root = root;
    }

    Object freeze() {
        return Thawed.freeze(root);
    }

    /** The item at {@code path}, which may be thawed. */
    Object find(Path path) {
        Object item = root;
        for (String token : path.tokens()) {
            item = item instanceof Thawed thawed ? thawed.get(token) : Pointers.child(Slots.open(item), token);
            if (item == null) {
                throw noValue(path);
            }
        }
        return item;
    }

    /** The slot at {@code path}. A thawed container is frozen and put back, so that asking again costs nothing. */
    Object get(Path path) {
        Object item = find(path);
        if (item instanceof Thawed thawed) {
            item = thawed.freeze();
            replace(path, item);
        }
        return item;
    }

    void add(Path path, Object item) {
        Object fitting = withinCeiling(path, item);
        if (path.length() == 0) {
            root = fitting;
        } else if (!parentOf(path, Thawed.maxDepthOf(fitting)).add(path.last(), fitting)) {
            throw path.conflict("an index up to the array's size, or -", "another");
        }
    }

    void replace(Path path, Object slot) {
        if (path.length() == 0) {
            root = slot;
            return;
        }
        Thawed parent = parentOf(path, Slots.depth(withinCeiling(path, slot)));
        if (parent.get(path.last()) == null) {
            throw noValue(path);
        }
        parent.set(path.last(), slot);
    }

    /** Removes the item at {@code path} and returns it. */
    Object remove(Path path) {
        if (path.length() == 0) {
            throw path.fault("a member or an element to remove", "the whole document");
        }
        Object item = parentOf(path, 0).remove(path.last());
        if (item == null) {
            throw noValue(path);
        }
        return item;
    }

    private static Object withinCeiling(Path path, Object item) {
        int room = Limits.DEPTH_CEILING - path.length();
        Object exact = Thawed.maxDepthOf(item) <= room ? item : Thawed.freeze(item);
        if (Thawed.maxDepthOf(exact) > room) {
            throw path.fault("a tree of at most " + Limits.DEPTH_CEILING + " levels", "a deeper one");
        }
        return exact;
    }

    /**
     * Thaws every container above {@code path} and returns the innermost. Their depths are raised to allow for an item
     * of this {@code depth}, which is about to stand there.
     */
    private Thawed parentOf(Path path, int depth) {
        Thawed parent = thaw(root, path);
        root = parent;
        for (int i = 0; ; i++) {
            parent.maxDepth = Math.max(parent.maxDepth, path.length() - i + depth);
            if (i == path.length() - 1) {
                return parent;
            }
            Thawed child = thaw(parent.get(path.tokens().get(i)), path);
            parent.set(path.tokens().get(i), child);
            parent = child;
        }
    }

    private static Thawed thaw(@Nullable Object item, Path path) {
        Thawed thawed = item == null ? null : Thawed.of(item);
        if (thawed == null) {
            throw path.conflict("an object or an array in the document above this pointer", "none");
        }
        return thawed;
    }

    private static Fault noValue(Path path) {
        return path.conflict("a value in the document for this pointer", "nothing");
    }
}
