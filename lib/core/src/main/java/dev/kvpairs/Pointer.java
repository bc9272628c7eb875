package dev.kvpairs;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** JSON Pointers (RFC 6901). */
final class Pointer {
    /** An index with more digits is past the end of any array. */
    private static final int MAX_INDEX_DIGITS = 10;

    private Pointer() {}

    /** The part of a pointer that steps down to {@code token}. */
    static String step(String token) {
        return "/" + token.replace("~", "~0").replace("/", "~1");
    }

    static @Nullable JsonValue find(JsonValue root, String pointer) {
        validate(pointer);
        Object slot = Slot.of(root);
        for (int slash = 0; slash < pointer.length() && slot != null; ) {
            int next = pointer.indexOf('/', slash + 1);
            int end = next < 0 ? pointer.length() : next;
            slot = child(slot, pointer.substring(slash + 1, end));
            slash = end;
        }
        return slot == null ? null : Slot.toValue(slot);
    }

    static <T> T read(JsonValue root, String pointer, String expected, Function<JsonValue, T> reader) {
        JsonValue found = find(root, pointer);
        try {
            if (found == null) {
                throw JsonDataException.reading(expected, "nothing");
            }
            return reader.apply(found);
        } catch (JsonException e) {
            throw e.underPointer(pointer);
        }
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
        if (slot instanceof JsonObject object) {
            return object.slotOf(token.replace("~1", "/").replace("~0", "~"));
        }
        if (slot instanceof JsonArray array && isIndex(token)) {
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
