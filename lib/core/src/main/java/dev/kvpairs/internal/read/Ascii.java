package dev.kvpairs.internal.read;

import dev.kvpairs.internal.memory.Words;

/**
 * Scans runs of ASCII eight bytes at a time. Each {@code skip} method returns the position after the run, which is
 * never past {@code end}.
 */
final class Ascii {
    private static final long SPACES = Words.repeat(' ');

    private Ascii() {}

    /** Skips printable ASCII other than a double quote and a backslash. */
    static int skipPlain(byte[] bytes, int pos, int end) {
        for (; end - pos >= Long.BYTES; pos += Long.BYTES) {
            long marks = Words.markNonPlain(Words.get(bytes, pos));
            if (marks != 0) {
                return pos + Words.firstMark(marks);
            }
        }
        while (pos < end && bytes[pos] >= ' ' && bytes[pos] != '"' && bytes[pos] != '\\') {
            pos++;
        }
        return pos;
    }

    /** Skips JSON's white space. */
    static int skipSpace(byte[] bytes, int pos, int end) {
        while (pos < end) {
            int b = bytes[pos];
            if (b == '\n') {
                pos = skipIndentation(bytes, pos + 1, end);
            } else if (b <= ' ' && (b == ' ' || b == '\r' || b == '\t')) {
                pos++;
            } else {
                break;
            }
        }
        return pos;
    }

    private static int skipIndentation(byte[] bytes, int pos, int end) {
        for (; end - pos >= Long.BYTES; pos += Long.BYTES) {
            long others = Words.get(bytes, pos) ^ SPACES;
            if (others != 0) {
                return pos + Words.firstMark(others);
            }
        }
        return pos;
    }

    @SuppressWarnings("deprecation") // Exact for ASCII, and unlike those with a Charset, small enough to be inlined.
    static String toString(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }
}
