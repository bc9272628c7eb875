package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.KeyIndex;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tree that a {@link Decoder} has read so far. The keys and slots of all open containers lie on one stack, and
 * closing a container moves its own into an array of just the right size.
 */
final class PartialTree {
    /** An open container or, at depth 0, the text itself. A frame is reused by the next container at its depth. */
    private static final class Frame {
        final @Nullable Frame outer;

        @Nullable
        Frame inner;

        boolean isObject;
        int start;
        int innerDepth;

        /** How many elements have been taken away while the array was open. */
        long taken;

        @Nullable
        String tag;

        @Nullable
        Set<String> keys;

        Frame(@Nullable Frame outer) {
            this.outer = outer;
        }
    }

    private Object[] stack = new Object[32];
    private int top;
    private Frame frame = new Frame(null);
    private int depth;

    int depth() {
        return depth;
    }

    boolean inObject() {
        return frame.isObject;
    }

    /** Whether the innermost container has had no key or element yet. */
    boolean isEmpty() {
        return top == frame.start && frame.taken == 0;
    }

    /** Adds a key or a slot to the innermost container. */
    void push(Object item) {
        if (top == stack.length) {
            stack = Arrays.copyOf(stack, top + top / 2);
        }
        stack[top++] = item;
    }

    /** Whether the innermost object sees {@code key} for the first time. It must be asked about every key. */
    boolean isNewKey(String key) {
        if (frame.keys == null) {
            frame.keys = new HashSet<>();
        }
        return frame.keys.add(key);
    }

    /** Removes and returns the slot that was just added to the innermost array or to the top level, if there is one. */
    @Nullable
    Object take() {
        if (top == frame.start) {
            return null;
        }
        frame.taken++;
        Object slot = stack[--top];
        forgetFrom(top);
        return slot;
    }

    /** Clears what closed containers left on the stack, so that a long-lived decoder pins no earlier value. */
    @SuppressWarnings("NullAway") // Nothing reads the stack above its top.
    private void forgetFrom(int index) {
        for (int i = index; i < stack.length && stack[i] != null; i++) {
            stack[i] = null;
        }
    }

    void open(boolean isObject, @Nullable String tag) {
        Frame inner = frame.inner;
        if (inner == null) {
            inner = new Frame(frame);
            frame.inner = inner;
        }
        inner.isObject = isObject;
        inner.start = top;
        inner.innerDepth = 0;
        inner.taken = 0;
        inner.tag = tag;
        inner.keys = null;
        frame = inner;
        depth++;
    }

    void close() {
        Frame closed = frame;
        Object container = closed.isObject ? toObject(closed) : toArray(closed);
        frame = Objects.requireNonNull(closed.outer);
        frame.innerDepth = Math.max(frame.innerDepth, Slots.depth(container));
        depth--;
        top = closed.start;
        push(container);
    }

    private Elements toArray(Frame closed) {
        int size = top - closed.start;
        if (size == 0 && closed.tag == null) {
            return Elements.EMPTY;
        }
        return new Elements(itemsOf(closed), size, closed.innerDepth + 1, closed.tag);
    }

    private Members toObject(Frame closed) {
        if (top == closed.start) {
            return Members.EMPTY;
        }
        Object[] members = itemsOf(closed);
        Members object = new Members(members, members.length / 2, closed.innerDepth + 1);
        return KeyIndex.hasRepeats(members) ? SlotList.of(object).toMembers() : object;
    }

    private Object[] itemsOf(Frame closed) {
        Object[] items = new Object[top - closed.start];
        System.arraycopy(stack, closed.start, items, 0, items.length);
        return items;
    }

    /** The JSON Pointer of the value being read or, if none is, of the innermost container. */
    String pointer(boolean inValue) {
        StringBuilder pointer = new StringBuilder();
        int end = top;
        for (Frame open = frame; open.outer != null; open = open.outer) {
            if (inValue || open != frame) {
                String token = open.isObject ? (String) stack[end - 1] : Long.toString(open.taken + end - open.start);
                pointer.insert(0, Fault.step(token));
            }
            end = open.start;
        }
        return pointer.toString();
    }
}
