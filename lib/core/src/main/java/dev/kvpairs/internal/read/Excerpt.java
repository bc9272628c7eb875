package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;

/**
 * Shows the part of a line around a fault, with a caret under the fault. Control characters and malformed bytes are
 * replaced, so the result is safe to print on a terminal.
 */
final class Excerpt {
    /** How many bytes are shown on each side, at most. */
    static final int REACH = 40;

    private Excerpt() {}

    static String of(byte[] bytes, int index, int end) {
        int from = index;
        while (from > 0 && index - from < REACH && !isLineBreak(bytes[from - 1])) {
            from--;
        }
        while (from < index && Utf8.isContinuation(bytes[from])) {
            from++;
        }
        int to = index;
        while (to < end && to - index < REACH && !isLineBreak(bytes[to])) {
            to++;
        }
        String before = printable(bytes, from, index, end);
        String indent = " ".repeat(before.codePointCount(0, before.length()));
        return before + printable(bytes, index, to, end) + "\n" + indent + "^";
    }

    private static boolean isLineBreak(byte b) {
        return b == '\n' || b == '\r';
    }

    private static String printable(byte[] bytes, int from, int to, int end) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < to; ) {
            int c = Utf8.decode(bytes, i, end);
            if (c < 0 || Utf8.isSurrogate(c)) {
                text.append('?');
            } else if (c != Utf8.BYTE_ORDER_MARK) {
                text.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
            }
            i += c < 0 ? 1 : Utf8.length(c);
        }
        return text.toString();
    }
}
