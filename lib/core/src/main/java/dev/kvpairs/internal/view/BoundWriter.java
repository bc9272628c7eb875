package dev.kvpairs.internal.view;

import dev.kvpairs.internal.map.CycleGuard;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes an object by the view that its declared class is bound to, in that view's own {@code dialect}. */
record BoundWriter(PartsWriter parts, @Nullable Dialect dialect, ValueWriter ofNull) implements ValueWriter {
    /** Looking for a cycle takes time, and every cycle gets this deep. */
    private static final int DEPTH_TO_LOOK_FOR_CYCLES = 32;

    @Override
    public int write(int pos, ViewOutput out, @Nullable Object value) {
        if (value == null) {
            return ofNull.write(pos, out, null);
        }
        return out.depth < DEPTH_TO_LOOK_FOR_CYCLES ? writeObject(pos, out, value) : writeGuarded(pos, out, value);
    }

    private int writeObject(int pos, ViewOutput out, Object value) {
        Mapper outer = out.mapper();
        out.setMapper(outer.alone(dialect));
        out.enter();
        int end = out.leave(pos, parts.write(pos, out, value), '{', '}');
        out.setMapper(outer);
        return end;
    }

    private int writeGuarded(int pos, ViewOutput out, Object value) {
        List<Object> trail = CycleGuard.enter(value);
        int outerLength = trail.size() - 1;
        try {
            return writeObject(pos, out, value);
        } finally {
            CycleGuard.leave(trail, outerLength);
        }
    }
}
