package dev.kvpairs.internal.web;

import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks into the collections, arrays and maps of a response that has no declared type to go by. */
public final class Containers {
    /** Containers that are nested deeper, as one that holds itself is, are not looked into. */
    private static final int MAX_DEPTH = 8;

    private Containers() {}

    public static boolean isContainer(Class<?> type) {
        return Object[].class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type);
    }

    /** Whether {@code value} is {@code wanted}, or is a container that has something that is. */
    public static boolean hasAny(Object value, Predicate<Class<?>> wanted) {
        return has(value, false, wanted, 0);
    }

    /** Whether {@code value} is {@code wanted}, or is a container that has such values and nothing else. */
    public static boolean hasOnly(Object value, Predicate<Class<?>> wanted) {
        return has(value, true, wanted, 0);
    }

    private static boolean has(Object value, boolean all, Predicate<Class<?>> wanted, int depth) {
        if (wanted.test(value.getClass())) {
            return true;
        }
        Collection<?> elements = elementsOf(value);
        if (elements == null || elements.isEmpty() || depth == MAX_DEPTH) {
            return false;
        }
        Predicate<@Nullable Object> inner = each -> each != null && has(each, all, wanted, depth + 1);
        return all ? elements.stream().allMatch(inner) : elements.stream().anyMatch(inner);
    }

    private static @Nullable Collection<?> elementsOf(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        if (value instanceof Map<?, ?> map) {
            return map.values();
        }
        return value instanceof Collection<?> collection ? collection : null;
    }
}
