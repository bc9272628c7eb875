package dev.kvpairs;

import dev.kvpairs.internal.write.Layout;
import dev.kvpairs.internal.write.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;

/**
 * Walks a tree and writes it as UTF-8. Each method takes the position in the {@link Output} and returns the one after
 * its text. The walk does not recurse, since with the writers inlined a level takes over 1 KB of stack; shallow
 * compact text goes to {@link CompactWalk}.
 */
final class Encoder {
    private static final WalkFrame NO_FRAME = new WalkFrame(null, 0);

    private final Output out;
    private final Style style;
    private final Layout layout;
    private final TokenWriter tokens;
    private WalkFrame frame = NO_FRAME;

    Encoder(Output out, Style style) {
        this.out = out;
        this.style = style;
        this.layout = style.layout();
        this.tokens = new TokenWriter(out, style);
    }

    static String toString(JsonValue value, Style style) {
        try (Output out = Output.open(null)) {
            int end = new Encoder(out, style).document(value, 0);
            return new String(out.bytes(), 0, end, StandardCharsets.UTF_8);
        }
    }

    static byte[] toBytes(JsonValue value, Style style) {
        try (Output out = Output.open(null)) {
            int end = new Encoder(out, style).document(value, 0);
            return Arrays.copyOf(out.bytes(), end);
        }
    }

    static void write(JsonValue value, Style style, OutputStream sink) throws IOException {
        try (Output out = Output.open(Objects.requireNonNull(sink, "out"))) {
            out.drain(new Encoder(out, style).document(value, 0));
        } catch (Output.SinkFailure e) {
            throw e.failure();
        }
    }

    /** Only whole lines reach the sink, and all that were whole when the source or a value fails. */
    static void writeLines(Iterator<? extends JsonValue> values, Style style, OutputStream sink) throws IOException {
        try (Output out = Output.open(null)) {
            Encoder encoder = new Encoder(out, style.with(style.layout().asLine()));
            int pos = 0;
            try {
                while (values.hasNext()) {
                    pos = encoder.document(values.next(), pos);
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

    private int document(JsonValue value, int pos) {
        return layout.afterText(out, value(Slot.of(Objects.requireNonNull(value, "value")), pos, 0));
    }

    /** Writes a value that has {@code depth} containers around it. */
    int value(Object slot, int pos, int depth) {
        if (!Slot.isContainer(slot)) {
            if (depth == 0 && !style.allowNonref()) {
                throw JsonDataException.building(
                        "an object or an array", Slot.describe(slot), "enable allowNonref to write it");
            }
            return tokens.scalar(slot, pos);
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
        } catch (JsonException e) {
            throw frame.locate(e);
        }
    }

    int key(String key, int pos) {
        return layout.colon(out, tokens.string(key, pos));
    }

    void checkRoomToNest(int depth) {
        int maxDepth = style.maxDepth();
        if (depth >= maxDepth) {
            throw JsonLimitException.building(Limits.deeperThan(maxDepth), Limits.adviceOnDepth(maxDepth));
        }
    }

    private int open(Object container, int pos) {
        checkRoomToNest(frame.depth);
        if (container instanceof JsonObject object) {
            Comparator<String> order = style.keyOrder();
            frame = frame.enter(order == null ? object : Rewrites.sorted(object, order));
            return out.write(pos, '{');
        }
        JsonArray array = (JsonArray) container;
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
            if (Slot.isContainer(slot)) {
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
            if (Slot.isContainer(slot)) {
                return open(slot, pos);
            }
            pos = tokens.scalar(slot, pos);
        }
        frame = open.leave();
        return between.close(out, pos, ']', open.end == 0, frame.level);
    }
}
