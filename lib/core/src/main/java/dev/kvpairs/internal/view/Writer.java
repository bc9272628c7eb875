package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.map.Group;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** Writes a member's key and value, or nothing if its group leaves the value out. */
sealed interface Writer permits Mapped, Nested {
    Key key();

    /** The groups in force, as {@link Group} has them. */
    int groups();

    /** Returns the position after the member. */
    int write(int pos, Sheet sheet, @Nullable Object value);

    /** {@link #write} as a handle. */
    MethodHandle fold();

    JsonObject schema(Schemas schemas);
}
