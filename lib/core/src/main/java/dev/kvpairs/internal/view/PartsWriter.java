package dev.kvpairs.internal.view;

import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes some parts under one mapper. It resolves them on first use, since a view may refer to itself. It writes them
 * by a loop at first, and <em>folds</em> them into one method handle once the view has proved to be both hot and kept.
 */
final class PartsWriter {
    private static final int OBJECTS_BETWEEN_CHECKS = 1000;

    /**
     * Folding takes milliseconds, which a view that is declared for one request never earns back. So only a call that
     * comes this long after the writer was made folds it, however many objects the first calls have written.
     */
    private static final long MIN_AGE_NANOS = 250_000_000;

    /** A handle that has not been compiled yet takes many frames, so deep trees stay with the loop. */
    private static final int MAX_FOLDED_DEPTH = 32;

    private final List<Part> parts;
    private final long madeAt = System.nanoTime();

    // Threads may race to set each of these, and all come to the same.
    private @Nullable List<Part.Writer> writers;
    private @Nullable MethodHandle folded;
    private boolean mayFold;
    private int objectCount;

    PartsWriter(List<Part> parts, boolean mayFold) {
        this.parts = parts;
        this.mayFold = mayFold && !parts.isEmpty();
    }

    int write(int pos, ViewOutput out, Object subject) {
        MethodHandle handle = folded;
        return handle != null && out.depth < MAX_FOLDED_DEPTH
                ? Handles.run(handle, pos, out, subject)
                : inLoop(pos, out, subject);
    }

    private int inLoop(int pos, ViewOutput out, Object subject) {
        List<Part.Writer> all = writers;
        if (all == null) {
            all = List.copyOf(
                    parts.stream().map(part -> part.writerFor(out.mapper())).toList());
            writers = all;
        }
        if (mayFold
                && out.depth < MAX_FOLDED_DEPTH
                && ++objectCount % OBJECTS_BETWEEN_CHECKS == 0
                && out.timeOfCall() - madeAt > MIN_AGE_NANOS) {
            fold(all);
        }
        for (int i = 0; i < all.size(); i++) {
            pos = all.get(i).write(pos, out, subject);
        }
        return pos;
    }

    private void fold(List<Part.Writer> all) {
        mayFold = false;
        try {
            folded = Handles.inOrder(all.stream().map(Part.Writer::fold).toList());
        } catch (RuntimeException | Error cannotMakeCode) {
            // A native image cannot define the classes behind a handle. The loop writes the same bytes.
            folded = null;
        }
    }
}
