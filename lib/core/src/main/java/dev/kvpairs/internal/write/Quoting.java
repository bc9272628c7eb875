package dev.kvpairs.internal.write;

/** Writes strings and keys, quoted and escaped. Each method returns the position after its text. */
public final class Quoting {
    /** A longer string is written in pieces, so that room for the worst case stays small. */
    private static final int PIECE_LENGTH = 2048;

    /** Two quotes, and one more {@code char} where a piece ends inside a surrogate pair. */
    private static final int SLACK = 2 + Escapes.MAX_BYTES_PER_CHAR;

    private Quoting() {}

    public static int writeKey(Output out, int pos, String key, Escapes escapes) {
        if (key.length() > KeyCache.ENTRY_SIZE - 2) {
            return writeString(out, pos, key, escapes);
        }
        pos = out.reserve(pos, roomFor(KeyCache.ENTRY_SIZE));
        int length = out.keys.copy(key, escapes, out.bytes(), pos);
        return length > 0 ? pos + length : writeAndCacheKey(out, pos, key, escapes);
    }

    private static int writeAndCacheKey(Output out, int pos, String key, Escapes escapes) {
        int end = writeString(out, pos, key, escapes);
        if (end - pos <= KeyCache.ENTRY_SIZE) {
            out.keys.store(key, escapes, out.bytes(), pos, end - pos);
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
        pos = writeChars(bytes, pos + 1, text, 0, length, escapes);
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
            pos = writeChars(out.bytes(), pos, text, from, to, escapes);
            from = to;
        }
        return out.write(pos, '"');
    }

    private static int writeChars(byte[] out, int pos, String text, int from, int to, Escapes escapes) {
        int i = from;
        while (i < to) {
            char c = text.charAt(i);
            if (escapes.isPlain(c)) {
                out[pos++] = (byte) c;
                i++;
            } else {
                int codePoint = text.codePointAt(i);
                pos = escapes.write(out, pos, codePoint);
                i += Character.charCount(codePoint);
            }
        }
        return pos;
    }

    private static int roomFor(int charCount) {
        return charCount * Escapes.MAX_BYTES_PER_CHAR + SLACK;
    }
}
