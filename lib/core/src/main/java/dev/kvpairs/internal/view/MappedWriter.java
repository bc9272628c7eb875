package dev.kvpairs.internal.view;

import dev.kvpairs.internal.schema.ValueSchema;
import org.jspecify.annotations.Nullable;

/** Writes a value as the mapper gives it, once that has been found to meet the {@code schema}. */
record MappedWriter(ValueSchema schema, int groups) implements ValueWriter {
    @Override
    public int write(int pos, ViewOutput out, @Nullable Object value) {
        Object slot = out.mapper().slotOrNull(value, groups);
        if (slot == null) {
            return pos;
        }
        schema.check(slot);
        return out.writeSlot(pos, slot);
    }
}
