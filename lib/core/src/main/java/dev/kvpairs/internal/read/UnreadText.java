package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;

/** Looks at the text in a window without parsing it, for callers who repair their input as they go. */
public final class UnreadText {
    private static final int REPLACEMENT = 0xFFFD;

    private UnreadText() {}

    /** The text from {@code from} on, less a last character that is cut off. Each malformed byte is one U+FFFD. */
    public static String from(Window in, int from) {
        StringBuilder text = new StringBuilder();
        walk(in, from, Integer.MAX_VALUE, text);
        return text.toString();
    }

    /** The index after {@code charCount} chars of {@link #from}, or -1 if it has fewer. */
    public static int indexAfter(Window in, int from, int charCount) {
        StringBuilder text = new StringBuilder();
        int index = walk(in, from, charCount, text);
        return text.length() < charCount ? -1 : index;
    }

    private static int walk(Window in, int index, int charCount, StringBuilder text) {
        while (index < in.filled && text.length() < charCount) {
            int c = Utf8.decode(in.bytes, index, in.filled);
            if (c == Utf8.CUT_OFF) {
                break;
            }
            text.appendCodePoint(c == Utf8.MALFORMED ? REPLACEMENT : c);
            index += c == Utf8.MALFORMED ? 1 : Utf8.length(c);
        }
        return index;
    }

    /**
     * Guesses where a broken value ends, given its {@code start} and the index of its {@code fault}. That is where its
     * brackets close, or before the next line that does not continue it, or at the end of the text so far. The result
     * is always past {@code start}, if there is any text.
     */
    static int endOfBrokenValue(Window in, int start, int fault) {
        if (fault == in.filled || startsNewValue(in.bytes, start, fault)) {
            // If a line is cut off after a colon or a comma, the decoder reads the next line as a part of it and only
            // then fails. That next line must not be dropped.
            for (int i = fault - 1; i > start; i--) {
                if (startsNewValue(in.bytes, start, i)) {
                    return i;
                }
            }
        }
        return endAtOrAfterFault(in, start, fault);
    }

    private static int endAtOrAfterFault(Window in, int start, int fault) {
        byte[] bytes = in.bytes;
        int depth = 0;
        boolean inString = false;
        for (int i = start; i < in.filled; i++) {
            byte b = bytes[i];
            if (i >= fault && startsNewValue(bytes, start, i)) {
                return i;
            }
            if (inString) {
                inString = b != '"' && b != '\n';
                i += b == '\\' && i + 1 < in.filled && bytes[i + 1] != '\n' ? 1 : 0;
            } else if (depth <= 0 && i > fault && isOneOf(" \t\r\n{[\"", b)) {
                return i;
            } else {
                inString = b == '"';
                depth += isOneOf("{[", b) ? 1 : isOneOf("}]", b) ? -1 : 0;
                if (depth <= 0 && i >= fault && isOneOf("}],:", b)) {
                    return i + 1;
                }
            }
        }
        return in.filled;
    }

    /**
     * Whether {@code index} begins a later line than {@code start} is on, and that line is neither indented nor starts
     * with a closing bracket.
     */
    private static boolean startsNewValue(byte[] bytes, int start, int index) {
        return index > start && isOneOf("\r\n", bytes[index - 1]) && !isOneOf(" \t\r\n}]", bytes[index]);
    }

    private static boolean isOneOf(String ascii, byte b) {
        return ascii.indexOf(b) >= 0;
    }
}
