package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.memory.Words;

/**
 * A place in a text. The scanners do not count lines and columns. A position is worked out from the bytes when there is
 * an error, and before the window drops them. A line ends at LF, CRLF or CR. A column counts code points, but not a
 * leading byte-order mark.
 */
record Position(long line, long column, long bytes, long codePoints, long chars, boolean afterReturn) {
    static final Position START = new Position(1, 1, 0, 0, 0, false);

    /** The position after the first {@code count} bytes of {@code text}, whose first byte is at this position. */
    Position after(byte[] text, int count) {
        long lines = line;
        long points = codePoints;
        long pairs = chars - codePoints;
        long lineStart = codePoints - column + 1;
        if (bytes == 0 && count > 0 && Utf8.decode(text, 0, count) == Utf8.BYTE_ORDER_MARK) {
            lineStart++;
        }
        for (int i = 0; i < count; ) {
            if (count - i >= Long.BYTES && Words.markBelowOrNonAscii(Words.get(text, i), ' ') == 0) {
                i += Long.BYTES;
                points += Long.BYTES;
                continue;
            }
            byte b = text[i];
            points += Utf8.isContinuation(b) ? 0 : 1;
            pairs += (b & 0xF8) == 0xF0 ? 1 : 0;
            if (b == '\r' || b == '\n') {
                lines += b == '\n' && followsReturn(text, i) ? 0 : 1;
                lineStart = points;
            }
            i++;
        }
        return new Position(
                lines, points - lineStart + 1, bytes + count, points, points + pairs, followsReturn(text, count));
    }

    private boolean followsReturn(byte[] text, int index) {
        return index == 0 ? afterReturn : text[index - 1] == '\r';
    }

    /** The distance from the start in the text's own units: chars of a String, and otherwise bytes. */
    long offsetIn(Encoding encoding) {
        return switch (encoding) {
            case JAVA_STRING, DECLARED -> chars;
            case UTF_8 -> bytes;
            case UTF_16BE, UTF_16LE -> 2 * chars;
            case UTF_32BE, UTF_32LE -> 4 * codePoints;
        };
    }
}
