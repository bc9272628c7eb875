package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Reads strings and keys. If more input must come first, a method returns null and leaves the window's position as it
 * was. Text is called <em>plain</em> if it is printable ASCII with no escape, and then needs no decoding.
 */
final class StringScanner {
    private final Window in;
    private final Syntax syntax;
    private final KeyTable keys;

    /** The decoded text so far of a token that is not plain. It stays empty as long as the token is plain. */
    private final TextBuffer text = new TextBuffer();

    /** How many bytes of an unfinished token have been read. The next call goes on from there. */
    private int seen;

    StringScanner(Window in, Syntax syntax, KeyTable keys) {
        this.in = in;
        this.syntax = syntax;
        this.keys = keys;
    }

    /** Reads the double-quoted string that starts here. */
    @Nullable
    String string() {
        int start = in.pos + 1;
        int stop = seen == 0 ? Ascii.skipPlain(in.bytes, start, in.end) : -1;
        if (!closesString(stop)) {
            return decode(stop, '"');
        }
        in.pos = stop + 1;
        return Ascii.toString(in.bytes, start, stop);
    }

    /** Reads a double-quoted key. Keys recur, so a short one is looked up in the {@link KeyTable}. */
    @Nullable
    String key() {
        int start = in.pos + 1;
        String key = seen == 0 && in.end - start >= KeyTable.REACH ? keys.read(in.bytes, start) : null;
        if (key == null) {
            return string();
        }
        in.pos = start + key.length() + 1;
        return key;
    }

    /** Reads the single-quoted string that starts here. */
    @Nullable
    String singleQuoted() {
        return decode(-1, '\'');
    }

    /** Whether the token here, which has arrived, could be a key without quotes. */
    boolean atBareKey() {
        return isBareKeyAt(in.pos);
    }

    /** Reads the key without quotes that starts here. */
    @Nullable
    String bareKey() {
        int start = in.pos;
        int pos = start + seen;
        while (isBareKeyAt(pos)) {
            pos += Utf8.length(in.codePointAt(pos));
        }
        if (in.mustWaitAt(pos)) {
            seen = pos - start;
            return null;
        }
        seen = 0;
        in.pos = pos;
        return new String(in.bytes, start, pos - start, StandardCharsets.UTF_8);
    }

    /** Lets go of the window's bytes, which a long-lived reader must not pin once the window has moved on. */
    void forgetInput() {
        text.forgetInput();
    }

    private boolean isBareKeyAt(int pos) {
        int c = pos < in.end ? in.codePointAt(pos) : Utf8.CUT_OFF;
        return c == '$' || (c > 0 && Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
    }

    private boolean closesString(int stop) {
        return stop >= 0 && stop < in.end && in.bytes[stop] == '"';
    }

    /** Reads any string, or the rest of one. It is known to be plain up to {@code plainEnd}, unless that is -1. */
    private @Nullable String decode(int plainEnd, char quote) {
        int start = in.pos + 1;
        int pos = Math.max(plainEnd, start + seen);
        int uncopied = text.isEmpty() ? start : pos;
        while (true) {
            pos = quote == '"' ? Ascii.skipPlain(in.bytes, pos, in.end) : pos;
            if (in.mustWaitAt(pos) && text.isEmpty()) {
                break;
            }
            text.addAscii(in.bytes, uncopied, pos);
            if (pos < in.end && in.bytes[pos] == quote) {
                in.pos = pos + 1;
                seen = 0;
                return text.take();
            }
            int length = text.addUtf8(in.bytes, pos, in.end) - pos;
            length = length > 0 ? length : special(pos, quote);
            if (length == 0) {
                break;
            }
            pos += length;
            uncopied = pos;
        }
        seen = pos - start;
        return null;
    }

    /** Reads the escape or character at {@code pos} and returns its length, or 0 if more input must come first. */
    private int special(int pos, char quote) {
        if (in.mustWaitAt(pos)) {
            return 0;
        }
        int c = pos < in.end ? in.codePointAt(pos) : Utf8.CUT_OFF;
        if (c == '\\') {
            return escape(pos, quote);
        }
        if (c < 0) {
            throw Diagnosis.inToken(in, pos, "the closing quote of a string");
        }
        if (c < ' ' && !syntax.loose() && !(c == '\t' && syntax.relaxed())) {
            throw rawControl(pos, c);
        }
        text.add(c);
        return Utf8.length(c);
    }

    private static BadInput rawControl(int pos, int c) {
        String found = c == '\t' ? "a raw tab" : c == '\n' || c == '\r' ? "a line break" : "a raw control character";
        String option = c == '\t' ? "relaxed" : "loose";
        return BadInput.expected(
                "text or a closing quote", found, pos, "escape it, or enable " + option + " to allow it");
    }

    private int escape(int pos, char quote) {
        if (in.mustWaitAt(pos + 1)) {
            return 0;
        }
        int letter = pos + 1 < in.end ? in.bytes[pos + 1] : 0;
        if (letter == 'u') {
            return unicodeEscape(pos);
        }
        int meant = switch (letter) {
            case '"', '\\', '/' -> letter;
            case 'b' -> '\b';
            case 'f' -> '\f';
            case 'n' -> '\n';
            case 'r' -> '\r';
            case 't' -> '\t';
            default -> letter == quote ? quote : -1;
        };
        if (meant < 0) {
            throw Diagnosis.inToken(in, pos + 1, "an escape (one of \" \\ / b f n r t u) after a backslash");
        }
        text.add(meant);
        return 2;
    }

    private int unicodeEscape(int pos) {
        int unit = 0;
        for (int i = pos + 2; i < pos + 6; i++) {
            if (in.mustWaitAt(i)) {
                return 0;
            }
            int digit = i < in.end && HexFormat.isHexDigit(in.bytes[i]) ? HexFormat.fromHexDigit(in.bytes[i]) : -1;
            if (digit < 0) {
                throw Diagnosis.inToken(in, i, "four hexadecimal digits in a Unicode escape");
            }
            unit = unit << 4 | digit;
        }
        text.add(unit);
        return 6;
    }
}
