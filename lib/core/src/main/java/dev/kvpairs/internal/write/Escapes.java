package dev.kvpairs.internal.write;

import dev.kvpairs.internal.encoding.Utf8;

/** Which characters of a string are escaped, and how. */
public final class Escapes {
    /** Only what JSON demands, and lone surrogates. */
    public static final Escapes MINIMAL = new Escapes(false, false, false, false);

    /** The most bytes that one {@code char} can take. */
    static final int MAX_BYTES_PER_CHAR = 6;

    private static final String HEX = "0123456789abcdef";
    private static final int LINE_SEPARATOR = 0x2028;
    private static final int PARAGRAPH_SEPARATOR = 0x2029;

    /** The same for two instances with the same options, and 0 for the minimal set. */
    final int id;

    /** For each ASCII character, the letter after its backslash, or 0 if it stands for itself. */
    private final byte[] letters = new byte[0x80];

    private final int highestRaw;
    private final boolean htmlSafe;

    public Escapes(boolean ascii, boolean latin1, boolean escapeSlash, boolean htmlSafe) {
        this.id = (ascii ? 1 : 0) | (latin1 ? 2 : 0) | (escapeSlash ? 4 : 0) | (htmlSafe ? 8 : 0);
        this.highestRaw = ascii ? 0x7F : latin1 ? 0xFF : Character.MAX_CODE_POINT;
        this.htmlSafe = htmlSafe;
        for (int control = 0; control < ' '; control++) {
            letters[control] = 'u';
        }
        escape("\"\\\b\f\n\r\t", "\"\\bfnrt");
        if (escapeSlash) {
            escape("/", "/");
        }
        if (htmlSafe) {
            escape("<>&'", "uuuu");
        }
    }

    private void escape(String characters, String withLetters) {
        for (int i = 0; i < characters.length(); i++) {
            letters[characters.charAt(i)] = (byte) withLetters.charAt(i);
        }
    }

    /** Whether {@code c} is one byte that stands for itself. */
    boolean isPlain(char c) {
        return c < 0x80 && letters[c] == 0;
    }

    /** Writes a character that is not plain, and returns the position after it. */
    int write(byte[] out, int pos, int codePoint) {
        if (codePoint < 0x80 && letters[codePoint] != 'u') {
            out[pos] = '\\';
            out[pos + 1] = letters[codePoint];
            return pos + 2;
        }
        if (isRaw(codePoint)) {
            return Utf8.write(out, pos, codePoint);
        }
        if (Character.isBmpCodePoint(codePoint)) {
            return writeHex(out, pos, codePoint);
        }
        return writeHex(out, writeHex(out, pos, Character.highSurrogate(codePoint)), Character.lowSurrogate(codePoint));
    }

    private boolean isRaw(int codePoint) {
        return codePoint >= 0x80
                && codePoint <= highestRaw
                && !Utf8.isSurrogate(codePoint)
                && !(htmlSafe && (codePoint == LINE_SEPARATOR || codePoint == PARAGRAPH_SEPARATOR));
    }

    private static int writeHex(byte[] out, int pos, int unit) {
        out[pos++] = '\\';
        out[pos++] = 'u';
        for (int shift = 12; shift >= 0; shift -= 4) {
            out[pos++] = (byte) HEX.charAt(unit >> shift & 0xF);
        }
        return pos;
    }
}
