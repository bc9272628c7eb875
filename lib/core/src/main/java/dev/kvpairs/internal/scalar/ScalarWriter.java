package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.write.Output;
import org.jspecify.annotations.Nullable;

/** How the instances of one class become JSON. {@code decimals} is how many a time of day gets. */
public interface ScalarWriter {
    /** The slot that a tree holds for {@code value}. */
    Object toSlot(Object value, int decimals);

    /**
     * A writer that can also put a value straight into a view's bytes, with no slot between. Only the types that fill
     * real responses have one.
     */
    interface Direct extends ScalarWriter {
        /** Whether {@code value} is of the class, and {@link #write} can neither fail nor break the schema for it. */
        boolean takes(@Nullable Object value);

        /** Returns the position after the value. The caller has made {@link LazyString#ROOM}. */
        int write(int pos, Output out, Object value, int decimals);
    }
}
