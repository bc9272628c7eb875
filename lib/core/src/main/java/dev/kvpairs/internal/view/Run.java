package dev.kvpairs.internal.view;

import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parts in order. They are written by a loop at first, and by one handle once that has proved worth making. */
final class Run {
    private static final int CALLS_BEFORE_FOLDING = 1000;

    /** A handle that has not been compiled yet takes many frames, so deep trees stay with the loop. */
    private static final int MAX_FOLDED_DEPTH = 32;

    private final List<Part> parts;

    /** Threads may race to count and to fold. 0 in a run that never folds. */
    private int callsLeft;

    private @Nullable MethodHandle folded;

    /** What a client has selected must never fold, since that makes code. */
    Run(List<Part> parts, boolean mayFold) {
        this.parts = List.copyOf(parts);
        this.callsLeft = mayFold && !parts.isEmpty() ? CALLS_BEFORE_FOLDING : 0;
    }

    int write(int pos, Sheet sheet, Object subject) {
        MethodHandle handle = folded;
        return handle != null && sheet.depth < MAX_FOLDED_DEPTH && Mapped.hasShortcuts(sheet)
                ? Handles.run(handle, pos, sheet, subject)
                : inLoop(pos, sheet, subject);
    }

    private int inLoop(int pos, Sheet sheet, Object subject) {
        int left = callsLeft;
        if (left > 0 && sheet.depth < MAX_FOLDED_DEPTH) {
            callsLeft = left - 1;
            if (left == 1) {
                folded = Handles.inOrder(parts.stream().map(Part::fold).toList());
            }
        }
        for (int i = 0; i < parts.size(); i++) {
            pos = parts.get(i).write(pos, sheet, subject);
        }
        return pos;
    }

    boolean isEmpty() {
        return parts.isEmpty();
    }

    Stream<String> keys() {
        return parts.stream().flatMap(Part::keys);
    }

    Stream<Form> references() {
        return parts.stream().flatMap(Part::references);
    }

    Run select(Selection selection) {
        return new Run(
                parts.stream()
                        .flatMap(part -> Stream.ofNullable(part.select(selection)))
                        .toList(),
                false);
    }

    void describe(Outline outline, boolean isAlwaysWritten) {
        parts.forEach(part -> part.describe(outline, isAlwaysWritten));
    }
}
