package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the RFC 6902 operations that turn one tree into another. Two numbers differ if they are spelled differently,
 * but the order of members makes no difference.
 */
public final class Diff {
    private final SlotList operations = new SlotList();
    private final Fingerprints fingerprints = new Fingerprints();

    /** The pointer of the place that is being compared. */
    private final StringBuilder path = new StringBuilder();

    private Diff() {}

    public static Elements between(Object source, Object target) {
        Diff diff = new Diff();
        diff.compare(source, target);
        Elements all = diff.operations.toElements();
        if (all.depth > Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
        return all;
    }

    private void compare(Object source, Object target) {
        Object before = Slots.open(source);
        Object after = Slots.open(target);
        if (before instanceof Members old && after instanceof Members now) {
            compareMembers(old, now);
        } else if (before instanceof Elements old
                && after instanceof Elements now
                && Objects.equals(old.tag(), now.tag())) {
            compareElements(old, now);
        } else if (!isSameScalar(before, after)) {
            emit("replace", target);
        }
    }

    private static boolean isSameScalar(Object before, Object after) {
        return before instanceof Numeral
                ? after instanceof Numeral && before.toString().equals(after.toString())
                : !Slots.isContainer(before) && before.equals(after);
    }

    private void compareMembers(Members old, Members now) {
        for (int i = 0; i < old.size(); i++) {
            compareAt(Fault.step(old.key(i)), old.slot(i), now.slotOf(old.key(i)));
        }
        for (int i = 0; i < now.size(); i++) {
            if (old.slotOf(now.key(i)) == null) {
                compareAt(Fault.step(now.key(i)), null, now.slot(i));
            }
        }
    }

    /** Works from the front of the arrays, so that the index in each operation is the element's index in the target. */
    private void compareElements(Elements old, Elements now) {
        int[] matches = matchesOf(fingerprints.ofElements(old), fingerprints.ofElements(now));
        int x = 0;
        int y = 0;
        for (int anchor = 0; anchor <= matches.length; anchor++) {
            int match = anchor < matches.length ? matches[anchor] : now.size();
            // Between two matches, old and new elements are compared in pairs. The rest are removed or added.
            while (match >= 0 && (x < anchor || y < match)) {
                compareAt("/" + y, x < anchor ? old.slot(x++) : null, y < match ? now.slot(y++) : null);
            }
            if (match >= 0 && anchor < matches.length) {
                compareAt("/" + y, old.slot(x++), now.slot(y++));
            }
        }
    }

    /**
     * Aligns the two arrays. If comparing the elements index by index takes no more operations than the alignment does,
     * this reports no matches, which has that effect.
     */
    private static int[] matchesOf(long[] source, long[] target) {
        int byPlace = Math.abs(source.length - target.length);
        for (int i = 0; i < Math.min(source.length, target.length); i++) {
            byPlace += source[i] == target[i] ? 0 : 1;
        }
        int[] matches = Alignment.of(source, target);
        int aligned = 0;
        for (int x = 0, lastX = -1, lastY = -1; x <= matches.length; x++) {
            int y = x < matches.length ? matches[x] : target.length;
            if (y >= 0) {
                aligned += Math.max(x - lastX, y - lastY) - 1;
                lastX = x;
                lastY = y;
            }
        }
        if (byPlace <= aligned) {
            Arrays.fill(matches, -1);
        }
        return matches;
    }

    /** Compares the values one {@code step} further down. A null means that this side has no value there. */
    private void compareAt(String step, @Nullable Object source, @Nullable Object target) {
        int length = path.length();
        path.append(step);
        if (source != null && target != null) {
            compare(source, target);
        } else {
            emit(source == null ? "add" : "remove", target);
        }
        path.setLength(length);
    }

    private void emit(String op, @Nullable Object value) {
        SlotList operation = new SlotList();
        operation.put("op", op);
        operation.put("path", path.toString());
        if (value != null) {
            operation.put("value", value);
        }
        operations.add(operation.toMembers());
    }
}
