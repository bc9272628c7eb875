package dev.kvpairs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@link TreeMaker}'s short way for a JDK list of common scalars. No cycle and no user's code can be in one, so it
 * skips the {@link Trail} and the tests for other types, which cost more than mapping a few strings.
 */
final class FlatLists {
    private static final Class<?>[] PLAIN_LISTS = {
        ArrayList.class,
        List.of().getClass(),
        List.of(0).getClass(),
        Arrays.asList(0, 0).getClass(),
        Collections.singletonList(0).getClass()
    };

    private FlatLists() {}

    /** Whether {@code value} is a list whose {@code toArray} gives a new {@code Object[]}, and does nothing else. */
    static boolean isPlainList(Object value) {
        for (Class<?> type : PLAIN_LISTS) {
            if (value.getClass() == type) {
                return true;
            }
        }
        return false;
    }

    /** Null if {@code list} holds anything but common scalars. */
    static @Nullable JsonArray toArray(List<?> list, Coercion coercion, boolean lenient) {
        if (list.isEmpty()) {
            return JsonArray.EMPTY;
        }
        Object[] slots = list.toArray();
        for (Object element : slots) {
            if (!Scalars.isCommonScalar(element)) {
                return null;
            }
        }
        for (int i = 0; i < slots.length; i++) {
            try {
                slots[i] = coercion.apply(Objects.requireNonNull(Scalars.common(slots[i])), lenient);
            } catch (JsonException e) {
                throw e.under(i);
            }
        }
        return new JsonArray(slots, slots.length, 1, null);
    }
}
