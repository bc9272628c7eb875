package dev.kvpairs;

import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Quoting;

/**
 * The {@link Encoder}'s walk for nearly every response: a shallow tree, in its own order, with no white space. It
 * recurses, has no layout to ask and copies known keys whole, which takes over a quarter off the time.
 */
final class CompactWalk {
    /** Far more than responses nest, and at most some 40 KB of stack. */
    private static final int MAX_DEPTH = 32;

    private CompactWalk() {}

    /** Whether {@link #write} is right for {@code container}, which has {@code depth} containers around it. */
    static boolean takes(Object container, int depth, Style style) {
        return style.isCompact() && Slot.depth(container) <= Math.min(MAX_DEPTH, style.maxDepth() - depth);
    }

    static int write(TokenWriter tokens, Object container, int pos) {
        return container instanceof JsonObject object
                ? members(tokens, object, pos)
                : elements(tokens, (JsonArray) container, pos);
    }

    private static int members(TokenWriter tokens, JsonObject object, int pos) {
        Output out = tokens.out;
        Escapes escapes = tokens.escapes;
        Object[] members = object.members;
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
            } else if (Slot.isContainer(slot)) {
                try {
                    pos = write(tokens, slot, pos);
                } catch (JsonException e) {
                    throw e.under((String) members[i]);
                }
            } else {
                pos = TokenWriter.unquoted(out, pos, slot);
            }
        }
        return out.write(pos, '}');
    }

    private static int elements(TokenWriter tokens, JsonArray array, int pos) {
        String tag = array.tag();
        if (tag != null) {
            pos = tokens.tag(tag, pos);
        }
        Output out = tokens.out;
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
                pos = Quoting.writeString(out, pos, text, tokens.escapes);
            } else if (Slot.isContainer(slot)) {
                try {
                    pos = write(tokens, slot, pos);
                } catch (JsonException e) {
                    throw e.under(i);
                }
            } else {
                pos = TokenWriter.unquoted(out, pos, slot);
            }
        }
        return out.write(pos, ']');
    }
}
