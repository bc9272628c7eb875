package dev.kvpairs.internal.tree;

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
        for (int slash = 0; slash < pointer.length() && slot != null; ) {
            int next = pointer.indexOf('/', slash + 1);
            int end = next < 0 ? pointer.length() : next;
            slot = child(Slots.open(slot), pointer.substring(slash + 1, end));
            slash = end;
        }
        return slot;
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

    private static @Nullable Object child(Object slot, String token) {
        if (slot instanceof Members object) {
            return object.slotOf(token.replace("~1", "/").replace("~0", "~"));
        }
        if (slot instanceof Elements array && isIndex(token)) {
            long index = Long.parseLong(token);
            return index < array.size() ? array.slot((int) index) : null;
        }
        return null;
    }

    private static boolean isIndex(String token) {
        return !token.isEmpty()
                && token.length() <= MAX_INDEX_DIGITS
                && (token.length() == 1 || token.charAt(0) != '0')
                && token.chars().allMatch(c -> c >= '0' && c <= '9');
    }
}
