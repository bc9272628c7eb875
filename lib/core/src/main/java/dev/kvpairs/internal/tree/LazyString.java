package dev.kvpairs.internal.tree;

import java.nio.charset.StandardCharsets;

/**
 * A string that is kept as the immutable value that it spells, such as a UUID or a time. Most trees are only ever
 * encoded, and the printer then writes the value straight into the output, with no {@code String} between.
 *
 * @param decimals how many decimals a time of day gets
 */
public record LazyString(Printer printer, Object value, int decimals) {
    /** Room for the longest text that a printer writes, in quotes, and for the overhang of its last word. */
    public static final int ROOM = 56;

    /** Writes a value as ASCII that needs no escape under any option, and returns the position after it. */
    public interface Printer {
        int print(byte[] out, int pos, Object value, int decimals);
    }

    @Override
    public String toString() {
        byte[] text = new byte[ROOM];
        return new String(text, 0, printer.print(text, 0, value, decimals), StandardCharsets.ISO_8859_1);
    }
}
