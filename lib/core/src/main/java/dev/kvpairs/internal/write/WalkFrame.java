package dev.kvpairs.internal.write;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The {@link Encoder}'s place in one open container. The outermost frame has none. Inner frames are reused. */
final class WalkFrame {
    private static final Object[] NO_ITEMS = {};

    private final @Nullable WalkFrame outer;
    private @Nullable WalkFrame inner;

    /** How many containers are open, this one included. */
    final int depth;

    /** As {@link #depth}, less the tagged arrays, which stay on their line and so add no indentation. */
    int level;

    boolean isObject;
    boolean isTagged;

    /** The container's own array: slots, or keys and slots. */
    Object[] items = NO_ITEMS;

    int end;

    /** The place after the element or member that is being written. */
    int next;

    WalkFrame(@Nullable WalkFrame outer, int depth) {
        this.outer = outer;
        this.depth = depth;
        this.level = depth;
    }

    WalkFrame enter(Members object) {
        return enter(object.items, 2 * object.size(), true, false);
    }

    WalkFrame enter(Elements array) {
        return enter(array.slots, array.size(), false, array.tag() != null);
    }

    private WalkFrame enter(Object[] items, int end, boolean isObject, boolean isTagged) {
        WalkFrame frame = inner;
        if (frame == null) {
            frame = new WalkFrame(this, depth + 1);
            inner = frame;
        }
        frame.level = isTagged ? level : level + 1;
        frame.isObject = isObject;
        frame.isTagged = isTagged;
        frame.items = items;
        frame.end = end;
        frame.next = 0;
        return frame;
    }

    WalkFrame leave() {
        return Objects.requireNonNull(outer);
    }

    /** Gives {@code e} the path of the value that is being written. */
    Fault locate(Fault e) {
        for (WalkFrame frame = this; frame.outer != null; frame = frame.outer) {
            e.under(frame.isObject ? (String) frame.items[frame.next - 2] : Integer.toString(frame.next - 1));
        }
        return e;
    }
}
