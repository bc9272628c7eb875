package dev.kvpairs.internal.view;

import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.ObjectSchema;
import java.lang.invoke.MethodHandle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a view's declaration. */
sealed interface Part permits Member, Section, Choice {
    /** Writes the members that a part has of {@code subject}, and returns the position after them. */
    interface Writer {
        int write(int pos, ViewOutput out, Object subject);

        /** {@link #write} as a handle, for {@link PartsWriter} to join with the others. */
        default MethodHandle fold() {
            return Handles.PART.bindTo(this);
        }
    }

    /** The writer under {@code mapper}. It must not keep the mapper, which it finds in the output. */
    Writer writerFor(Mapper mapper);

    /** Each key that it may write, once. */
    Stream<String> keys();

    /** The views that its schema refers to. */
    Stream<ViewDefinition> references();

    /** What {@code selection} leaves of it, or null for nothing. */
    @Nullable
    Part select(Selection selection);

    void describe(ObjectSchema schema, boolean isAlwaysWritten);
}
