package dev.kvpairs.internal.form;

import dev.kvpairs.internal.request.Place;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.schema.ValueSchema;
import org.jspecify.annotations.Nullable;

/** A {@link Field} as it is under one mapper. */
record FieldReader(
        @Nullable String key,
        ValueReader reader,
        boolean mayBeAbsent,
        @Nullable Default fallback,
        ValueSchema schema) {

    /** The value for {@code slot}, which is null if the member is absent, or else {@link Place#FAILED}. */
    @Nullable
    Object read(@Nullable Object slot, Place at) {
        if (slot == null && mayBeAbsent) {
            return fallback == null ? null : fallback.valueAt(at, reader);
        }
        return at.read(reader, slot);
    }
}
