package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;

/** Writes {@code true}, {@code false} and {@code null}. Each method needs eight bytes, and returns the end. */
public final class Literals {
    private static final long TRUE = Words.of("true");
    private static final long FALSE = Words.of("false");
    private static final long NULL = Words.of("null");

    private Literals() {}

    public static int write(byte[] out, int pos, boolean flag) {
        Words.put(out, pos, flag ? TRUE : FALSE);
        return pos + (flag ? 4 : 5);
    }

    public static int writeNull(byte[] out, int pos) {
        Words.put(out, pos, NULL);
        return pos + 4;
    }
}
