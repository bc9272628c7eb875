package dev.kvpairs.internal.write;

import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Rewrites;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree and writes it as UTF-8. Each method takes the position in the {@link Output} and returns the one after
 * its text. The walk does not recurse, since with the writers inlined a level takes over 1 KB of stack. A shallow tree
 * in a compact style is handed to {@link CompactWalk}.
 */
public final class Encoder {
    /** The walk's place in one open container. */
    private static final class Frame {
        final @Nullable Frame outer;

        /** The container's own array, which holds slots, or keys and slots in turn. */
        final Object[] items;

        final int end;
        final boolean isObject;
        final boolean isTagged;

        /** The index after the element or member that is being written. */
        int next;

        Frame(@Nullable Frame outer, Object[] items, int end, boolean isObject, boolean isTagged) {
            this.outer = outer;
            this.items = items;
            this.end = end;
            this.isObject = isObject;
            this.isTagged = isTagged;
        }
    }

    final Output out;
    final Style style;
    private final Layout layout;
    private boolean hasWrittenTags;

    /** The innermost container that the walk has opened. */
    private @Nullable Frame frame;

    /** How many containers are open around the walk's place. */
    private int depth;

    /** As {@link #depth}, less the tagged arrays, which stay on their line and so add no indentation. */
    private int level;

    public Encoder(Output out, Style style) {
        this.out = out;
        this.style = style;
        this.layout = style.layout();
    }

    public static String toString(Object value, Style style) {
        if (value instanceof Text text && isCopied(text, style)) {
            return new String(text.bytes, StandardCharsets.UTF_8);
        }
        try (Output out = Output.open(null)) {
            int end = new Encoder(out, style).document(value, 0);
            return new String(out.bytes(), 0, end, StandardCharsets.UTF_8);
        }
    }

    public static byte[] toBytes(Object value, Style style) {
        if (value instanceof Text text && isCopied(text, style)) {
            return text.bytes.clone();
        }
        try (Output out = Output.open(null)) {
            int end = new Encoder(out, style).document(value, 0);
            return Arrays.copyOf(out.bytes(), end);
        }
    }

    public static void write(Object value, Style style, OutputStream sink) throws IOException {
        try (Output out = Output.open(Objects.requireNonNull(sink, "out"))) {
            out.drain(new Encoder(out, style).document(value, 0));
        } catch (Output.SinkFailure e) {
            throw e.failure;
        }
    }

    /**
     * Writes each value on a line of its own. The sink gets only whole lines. If the iterator throws or a value is
     * refused, it still gets all the lines before that.
     */
    public static <V> void writeLines(Iterator<V> values, Function<V, Object> slots, Style style, OutputStream sink)
            throws IOException {
        try (Output out = Output.open(null)) {
            Encoder encoder = new Encoder(out, style.with(style.layout().asLine()));
            int pos = 0;
            try {
                while (values.hasNext()) {
                    pos = encoder.document(slots.apply(values.next()), pos);
                    if (pos >= Output.SPILL_SIZE) {
                        int count = pos;
                        pos = 0;
                        sink.write(out.bytes(), 0, count);
                    }
                }
            } finally {
                if (pos > 0) {
                    sink.write(out.bytes(), 0, pos);
                }
            }
        }
    }

    /** Writes a slot that is no container with minimal escapes. */
    public static int scalar(Output out, int pos, Object slot) {
        return slot instanceof String text
                ? Quoting.writeString(out, pos, text, Escapes.MINIMAL)
                : Literals.writeSlot(out, pos, slot);
    }

    /** Whether the bytes of {@code text} are the whole result, so that no buffer is needed. */
    private static boolean isCopied(Text text, Style style) {
        return style.copies(text, 0) && !style.layout().finalNewLine();
    }

    /** Whether the text so far may hold a tagged array. */
    public boolean hasWrittenTags() {
        return hasWrittenTags;
    }

    private int document(Object value, int pos) {
        return layout.afterText(out, value(value, pos, 0));
    }

    /** Writes a value that has {@code depth} containers around it. */
    public int value(Object slot, int pos, int depth) {
        if (!Slots.isContainer(slot)) {
            if (depth == 0 && !style.allowNonref()) {
                throw Fault.building("an object or an array", Slots.describe(slot), "enable allowNonref to write it");
            }
            return scalar(slot, pos);
        }
        return CompactWalk.takes(slot, depth, style) ? CompactWalk.write(this, slot, pos) : walk(slot, pos, depth);
    }

    /** Writes a key and its colon. A cached key needs no escapes, so every style writes it alike. */
    public int key(String key, int pos) {
        EncodedKey known = out.keys.find(key);
        if (known != null) {
            return layout.colon(out, known.writeQuoted(out, pos));
        }
        out.keys.offer(key);
        return layout.colon(out, string(key, pos));
    }

    public void checkRoomToNest(int depth) {
        int maxDepth = style.maxDepth();
        if (depth >= maxDepth) {
            throw Fault.pastLimit(Limits.deeperThan(maxDepth), Limits.adviceOnDepth(maxDepth));
        }
    }

    private int walk(Object container, int pos, int depthAround) {
        frame = null;
        depth = level = depthAround;
        try {
            pos = open(container, pos);
            while (frame != null) {
                pos = frame.isObject ? members(frame, pos) : elements(frame, pos);
            }
            return pos;
        } catch (Fault e) {
            for (; frame != null; frame = frame.outer) {
                e.under(frame.isObject ? (String) frame.items[frame.next - 2] : Integer.toString(frame.next - 1));
            }
            throw e;
        }
    }

    private int open(Object slot, int pos) {
        if (slot instanceof Text text && style.copies(text, depth)) {
            return copy(text, pos);
        }
        checkRoomToNest(depth++);
        Object container = Slots.open(slot);
        if (container instanceof Members object) {
            Comparator<String> order = style.keyOrder();
            Members ordered = order == null ? object : Rewrites.sorted(object, order);
            frame = new Frame(frame, ordered.items, 2 * ordered.size(), true, false);
            level++;
            return out.write(pos, '{');
        }
        Elements array = (Elements) container;
        String tag = array.tag();
        if (tag != null) {
            pos = tag(tag, pos);
        } else {
            level++;
        }
        frame = new Frame(frame, array.slots, array.size(), false, tag != null);
        return out.write(pos, '[');
    }

    /** Writes the next members of an object, until it ends or a value opens another container. */
    private int members(Frame open, int pos) {
        Object[] members = open.items;
        for (int i = open.next; i < open.end; i += 2) {
            open.next = i + 2;
            pos = key((String) members[i], layout.beforeItem(out, pos, i == 0, level));
            Object slot = members[i + 1];
            if (Slots.isContainer(slot)) {
                return open(slot, pos);
            }
            pos = scalar(slot, pos);
        }
        leave(open);
        return layout.close(out, pos, '}', open.end == 0, level);
    }

    /** Writes the next elements of an array, until it ends or one of them opens another container. */
    private int elements(Frame open, int pos) {
        Layout between = open.isTagged ? Layout.COMPACT : layout;
        Object[] slots = open.items;
        for (int i = open.next; i < open.end; i++) {
            open.next = i + 1;
            pos = between.beforeItem(out, pos, i == 0, level);
            Object slot = slots[i];
            if (Slots.isContainer(slot)) {
                return open(slot, pos);
            }
            pos = scalar(slot, pos);
        }
        leave(open);
        return between.close(out, pos, ']', open.end == 0, level);
    }

    private void leave(Frame open) {
        frame = open.outer;
        depth--;
        level -= open.isTagged ? 0 : 1;
    }

    int copy(Text text, int pos) {
        hasWrittenTags |= text.mayHaveTags;
        return out.write(pos, text.bytes);
    }

    int tag(String tag, int pos) {
        if (!style.allowTags()) {
            throw Fault.building("plain JSON", "a tagged array", "enable allowTags to write it");
        }
        hasWrittenTags = true;
        return out.write(string(tag, out.write(pos, '(')), ')');
    }

    private int string(String text, int pos) {
        if (style.rfc8785() && Utf8.indexOfLoneSurrogate(text) >= 0) {
            throw Fault.building("well-formed text", "a lone surrogate", "RFC 8785 forbids it");
        }
        return Quoting.writeString(out, pos, text, style.escapes());
    }

    private int scalar(Object slot, int pos) {
        if (slot instanceof String text) {
            return string(text, pos);
        }
        if (style.rfc8785() && !(slot instanceof LazyString) && Slots.open(slot) instanceof Numeral number) {
            pos = out.reserve(pos, Digits.ROOM);
            return FloatingText.writeEcmaScript(out.bytes(), pos, toDouble(number));
        }
        return Literals.writeSlot(out, pos, slot);
    }

    private static double toDouble(Numeral number) {
        try {
            return number.asDouble();
        } catch (Fault e) {
            throw e.whileBuilding();
        }
    }
}
