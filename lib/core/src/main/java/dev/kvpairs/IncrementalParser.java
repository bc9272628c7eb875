package dev.kvpairs;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.read.KeyTable;
import dev.kvpairs.internal.read.Syntax;
import dev.kvpairs.internal.read.UnreadText;
import dev.kvpairs.internal.read.ValueSeries;
import dev.kvpairs.internal.read.Window;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads back-to-back values from input that arrives in pieces, split anywhere, in linear time and without blocking.
 * Call {@link #next} after each piece until it gives null. Bytes are UTF-8. Not thread-safe.
 */
public final class IncrementalParser {
    private final Syntax syntax;
    private final boolean ofElements;
    private final KeyTable keys = KeyTable.open();
    private Window in;
    private ValueSeries series;

    /** The index after the last value that was given out, or the last text that was dropped. */
    private int unread;

    /** The first half of a surrogate pair that ended the last String and waits for its second half, or nothing. */
    private String heldBack = "";

    IncrementalParser(Syntax syntax, boolean ofElements) {
        this.ofElements = ofElements;
        this.syntax = syntax;
        this.in = Window.empty(Encoding.JAVA_STRING, syntax.maxSize());
        this.series = new ValueSeries(in, syntax, keys, ofElements);
    }

    /** Adds a copy of {@code bytes}. */
    public void feed(byte[] bytes) {
        feed(ByteBuffer.wrap(bytes));
    }

    /** Adds a copy of what remains in {@code bytes}, and moves its position to its limit. */
    public void feed(ByteBuffer bytes) {
        releaseHeldBack();
        append(bytes);
        in.setEncoding(Encoding.UTF_8);
    }

    /** Adds {@code text}. */
    public void feed(String text) {
        String all = heldBack + text;
        int whole = !all.isEmpty() && Character.isHighSurrogate(all.charAt(all.length() - 1))
                ? all.length() - 1
                : all.length();
        append(ByteBuffer.wrap(Utf8.encode(all.substring(0, whole))));
        heldBack = all.substring(whole);
    }

    /** Says that no more input will come: a last bare number becomes whole, and a cut-off value becomes an error. */
    public void finish() {
        releaseHeldBack();
        in.close();
    }

    /**
     * The next value, or null if the input so far holds no whole one.
     *
     * @throws JsonException for bad input, and again on each call until {@link #skip}, {@link #discard} or {@link
     *     #reset}
     */
    public @Nullable JsonValue next() {
        try {
            Object slot = series.poll();
            if (slot == null) {
                return null;
            }
            unread = in.pos();
            return Values.of(slot);
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /** The text after the last value that was given out. A malformed byte shows as U+FFFD. */
    public String remaining() {
        return UnreadText.from(in, unread);
    }

    /**
     * Drops the first {@code charCount} chars of {@link #remaining}, and reads afresh from there.
     *
     * @throws IllegalArgumentException if fewer chars remain
     */
    public void discard(int charCount) {
        int index = charCount < 0 ? -1 : UnreadText.indexAfter(in, unread, charCount);
        if (index < 0) {
            throw new IllegalArgumentException(
                    "Cannot discard " + charCount + " of " + remaining().length() + " remaining characters");
        }
        restartAt(index);
    }

    /**
     * Drops the value in which {@link #next} failed: up to its closing bracket, or the next line that is not indented,
     * or the end of what has been fed, whichever comes first. Does nothing if there has been no failure.
     */
    public void skip() {
        int end = series.endOfBrokenValue();
        if (end >= 0) {
            restartAt(end);
        }
    }

    /** Forgets all input and any failure, as if this parser were new. */
    public void reset() {
        in = Window.empty(Encoding.JAVA_STRING, syntax.maxSize());
        heldBack = "";
        restartAt(0);
    }

    private void restartAt(int index) {
        unread = index;
        in.startBudgetAt(index);
        series = new ValueSeries(in, syntax, keys, ofElements);
    }

    private void releaseHeldBack() {
        if (!heldBack.isEmpty()) {
            append(ByteBuffer.wrap(Utf8.encode(heldBack)));
            heldBack = "";
        }
    }

    private void append(ByteBuffer bytes) {
        if (in.isClosed()) {
            throw new IllegalStateException("Input has been finished; call reset() to start anew");
        }
        unread -= in.append(bytes, unread);
    }
}
