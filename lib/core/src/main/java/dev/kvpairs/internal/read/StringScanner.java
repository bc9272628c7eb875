package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.memory.Words;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads strings and keys. Each method returns null, having moved nothing, if more input must come first. */
public final class StringScanner {
    private static final char[] NO_CHARS = {};
    private static final int MAX_KEPT_CHARS = 16 * 1024;

    private final Window in;
    private final Syntax syntax;
    private final KeyTable keys;

    /** The text so far of a string that is not plain. */
    private char[] chars = NO_CHARS;

    private int charCount;

    /** How many bytes of an unfinished token have been read. The next call goes on from there. */
    private int seen;

    public StringScanner(Window in, Syntax syntax, KeyTable keys) {
        this.in = in;
        this.syntax = syntax;
        this.keys = keys;
    }

    /** Reads the double-quoted string that starts here. */
    public @Nullable String string() {
        int start = in.pos + 1;
        int stop = plainEnd();
        if (!closesPlainString(stop)) {
            return decode(stop, '"');
        }
        in.pos = stop + 1;
        return new String(in.bytes, start, stop - start, StandardCharsets.ISO_8859_1);
    }

    /** As {@link #string}, for text that is likely to recur. */
    public @Nullable String key() {
        int start = in.pos + 1;
        int stop = plainEnd();
        if (!closesPlainString(stop)) {
            return decode(stop, '"');
        }
        in.pos = stop + 1;
        return keys.get(in.bytes, start, stop - start);
    }

    /** Reads the single-quoted string that starts here. */
    public @Nullable String singleQuoted() {
        return decode(in.pos + 1 + seen, '\'');
    }

    /** Whether a key without quotes may hold the byte {@code b}. */
    public static boolean isBareKeyByte(int b) {
        return (b >= 'a' && b <= 'z') || (b >= 'A' && b <= 'Z') || (b >= '0' && b <= '9') || b == '_' || b == '$';
    }

    /** Reads the key without quotes that starts here. */
    public @Nullable String bareKey() {
        int start = in.pos;
        int pos = start + seen;
        while (pos < in.end && isBareKeyByte(in.bytes[pos])) {
            pos++;
        }
        if (pos == in.end && !in.isFinal()) {
            seen = pos - start;
            return null;
        }
        seen = 0;
        in.pos = pos;
        return keys.get(in.bytes, start, pos - start);
    }

    /** Where the run of printable ASCII without escapes ends; or where to go on, if the text already is not plain. */
    private int plainEnd() {
        int pos = in.pos + 1 + seen;
        return charCount == 0 ? skipPlain(in.bytes, pos, in.end) : pos;
    }

    private boolean closesPlainString(int stop) {
        if (charCount == 0 && stop < in.end && in.bytes[stop] == '"') {
            seen = 0;
            return true;
        }
        return false;
    }

    private static int skipPlain(byte[] bytes, int pos, int end) {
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

    /** Reads on from {@code pos}, one character at a time. If no text is held yet, all before it is plain. */
    private @Nullable String decode(int pos, char quote) {
        int start = in.pos + 1;
        if (charCount == 0 && !in.mustWaitAt(pos)) {
            ensureRoom(pos - start);
            for (int i = start; i < pos; i++) {
                chars[charCount++] = (char) in.bytes[i];
            }
        }
        while (!in.mustWaitAt(pos)) {
            if (pos < in.end && in.bytes[pos] == quote) {
                in.pos = pos + 1;
                return takeText();
            }
            ensureRoom(2);
            int length = pos < in.end && in.bytes[pos] == '\\' ? escape(pos, quote) : character(pos);
            if (length == 0) {
                break;
            }
            pos += length;
        }
        seen = pos - start;
        return null;
    }

    private int character(int pos) {
        int c = pos < in.end ? in.codePointAt(pos) : Utf8.CUT_OFF;
        if (c < 0) {
            throw Diagnosis.inToken(in, pos, "the closing quote of a string");
        }
        if (c < ' ' && !syntax.loose() && !(c == '\t' && syntax.relaxed())) {
            throw rawControl(pos, c);
        }
        charCount += Character.toChars(c, chars, charCount);
        return Utf8.length(c);
    }

    private static BadInput rawControl(int pos, int c) {
        String found = c == '\t' ? "a raw tab" : c == '\n' || c == '\r' ? "a line break" : "a raw control character";
        String option = c == '\t' ? "relaxed" : "loose";
        return BadInput.expected(
                "text or a closing quote", found, pos, "escape it, or enable " + option + " to allow it");
    }

    /** Reads the escape at {@code pos} and returns its length, or 0 if more input must come first. */
    private int escape(int pos, char quote) {
        if (in.mustWaitAt(pos + 1)) {
            return 0;
        }
        int letter = pos + 1 < in.end ? in.bytes[pos + 1] : 0;
        if (letter == 'u') {
            return unicodeEscape(pos);
        }
        int known = "\"\\/bfnrt".indexOf(letter);
        if (known < 0 && letter != quote) {
            throw Diagnosis.inToken(in, pos + 1, "an escape (one of \" \\ / b f n r t u) after a backslash");
        }
        chars[charCount++] = known < 0 ? quote : "\"\\/\b\f\n\r\t".charAt(known);
        return 2;
    }

    private int unicodeEscape(int pos) {
        int unit = 0;
        for (int i = pos + 2; i < pos + 6; i++) {
            if (in.mustWaitAt(i)) {
                return 0;
            }
            int digit = i < in.end && in.bytes[i] > 0 ? Character.digit(in.bytes[i], 16) : -1;
            if (digit < 0) {
                throw Diagnosis.inToken(in, i, "four hexadecimal digits in a Unicode escape");
            }
            unit = unit << 4 | digit;
        }
        chars[charCount++] = (char) unit;
        return 6;
    }

    private void ensureRoom(int count) {
        if (chars.length - charCount < count) {
            long needed = (long) charCount + count;
            chars = Arrays.copyOf(chars, (int) Math.min(Integer.MAX_VALUE - 8, needed + needed / 2 + 64));
        }
    }

    private String takeText() {
        String text = new String(chars, 0, charCount);
        charCount = 0;
        seen = 0;
        if (chars.length > MAX_KEPT_CHARS) {
            chars = NO_CHARS;
        }
        return text;
    }
}
