package dev.kvpairs.internal.map;

import dev.kvpairs.internal.tree.Slots;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Tells a JDK list of common scalars. No cycle and no user's code can be in one, so the {@link Mapper} skips the {@link
 * CycleGuard} and the tests for other types, which cost more than writing a few strings.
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

    static boolean isFlat(Object value) {
        for (Class<?> type : PLAIN_LISTS) {
            if (value.getClass() == type) {
                return hasOnlyCommonScalars((List<?>) value);
            }
        }
        return false;
    }

    private static boolean hasOnlyCommonScalars(List<?> list) {
        for (int i = 0; i < list.size(); i++) {
            Object value = list.get(i);
            boolean isCommon = value instanceof String
                    || value instanceof Integer
                    || value instanceof Long
                    || value instanceof Double
                    || value instanceof Boolean
                    || (value != null && Slots.isPlainDecimal(value));
            if (!isCommon) {
                return false;
            }
        }
        return true;
    }
}
