package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;

/** Text that is not JSON, or not the JSON that the codec's options allow. */
public final class JsonSyntaxException extends JsonException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final long offset;
    private final String excerpt;

    JsonSyntaxException(String problem, String position, String advice, Fault.Place place) {
        super(Stage.READING, problem, position, advice);
        this.line = (int) Math.min(place.line(), Integer.MAX_VALUE);
        this.column = (int) Math.min(place.column(), Integer.MAX_VALUE);
        this.offset = place.offset();
        this.excerpt = place.excerpt();
    }

    /** The line of the fault, from 1. */
    public int line() {
        return line;
    }

    /** The column of the fault, from 1, in code points. */
    public int column() {
        return column;
    }

    /** How much input lies before the fault: chars of a String, and otherwise bytes. */
    public long offset() {
        return offset;
    }

    /** Two lines: the text around the fault, and a caret under it. This holds data, so log it with care. */
    public String excerpt() {
        return excerpt;
    }
}
