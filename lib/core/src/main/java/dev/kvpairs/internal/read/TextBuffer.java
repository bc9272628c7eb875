package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.memory.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the text of a string that has escapes or characters beyond ASCII. A long text is kept as a list of Strings,
 * which take less memory than chars and are not copied as the text grows.
 */
final class TextBuffer {
    private static final int PIECE_LENGTH = 8192;
    private static final char[] NO_CHARS = {};

    private final List<String> pieces = new ArrayList<>();
    private char[] chars = NO_CHARS;
    private int count;
    private @Nullable Widener widener;

    boolean isEmpty() {
        return count == 0 && pieces.isEmpty();
    }

    void addAscii(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length > PIECE_LENGTH) {
            endPiece();
            pieces.add(Ascii.toString(bytes, from, to));
            return;
        }
        reserve(length + Widener.BLOCK);
        if (length >= Widener.MIN_LENGTH) {
            if (widener == null || !widener.wraps(bytes, chars)) {
                widener = new Widener(bytes, chars);
            }
            widener.copy(from, to, count);
        } else {
            for (int i = 0; i < length; i++) {
                chars[count + i] = (char) bytes[from + i];
            }
        }
        count += length;
    }

    /** Adds the characters of two and three bytes that stand at {@code pos}, and returns the position after them. */
    int addUtf8(byte[] bytes, int pos, int end) {
        char[] out = chars;
        int at = count;
        // Runs of three-byte characters, as in Chinese and Japanese, take one load and one test each.
        for (; at < out.length && end - pos >= Long.BYTES; pos += 3) {
            int c = Utf8.decodeThree((int) Words.get(bytes, pos));
            if (c < 0) {
                break;
            }
            out[at++] = (char) c;
        }
        for (int c; at < out.length && (c = Utf8.decodeCommon(bytes, pos, end)) >= 0; pos += c < 0x800 ? 2 : 3) {
            out[at++] = (char) c;
        }
        count = at;
        return pos;
    }

    void add(int codePoint) {
        reserve(2);
        count += Character.toChars(codePoint, chars, count);
    }

    /** Returns the text so far, and empties the buffer. */
    String take() {
        if (pieces.isEmpty()) {
            return takeChars();
        }
        endPiece();
        String text = String.join("", pieces);
        pieces.clear();
        return text;
    }

    void forgetInput() {
        widener = null;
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
