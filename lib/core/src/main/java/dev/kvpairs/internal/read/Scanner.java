package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Utf8;

/** Finds the next token, past white space and comments, and reads the tokens that are fixed words. */
final class Scanner {
    /** What {@link #peek} returns when the text has ended. */
    static final int END = -1;

    /** What {@link #peek} returns when it must be called again after more input has arrived. */
    static final int MORE = -2;

    private enum Comment {
        NONE,
        LINE,
        BLOCK
    }

    private final Window in;
    private final Syntax syntax;
    private final boolean allowsComments;
    private Comment comment = Comment.NONE;

    Scanner(Window in, Syntax syntax) {
        this.in = in;
        this.syntax = syntax;
        this.allowsComments = syntax.relaxed();
    }

    /** Moves to the next token and returns its first byte, {@link #END} or {@link #MORE}. */
    int peek() {
        int pos = in.pos;
        if (pos < in.end) {
            int b = in.bytes[pos];
            if (b > ' ' && !allowsComments) {
                return b;
            }
        }
        return peekPastSpace();
    }

    /** Moves past a token of one byte. */
    void advance() {
        in.pos++;
    }

    /** Reads {@code word}, or returns false if more input must come first. */
    boolean literal(String word) {
        int pos = in.pos;
        for (int i = 0; i < word.length(); i++, pos++) {
            if (pos == in.end && !in.isFinal()) {
                return false;
            }
            if (pos == in.end || in.bytes[pos] != word.charAt(i)) {
                throw Diagnosis.inToken(in, pos == in.end ? pos : in.pos, "a value");
            }
        }
        in.pos = pos;
        return true;
    }

    /** Whether the very next byte would carry on a word or a number. */
    boolean touchesWord() {
        int b = in.pos < in.end ? in.bytes[in.pos] : ' ';
        return b == '-' || b == '+' || b == '.' || (b > 0 && Character.isLetter(b));
    }

    /** Makes the fault for a next token that is not the {@code expected} one. */
    BadInput unexpected(String expected) {
        return Diagnosis.atToken(in, syntax, expected);
    }

    private int peekPastSpace() {
        if (!allowsComments) {
            int pos = Ascii.skipSpace(in.bytes, in.pos, in.end);
            in.pos = pos;
            if (pos < in.end && in.bytes[pos] >= 0) {
                return in.bytes[pos];
            }
        }
        return peekPastAnything();
    }

    private int peekPastAnything() {
        while (comment == Comment.NONE || skipComment()) {
            int pos = Ascii.skipSpace(in.bytes, in.pos, in.end);
            in.pos = pos;
            if (pos == in.end) {
                return in.isFinal() ? END : MORE;
            }
            int b = in.bytes[pos];
            if (b < 0) {
                if (in.mustWaitAt(pos)) {
                    return MORE;
                }
                if (!in.isAtStartOfText(pos) || in.codePointAt(pos) != Utf8.BYTE_ORDER_MARK) {
                    return b & 0xFF;
                }
                in.pos += Utf8.length(Utf8.BYTE_ORDER_MARK);
            } else if (!allowsComments || (b != '#' && b != '/')) {
                return b;
            } else if (!openComment(pos)) {
                return MORE;
            }
        }
        return MORE;
    }

    private boolean openComment(int pos) {
        if (in.bytes[pos] == '/') {
            pos++;
            if (in.mustWaitAt(pos)) {
                return false;
            }
            if (pos == in.end || (in.bytes[pos] != '/' && in.bytes[pos] != '*')) {
                throw Diagnosis.inToken(in, pos, "'/' or '*' to start a comment");
            }
        }
        comment = in.bytes[pos] == '*' ? Comment.BLOCK : Comment.LINE;
        in.pos = pos + 1;
        return true;
    }

    /** Reads on in the open comment, and says whether it ended. */
    private boolean skipComment() {
        while (comment != Comment.NONE) {
            int pos = in.pos;
            if (in.mustWaitAt(pos)) {
                return false;
            }
            if (comment == Comment.LINE && (pos == in.end || in.bytes[pos] == '\n' || in.bytes[pos] == '\r')) {
                comment = Comment.NONE;
                break;
            }
            int c = pos < in.end ? in.codePointAt(pos) : Utf8.CUT_OFF;
            if (c < 0) {
                throw Diagnosis.inToken(in, pos, "the end of the comment");
            }
            if (comment == Comment.BLOCK && c == '*') {
                if (in.mustWaitAt(pos + 1)) {
                    return false;
                }
                if (pos + 1 < in.end && in.bytes[pos + 1] == '/') {
                    comment = Comment.NONE;
                    pos++;
                }
            }
            in.pos = pos + Utf8.length(c);
        }
        return true;
    }
}
