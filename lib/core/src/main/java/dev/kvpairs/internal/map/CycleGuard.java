package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Limits;
import java.util.ArrayList;
import java.util.List;

/**
 * The objects that this thread is inside of while it maps a value. It belongs to the thread, not to one walk, because a
 * cycle can lead through {@code ToJson#toJson} and a builder of its own.
 */
public final class CycleGuard {
    /** The list is of a JDK class and is empty between walks, so that a pooled thread pins no class loader. */
    private static final ThreadLocal<List<Object>> OPEN = ThreadLocal.withInitial(ArrayList::new);

    private CycleGuard() {}

    /** Steps into {@code value}. The caller passes the result to {@link #leave}, whatever happens. */
    @SuppressWarnings("ReferenceEquality") // A cycle is the same object again; equals could run into it.
    public static List<Object> enter(Object value) {
        List<Object> open = OPEN.get();
        if (open.size() >= Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i) == value) {
                throw Limits.cycleThrough(value);
            }
        }
        open.add(value);
        return open;
    }

    /** Steps back out to where the trail had {@code length} objects. */
    public static void leave(List<Object> open, int length) {
        while (open.size() > length) {
            open.remove(open.size() - 1);
        }
    }
}
