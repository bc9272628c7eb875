package dev.kvpairs;

import dev.kvpairs.internal.read.Position;

/** Text that is not JSON, or not the JSON that the codec's options allow. */
public final class JsonSyntaxException extends JsonException {
    private static final long serialVersionUID = 1L;

    private final int line;
    private final int column;
    private final long offset;
    private final String excerpt;

    JsonSyntaxException(String problem, String advice, Position position, long offset, String excerpt) {
        super(Stage.READING, problem, position.toString(), advice);
        this.line = (int) Math.min(position.line(), Integer.MAX_VALUE);
        this.column = (int) Math.min(position.column(), Integer.MAX_VALUE);
        this.offset = offset;
        this.excerpt = excerpt;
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
