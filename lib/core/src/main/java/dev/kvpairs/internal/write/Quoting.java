package dev.kvpairs.internal.write;

import dev.kvpairs.internal.tree.LazyString;

/** Writes strings and keys, quoted and escaped. Each method returns the position after its text. */
public final class Quoting {
    /** A longer string is written in pieces, so that the room reserved for escaping every char stays small. */
    private static final int PIECE_LENGTH = 1024;

    /** A piece that would end inside a surrogate pair takes one more {@code char}. */
    static final int CHARS_LENGTH = PIECE_LENGTH + 1;

    /** Room for the two quotes, and for the extra {@code char} that completes a surrogate pair. */
    private static final int SLACK = 2 + Escapes.MAX_BYTES_PER_CHAR;

    private Quoting() {}

    /** Writes {@code before}, the key and a colon. */
    public static int writeCompactKey(Output out, int pos, char before, String key, Escapes escapes) {
        EncodedKey known = out.keys.find(key);
        return known != null ? known.write(out, pos, before) : writeNewKey(out, pos, before, key, escapes);
    }

    private static int writeNewKey(Output out, int pos, char before, String key, Escapes escapes) {
        out.keys.offer(key);
        return out.write(writeString(out, out.write(pos, before), key, escapes), ':');
    }

    /**
     * Writes the text that {@code printer} makes of {@code value}, in quotes. The caller has reserved {@link
     * LazyString#ROOM} bytes.
     */
    public static int writePrinted(byte[] out, int pos, LazyString.Printer printer, Object value, int decimals) {
        out[pos] = '"';
        int end = printer.print(out, pos + 1, value, decimals);
        out[end] = '"';
        return end + 1;
    }

    public static int writeString(Output out, int pos, String text, Escapes escapes) {
        int length = text.length();
        if (length > PIECE_LENGTH) {
            return writeInPieces(out, pos, text, escapes);
        }
        pos = out.reserve(pos, roomFor(length));
        byte[] bytes = out.bytes();
        bytes[pos] = '"';
        // A loop over charAt makes encoding a third slower, once any code has called charAt on text beyond Latin-1.
        text.getChars(0, length, out.chars, 0);
        pos = escapes.write(bytes, pos + 1, out.chars, length);
        bytes[pos] = '"';
        return pos + 1;
    }

    private static int writeInPieces(Output out, int pos, String text, Escapes escapes) {
        pos = out.write(pos, '"');
        for (int from = 0; from < text.length(); ) {
            int to = from + Math.min(PIECE_LENGTH, text.length() - from);
            if (Character.isSupplementaryCodePoint(text.codePointAt(to - 1))) {
                to++;
            }
            pos = out.reserve(pos, roomFor(PIECE_LENGTH));
            text.getChars(from, to, out.chars, 0);
            pos = escapes.write(out.bytes(), pos, out.chars, to - from);
            from = to;
        }
        return out.write(pos, '"');
    }

    private static int roomFor(int charCount) {
        return charCount * Escapes.MAX_BYTES_PER_CHAR + SLACK;
    }
}
