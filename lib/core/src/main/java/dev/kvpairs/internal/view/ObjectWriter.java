package dev.kvpairs.internal.view;

import org.jspecify.annotations.Nullable;

/** Writes an object by the parts of a view. */
record ObjectWriter(PartsWriter parts, boolean nullable) implements ValueWriter {
    @Override
    public int write(int pos, ViewOutput out, @Nullable Object value) {
        if (value == null) {
            return out.writeNullIf(nullable, pos);
        }
        out.enter();
        return out.leave(pos, parts.write(pos, out, value), '{', '}');
    }
}
