package dev.kvpairs.internal.view;

import java.lang.invoke.MethodHandle;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a view's declaration. */
sealed interface Part permits Member, Section, Choice {
    /** Writes its members of {@code subject}, and returns the position after them. */
    int write(int pos, Sheet sheet, Object subject);

    /** {@link #write} as a handle. */
    default MethodHandle fold() {
        return Handles.writing(this, "write", Object.class);
    }

    /** Each key that it may write, once. */
    Stream<String> keys();

    /** The views that its schema refers to. */
    Stream<Form> references();

    /** What {@code selection} leaves of it, or null for nothing. */
    @Nullable
    Part select(Selection selection);

    void describe(Outline outline, boolean isAlwaysWritten);
}
