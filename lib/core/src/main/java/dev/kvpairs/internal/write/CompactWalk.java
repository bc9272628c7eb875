package dev.kvpairs.internal.write;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;

/**
 * The {@link Encoder}'s walk for nearly every response: a shallow tree whose members keep their order, written with no
 * white space. It recurses, needs no {@link Layout} and copies known keys whole, which takes over a quarter off the
 * time.
 */
final class CompactWalk {
    /** Responses nest far less deeply than this, and a walk this deep takes at most some 40 KB of stack. */
    private static final int MAX_DEPTH = 32;

    private CompactWalk() {}

    /** Whether {@link #write} is right for {@code container}, which has {@code depth} containers around it. */
    static boolean takes(Object container, int depth, Style style) {
        return style.isCompact() && Slots.depth(container) <= Math.min(MAX_DEPTH, style.maxDepth() - depth);
    }

    static int write(Encoder encoder, Object container, int pos) {
        if (container instanceof Text text) {
            // takes() has checked the depth of the whole tree, so the depth around this text no longer matters.
            return encoder.style.copies(text, 0) ? encoder.copy(text, pos) : write(encoder, text.open(), pos);
        }
        return container instanceof Members object
                ? members(encoder, object, pos)
                : elements(encoder, (Elements) container, pos);
    }

    private static int members(Encoder encoder, Members object, int pos) {
        Output out = encoder.out;
        Escapes escapes = encoder.style.escapes();
        Object[] members = object.items;
        int end = 2 * object.size();
        if (end == 0) {
            pos = out.write(pos, '{');
        }
        char before = '{';
        for (int i = 0; i < end; i += 2, before = ',') {
            pos = Quoting.writeCompactKey(out, pos, before, (String) members[i], escapes);
            Object slot = members[i + 1];
            if (slot instanceof String text) {
                pos = Quoting.writeString(out, pos, text, escapes);
            } else if (Slots.isContainer(slot)) {
                try {
                    pos = write(encoder, slot, pos);
                } catch (Fault e) {
                    throw e.under((String) members[i]);
                }
            } else {
                pos = Literals.writeSlot(out, pos, slot);
            }
        }
        return out.write(pos, '}');
    }

    private static int elements(Encoder encoder, Elements array, int pos) {
        String tag = array.tag();
        if (tag != null) {
            pos = encoder.tag(tag, pos);
        }
        Output out = encoder.out;
        Escapes escapes = encoder.style.escapes();
        Object[] slots = array.slots;
        int size = array.size();
        if (size == 0) {
            pos = out.write(pos, '[');
        }
        char before = '[';
        for (int i = 0; i < size; i++, before = ',') {
            pos = out.write(pos, before);
            Object slot = slots[i];
            if (slot instanceof String text) {
                pos = Quoting.writeString(out, pos, text, escapes);
            } else if (Slots.isContainer(slot)) {
                try {
                    pos = write(encoder, slot, pos);
                } catch (Fault e) {
                    throw e.under(i);
                }
            } else {
                pos = Literals.writeSlot(out, pos, slot);
            }
        }
        return out.write(pos, ']');
    }
}
