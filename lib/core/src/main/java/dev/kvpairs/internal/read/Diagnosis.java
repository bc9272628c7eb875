package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;

/** Says what stands where the grammar wanted something else, and why it may be there, without quoting the data. */
final class Diagnosis {
    private static final String TYPOGRAPHIC_QUOTES = "‘’‚“”„«»";

    private Diagnosis() {}

    /**
     * Describes a fault between tokens, where the character may hint at another dialect or another kind of document.
     */
    static BadInput atToken(Window in, Syntax syntax, String expected) {
        int at = in.pos;
        return switch (at < in.end ? in.bytes[at] : 0) {
            case '/', '#' ->
                syntax.relaxed()
                        ? inToken(in, at, expected)
                        : BadInput.expected(expected, "a comment", at, "enable relaxed to allow comments");
            case '\'' ->
                syntax.allowSingleQuote()
                        ? inToken(in, at, expected)
                        : BadInput.expected(
                                expected, "a single quote", at, "enable allowSingleQuote to allow single quotes");
            case '<' -> BadInput.expected(expected, "'<'", at, "this looks like an HTML or XML page");
            case '`' -> BadInput.expected(expected, "'`'", at, "this looks like a Markdown code fence");
            case 'N', 'I' ->
                BadInput.expected(expected, "unquoted text", at, "JSON has no NaN or Infinity, and text needs quotes");
            default -> inToken(in, at, expected);
        };
    }

    /** Describes the character at {@code index} as a fault. The index may be the end of the text. */
    static BadInput inToken(Window in, int index, String expected) {
        int c = index < in.end ? in.codePointAt(index) : Utf8.CUT_OFF;
        if (c == Utf8.CUT_OFF) {
            return BadInput.expected(expected, "the end of the input", index, "the text is cut off");
        }
        if (c == Utf8.MALFORMED) {
            return malformed(in, index);
        }
        if (c == 0) {
            return BadInput.expected(expected, "a zero byte", index, "this may be binary data, or misread UTF-16");
        }
        if (TYPOGRAPHIC_QUOTES.indexOf(c) >= 0) {
            return BadInput.expected(expected, "a typographic quote", index, "JSON needs straight double quotes");
        }
        return BadInput.expected(expected, describe(c), index, "");
    }

    private static BadInput malformed(Window in, int index) {
        Encoding encoding = in.encoding();
        if (encoding != Encoding.UTF_8 && encoding != Encoding.JAVA_STRING) {
            return BadInput.expected(encoding.toString(), "malformed bytes", index, "the text is damaged or cut off");
        }
        boolean wideMark = in.isAtStartOfText(index) && (in.bytes[index] & 0xFE) == 0xFE;
        String likely = wideMark ? "UTF-16 or UTF-32" : "Windows-1252 or another code page";
        return BadInput.expected(
                "UTF-8", "malformed bytes", index, "the text is probably in " + likely + ", so convert it to UTF-8");
    }

    private static String describe(int c) {
        if (c == '"') {
            return "a double quote";
        }
        if (c == '\n' || c == '\r') {
            return "a line break";
        }
        if (c == ' ' || c == '\t') {
            return "white space";
        }
        if (c == Utf8.BYTE_ORDER_MARK) {
            return "a byte-order mark";
        }
        if (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
            return "a non-breaking space or another invisible character";
        }
        if (Character.isISOControl(c)) {
            return "a control character";
        }
        if (Character.isLetterOrDigit(c)) {
            return Character.isDigit(c) ? "a digit" : "unquoted text";
        }
        return c < 0x80 ? "'" + (char) c + "'" : "a symbol";
    }
}
