package dev.kvpairs.internal.patch;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.ElementList;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.MemberList;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The RFC 6902 operations that turn one tree into another. Numbers differ by their spelling; members' order does not.
 */
public final class Diff {
    private final ElementList operations = new ElementList();
    private final Fingerprints fingerprints = new Fingerprints();

    /** The pointer of the place that is being compared. */
    private final StringBuilder path = new StringBuilder();

    private Diff() {}

    public static Elements between(Object source, Object target) {
        Diff diff = new Diff();
        diff.compare(source, target);
        Elements all = diff.operations.build();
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

    /** From the front, so that an element's index is the one that it has in the target. */
    private void compareElements(Elements old, Elements now) {
        int[] matches = matchesOf(fingerprints.ofElements(old), fingerprints.ofElements(now));
        int x = 0;
        int y = 0;
        for (int anchor = 0; anchor <= matches.length; anchor++) {
            int match = anchor < matches.length ? matches[anchor] : now.size();
            // Between two matches, what goes and what comes are paired as far as they last.
            while (match >= 0 && (x < anchor || y < match)) {
                compareAt("/" + y, x < anchor ? old.slot(x++) : null, y < match ? now.slot(y++) : null);
            }
            if (match >= 0 && anchor < matches.length) {
                compareAt("/" + y, old.slot(x++), now.slot(y++));
            }
        }
    }

    /** No matches at all, which pairs the elements by their places, if that takes no more operations. */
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

    /** A null is a value that is not there. */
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
        MemberList operation = new MemberList();
        operation.put("op", op);
        operation.put("path", path.toString());
        if (value != null) {
            operation.put("value", value);
        }
        operations.add(operation.build());
    }
}
