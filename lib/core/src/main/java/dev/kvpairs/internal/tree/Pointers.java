package dev.kvpairs.internal.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** JSON Pointers (RFC 6901). */
public final class Pointers {
    /** An index with more digits is past the end of any array. */
    private static final int MAX_INDEX_DIGITS = 10;

    private Pointers() {}

    /** The slot at {@code pointer}, or null if there is none. */
    public static @Nullable Object find(Object root, String pointer) {
        validate(pointer);
        Object slot = root;
        for (int slash = 0, end; slash < pointer.length() && slot != null; slash = end) {
            end = endOfToken(pointer, slash);
            slot = child(Slots.open(slot), token(pointer, slash, end));
        }
        return slot;
    }

    /** The keys and indexes that {@code pointer} steps through. */
    public static List<String> tokens(String pointer) {
        validate(pointer);
        List<String> tokens = new ArrayList<>();
        for (int slash = 0, end; slash < pointer.length(); slash = end) {
            end = endOfToken(pointer, slash);
            tokens.add(token(pointer, slash, end));
        }
        return tokens;
    }

    private static int endOfToken(String pointer, int slash) {
        int next = pointer.indexOf('/', slash + 1);
        return next < 0 ? pointer.length() : next;
    }

    private static String token(String pointer, int slash, int end) {
        return pointer.substring(slash + 1, end).replace("~1", "/").replace("~0", "~");
    }

    private static void validate(String pointer) {
        if (!pointer.isEmpty() && pointer.charAt(0) != '/') {
            throw new IllegalArgumentException("A JSON Pointer is empty or starts with '/', as in /orders/3/total");
        }
        for (int tilde = pointer.indexOf('~'); tilde >= 0; tilde = pointer.indexOf('~', tilde + 1)) {
            if (!pointer.startsWith("~0", tilde) && !pointer.startsWith("~1", tilde)) {
                throw new IllegalArgumentException(
                        "A JSON Pointer writes '~' as ~0 and '/' as ~1, but has another '~' at index " + tilde);
            }
        }
    }

    /** What {@code token} names in an opened {@code slot}, or null. */
    public static @Nullable Object child(Object slot, String token) {
        if (slot instanceof Elements array) {
            int index = indexBelow(array.size(), token);
            return index < 0 ? null : array.slot(index);
        }
        return slot instanceof Members object ? object.slotOf(token) : null;
    }

    /** The index that {@code token} spells, or -1 unless it spells one below {@code bound}. */
    public static int indexBelow(int bound, String token) {
        long index = isIndex(token) ? Long.parseLong(token) : bound;
        return index < bound ? (int) index : -1;
    }

    private static boolean isIndex(String token) {
        return !token.isEmpty()
                && token.length() <= MAX_INDEX_DIGITS
                && (token.length() == 1 || token.charAt(0) != '0')
                && token.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
