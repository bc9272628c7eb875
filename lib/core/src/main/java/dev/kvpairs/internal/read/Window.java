package dev.kvpairs.internal.read;

import dev.kvpairs.internal.encoding.Encoding;
import dev.kvpairs.internal.encoding.Utf8;

/** The part of a text that is in memory, as UTF-8, and how far it has been read. */
public final class Window {
    byte[] bytes;

    /** The first unread byte. It moves only past whole tokens and white space. */
    int pos;

    /** Scanners read up to here. */
    int end;

    private final Encoding encoding;

    private Window(byte[] bytes, Encoding encoding) {
        this.bytes = bytes;
        this.end = bytes.length;
        this.encoding = encoding;
    }

    /** A window on a whole text. It reads {@code utf8} in place and never writes to it. */
    public static Window of(byte[] utf8, Encoding encoding) {
        return new Window(utf8, encoding);
    }

    public int size() {
        return end;
    }

    public int pos() {
        return pos;
    }

    public Encoding encoding() {
        return encoding;
    }

    /** Whether the text ends at {@link #end}. Otherwise a token that reaches it must wait. */
    boolean isFinal() {
        return true;
    }

    boolean isAtStartOfText(int index) {
        return index == 0;
    }

    /** The character at {@code index}, {@link Utf8#MALFORMED}, or {@link Utf8#CUT_OFF}. */
    int codePointAt(int index) {
        int codePoint = Utf8.decode(bytes, index, end);
        return Utf8.isSurrogate(codePoint) && encoding != Encoding.JAVA_STRING ? Utf8.MALFORMED : codePoint;
    }

    /** Whether the character at {@code index} has yet to arrive, in whole or in part. */
    boolean mustWaitAt(int index) {
        return !isFinal() && (index >= end || codePointAt(index) == Utf8.CUT_OFF);
    }

    public Position positionOf(int index) {
        return Position.START.after(bytes, index);
    }

    public String excerptAt(int index) {
        return Excerpt.of(bytes, index, end);
    }
}
