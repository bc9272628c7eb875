package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Layout;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Style;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON text piece by piece, as UTF-8, in memory bounded by the largest single value. Not thread-safe.
 *
 * <p>A call that would make invalid JSON throws {@link IllegalStateException}, and a value that the codec refuses
 * throws {@link JsonException}. Neither call writes anything. Names are written in the order given: the codec's sorting
 * applies inside each {@link #value}. Once the stream has failed, so does every later call, as a part of the text is
 * lost.
 */
public final class JsonWriter implements Closeable, Flushable {
    /** An open container or the top level of the text, with the member or element that is being written in it. */
    private static final class Level {
        final char closer;
        long itemCount;
        boolean awaitsValue;

        @Nullable
        String name;

        Level(char closer) {
            this.closer = closer;
        }
    }

    /** Stands for the closing bracket of the outermost level, which is the text itself and has none. */
    private static final char TOP_LEVEL = 0;

    private final OutputStream sink;
    private final Style style;
    private final Layout layout;

    /**
     * This buffer does not come from the pool, because a user holds the writer and could go on writing from another
     * thread while it closes.
     */
    private final Output out = new Output();

    private final Encoder encoder;
    private final List<Level> levels = new ArrayList<>(List.of(new Level(TOP_LEVEL)));
    private int pos;
    private boolean closed;
    private @Nullable Throwable failure;

    JsonWriter(OutputStream sink, Style style) {
        this.sink = Objects.requireNonNull(sink, "out");
        this.style = style;
        this.layout = style.layout();
        this.encoder = new Encoder(out, style);
    }

    /** Opens an object. */
    public JsonWriter beginObject() throws IOException {
        return begin('{', '}');
    }

    /** Closes the innermost object. */
    public JsonWriter endObject() throws IOException {
        return end('}');
    }

    /** Opens an array. */
    public JsonWriter beginArray() throws IOException {
        return begin('[', ']');
    }

    /** Closes the innermost array. */
    public JsonWriter endArray() throws IOException {
        return end(']');
    }

    /** Starts a member. Under {@link JsonCodec#RFC_8785}, names must come in ascending order of UTF-16 code units. */
    public JsonWriter name(String name) throws IOException {
        Level level = innermost();
        require(level.closer == '}' && !level.awaitsValue, "a name");
        if (style.rfc8785() && level.name != null && level.name.compareTo(name) >= 0) {
            throw new IllegalStateException("RFC 8785 needs the names of an object in ascending order");
        }
        try {
            pos = encoder.key(name, layout.beforeItem(out, pos, level.itemCount == 0, depth()));
        } catch (Fault e) {
            throw locate(e.under(name), depth() - 1);
        }
        level.name = name;
        level.awaitsValue = true;
        return sendIfFull();
    }

    /** Writes a whole value. */
    public JsonWriter value(JsonValue value) throws IOException {
        int start = beforeValue();
        try {
            pos = encoder.value(Values.slotOf(value), start, depth());
        } catch (Fault e) {
            throw locate(e, depth());
        }
        return afterValue();
    }

    /** Sends all that has been written to the stream, and flushes the stream. */
    @Override
    public void flush() throws IOException {
        innermost();
        send(true);
    }

    /**
     * Sends all that has been written, and closes the stream. It never closes brackets, so a text that failed half-way
     * cannot pass for a whole one.
     *
     * @throws IllegalStateException if the text is not whole; the stream is closed all the same
     */
    @Override
    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        try (sink) {
            checkNotFailed();
            send(false);
        }
        if (levels.get(0).itemCount == 0) {
            throw new IllegalStateException("The writer was closed before its JSON text was whole");
        }
    }

    private JsonWriter begin(char opener, char closer) throws IOException {
        int start = beforeValue();
        try {
            encoder.checkRoomToNest(depth());
        } catch (Fault e) {
            throw locate(e, depth());
        }
        pos = out.write(start, opener);
        levels.add(new Level(closer));
        return sendIfFull();
    }

    private JsonWriter end(char closer) throws IOException {
        Level level = innermost();
        require(level.closer == closer && !level.awaitsValue, "'" + closer + "'");
        levels.remove(depth());
        pos = layout.close(out, pos, closer, level.itemCount == 0, depth());
        return afterValue();
    }

    /**
     * Writes the comma and white space before a value, and returns the position after them. It leaves {@link #pos}
     * alone, so that they are taken back if the value is refused.
     */
    private int beforeValue() throws IOException {
        Level level = innermost();
        if (level.closer == ']') {
            return layout.beforeItem(out, pos, level.itemCount == 0, depth());
        }
        require(level.closer == TOP_LEVEL ? level.itemCount == 0 : level.awaitsValue, "a value");
        return pos;
    }

    private JsonWriter afterValue() throws IOException {
        Level level = innermost();
        level.itemCount++;
        level.awaitsValue = false;
        if (level.closer == TOP_LEVEL) {
            pos = layout.afterText(out, pos);
        }
        return sendIfFull();
    }

    private JsonWriter sendIfFull() throws IOException {
        if (pos >= Output.SPILL_SIZE) {
            send(false);
        }
        return this;
    }

    private void send(boolean andFlush) throws IOException {
        try {
            sink.write(out.bytes(), 0, pos);
            pos = 0;
            if (andFlush) {
                sink.flush();
            }
        } catch (Throwable e) {
            failure = e;
            throw e;
        }
    }

    private void checkNotFailed() throws IOException {
        if (failure != null) {
            throw new IOException("The stream has failed before, so the JSON text is not whole", failure);
        }
    }

    private Level innermost() throws IOException {
        if (closed) {
            throw new IllegalStateException("The writer is closed");
        }
        checkNotFailed();
        return levels.get(depth());
    }

    private int depth() {
        return levels.size() - 1;
    }

    private void require(boolean allowed, String attempt) throws IOException {
        if (!allowed) {
            throw new IllegalStateException("Expected " + expected(innermost()) + " but was given " + attempt);
        }
    }

    private static String expected(Level level) {
        return switch (level.closer) {
            case ']' -> "a value or ']'";
            case '}' -> level.awaitsValue ? "the value of a member" : "a name or '}'";
            default -> level.itemCount == 0 ? "a value" : "nothing more, as the text is whole,";
        };
    }

    /** Gives {@code e} the path through the outermost {@code depth} containers. */
    private RuntimeException locate(Fault e, int depth) {
        for (int i = depth; i > 0; i--) {
            Level level = levels.get(i);
            e.under(level.name != null ? level.name : Long.toString(level.itemCount));
        }
        return Faults.toPublic(e);
    }
}
