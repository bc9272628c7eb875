package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;

/**
 * The punctuation and white space between values. Each method returns the position after what it wrote. A {@code level}
 * counts the containers that are open around the place.
 */
public record Layout(boolean indent, int indentLength, boolean spaceBefore, boolean spaceAfter, boolean finalNewLine) {
    public static final Layout COMPACT = new Layout(false, 0, false, false, false);

    /** This layout without its indentation, and with a line break after each text. */
    public Layout asLine() {
        return new Layout(false, 0, spaceBefore, spaceAfter, true);
    }

    /** Whether any white space stands inside a text. */
    public boolean hasSpace() {
        return indent || spaceBefore || spaceAfter;
    }

    /** Writes the comma and the white space that stand before an element or a member. */
    public int beforeItem(Output out, int pos, boolean first, int level) {
        if (!first) {
            pos = out.write(pos, ',');
        }
        if (indent) {
            return newLine(out, pos, level);
        }
        return spaceAfter && !first ? out.write(pos, ' ') : pos;
    }

    public int colon(Output out, int pos) {
        if (spaceBefore) {
            pos = out.write(pos, ' ');
        }
        pos = out.write(pos, ':');
        return spaceAfter ? out.write(pos, ' ') : pos;
    }

    public int close(Output out, int pos, char bracket, boolean empty, int level) {
        return out.write(indent && !empty ? newLine(out, pos, level) : pos, bracket);
    }

    public int afterText(Output out, int pos) {
        return finalNewLine ? out.write(pos, '\n') : pos;
    }

    private int newLine(Output out, int pos, int level) {
        int spaces = level * indentLength;
        pos = out.reserve(pos, 1 + spaces + Long.BYTES);
        byte[] bytes = out.bytes();
        bytes[pos++] = '\n';
        for (int i = 0; i < spaces; i += Long.BYTES) {
            Words.put(bytes, pos + i, Words.repeat(' '));
        }
        return pos + spaces;
    }
}
