package dev.kvpairs.internal.write;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Elements;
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

/**
 * Walks a tree and writes it as UTF-8. Each method takes the position in the {@link Output} and returns the one after
 * its text. The walk does not recurse, since with the writers inlined a level takes over 1 KB of stack; shallow
 * compact text goes to {@link CompactWalk}.
 */
public final class Encoder {
    private static final WalkFrame NO_FRAME = new WalkFrame(null, 0);

    private final Output out;
    private final Style style;
    private final Layout layout;
    private final TokenWriter tokens;
    private WalkFrame frame = NO_FRAME;

    public Encoder(Output out, Style style) {
        this.out = out;
        this.style = style;
        this.layout = style.layout();
        this.tokens = new TokenWriter(out, style);
    }

    public static String toString(Object value, Style style) {
        if (value instanceof Text text && isWhole(text, style)) {
            return new String(text.bytes, StandardCharsets.UTF_8);
        }
        try (Output out = Output.open(null)) {
            int end = new Encoder(out, style).document(value, 0);
            return new String(out.bytes(), 0, end, StandardCharsets.UTF_8);
        }
    }

    public static byte[] toBytes(Object value, Style style) {
        if (value instanceof Text text && isWhole(text, style)) {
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
            throw e.failure();
        }
    }

    /** Only whole lines reach the sink, and all that were whole when the source or a value fails. */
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

    /** Writes a slot that is no container with minimal escapes, and returns the position after it. */
    public static int scalar(Output out, int pos, Object slot) {
        return slot instanceof String text
                ? Quoting.writeString(out, pos, text, Escapes.MINIMAL)
                : TokenWriter.withoutEscapes(out, pos, slot);
    }

    private static boolean isWhole(Text text, Style style) {
        return style.copies(text, 0) && !style.layout().finalNewLine();
    }

    /** Whether any array that has been written may have had a tag. */
    public boolean hasWrittenTags() {
        return tokens.hasWrittenTags;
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
            return tokens.scalar(slot, pos);
        }
        if (slot instanceof Text text && style.copies(text, depth)) {
            return tokens.copy(text, pos);
        }
        if (CompactWalk.takes(slot, depth, style)) {
            return CompactWalk.write(tokens, slot, pos);
        }
        WalkFrame outside = new WalkFrame(null, depth);
        frame = outside;
        try {
            pos = open(slot, pos);
            while (frame != outside) {
                pos = frame.isObject ? members(frame, pos) : elements(frame, pos);
            }
            return pos;
        } catch (Fault e) {
            throw frame.locate(e);
        }
    }

    public int key(String key, int pos) {
        return layout.colon(out, tokens.key(key, pos));
    }

    public void checkRoomToNest(int depth) {
        int maxDepth = style.maxDepth();
        if (depth >= maxDepth) {
            throw Fault.pastLimit(Limits.deeperThan(maxDepth), Limits.adviceOnDepth(maxDepth));
        }
    }

    private int open(Object slot, int pos) {
        if (slot instanceof Text text && style.copies(text, frame.depth)) {
            return tokens.copy(text, pos);
        }
        checkRoomToNest(frame.depth);
        Object container = Slots.open(slot);
        if (container instanceof Members object) {
            Comparator<String> order = style.keyOrder();
            frame = frame.enter(order == null ? object : Rewrites.sorted(object, order));
            return out.write(pos, '{');
        }
        Elements array = (Elements) container;
        String tag = array.tag();
        if (tag != null) {
            pos = tokens.tag(tag, pos);
        }
        frame = frame.enter(array);
        return out.write(pos, '[');
    }

    /** Writes on in an object, up to its end or into the next container. */
    private int members(WalkFrame open, int pos) {
        Object[] members = open.items;
        for (int i = open.next; i < open.end; i += 2) {
            open.next = i + 2;
            pos = key((String) members[i], layout.beforeItem(out, pos, i == 0, open.level));
            Object slot = members[i + 1];
            if (Slots.isContainer(slot)) {
                return open(slot, pos);
            }
            pos = tokens.scalar(slot, pos);
        }
        frame = open.leave();
        return layout.close(out, pos, '}', open.end == 0, frame.level);
    }

    /** Writes on in an array, up to its end or into the next container. */
    private int elements(WalkFrame open, int pos) {
        Layout between = open.isTagged ? Layout.COMPACT : layout;
        Object[] slots = open.items;
        for (int i = open.next; i < open.end; i++) {
            open.next = i + 1;
            pos = between.beforeItem(out, pos, i == 0, open.level);
            Object slot = slots[i];
            if (Slots.isContainer(slot)) {
                return open(slot, pos);
            }
            pos = tokens.scalar(slot, pos);
        }
        frame = open.leave();
        return between.close(out, pos, ']', open.end == 0, frame.level);
    }
}
