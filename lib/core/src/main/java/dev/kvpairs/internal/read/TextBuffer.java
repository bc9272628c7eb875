package dev.kvpairs.internal.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the text of a string that is not plain. A long one is kept in pieces, which are compact and never copied. */
final class TextBuffer {
    private static final int PIECE_LENGTH = 8192;
    private static final char[] NO_CHARS = {};

    private final List<String> pieces = new ArrayList<>();
    private char[] chars = NO_CHARS;
    private int count;

    boolean isEmpty() {
        return count == 0 && pieces.isEmpty();
    }

    void addAscii(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > PIECE_LENGTH) {
            endPiece();
            pieces.add(new String(bytes, from, length, StandardCharsets.ISO_8859_1));
            return;
        }
        reserve(length);
        for (int i = 0; i < length; i++) {
            chars[count + i] = (char) bytes[from + i];
        }
        count += length;
    }

    void add(int codePoint) {
        reserve(2);
        count += Character.toChars(codePoint, chars, count);
    }

    /** The text so far. The buffer is empty afterwards. */
    String take() {
        if (pieces.isEmpty()) {
            return takeChars();
        }
        endPiece();
        String text = String.join("", pieces);
        pieces.clear();
        return text;
    }

    private void reserve(int length) {
        if (chars.length - count < length) {
            if (count >= PIECE_LENGTH) {
                endPiece();
            }
            chars = Arrays.copyOf(chars, Math.max(chars.length, 2 * (count + length) + 64));
        }
    }

    private void endPiece() {
        pieces.add(takeChars());
    }

    private String takeChars() {
        String text = new String(chars, 0, count);
        count = 0;
        return text;
    }
}
