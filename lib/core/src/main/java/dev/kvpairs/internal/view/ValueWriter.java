package dev.kvpairs.internal.view;

import dev.kvpairs.internal.tree.LazyString;
import org.jspecify.annotations.Nullable;

/** Writes the values of one declared type. {@link ValueWriters} finds the one for a type. */
interface ValueWriter {
    /**
     * Returns the position after the value, which is {@code pos} if a group leaves it out. The caller has made {@link
     * LazyString#ROOM}.
     */
    int write(int pos, ViewOutput out, @Nullable Object value);
}
