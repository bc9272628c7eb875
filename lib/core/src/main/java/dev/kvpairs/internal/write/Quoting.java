package dev.kvpairs.internal.write;

/** Writes strings and keys, quoted and escaped. Each method returns the position after its text. */
public final class Quoting {
    /** A longer string is written in pieces, so that room for the worst case stays small. */
    private static final int PIECE_LENGTH = 1024;

    /** A piece has one more {@code char} where it would end inside a surrogate pair. */
    static final int CHARS_LENGTH = PIECE_LENGTH + 1;

    /** Two quotes, and that one {@code char}. */
    private static final int SLACK = 2 + Escapes.MAX_BYTES_PER_CHAR;

    /** What stands before a key, its quotes and its colon. */
    private static final int KEY_PUNCTUATION = 4;

    private Quoting() {}

    /** Writes {@code before}, the key and a colon. */
    public static int writeCompactKey(Output out, int pos, char before, String key, Escapes escapes) {
        KeyCache.Entry known = out.keys.find(key);
        if (known == null) {
            return writeNewKey(out, pos, before, key, escapes);
        }
        pos = out.reserve(pos, KeyCache.ENTRY_SIZE);
        return known.copyTo(out.bytes(), pos, before);
    }

    private static int writeNewKey(Output out, int pos, char before, String key, Escapes escapes) {
        // With this room, a short key is not drained before the cache has seen it.
        pos = out.reserve(pos, roomFor(KeyCache.ENTRY_SIZE));
        int end = out.write(writeString(out, out.write(pos, before), key, escapes), ':');
        if (key.length() <= KeyCache.ENTRY_SIZE - KEY_PUNCTUATION) {
            out.keys.offer(key, out.bytes(), pos, end - pos);
        }
        return end;
    }

    public static int writeString(Output out, int pos, String text, Escapes escapes) {
        int length = text.length();
        if (length > PIECE_LENGTH) {
            return writeInPieces(out, pos, text, escapes);
        }
        pos = out.reserve(pos, roomFor(length));
        byte[] bytes = out.bytes();
        bytes[pos] = '"';
        // Not charAt: once a program has used that on wide text, a loop over it made encoding a third slower.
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
