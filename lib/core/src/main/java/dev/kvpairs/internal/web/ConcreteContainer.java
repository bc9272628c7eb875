package dev.kvpairs.internal.web;

import dev.kvpairs.internal.map.DeclaredType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How a body is read whose declared type is a class such as {@code ArrayList}, since forms fill only interfaces.
 *
 * @param readAs the type that forms fill
 * @param copy makes the declared class of what they have filled, which is an {@code ArrayList}, a {@code
 *     LinkedHashSet} or a {@code LinkedHashMap}
 */
record ConcreteContainer(DeclaredType readAs, UnaryOperator<Object> copy) {
    /** For any other {@code type}, it reads that type and copies nothing. */
    @SuppressWarnings("JdkObsolete") // The application has asked for a LinkedList.
    static ConcreteContainer of(DeclaredType type) {
        Class<?> raw = type.raw();
        if (raw == ArrayList.class) {
            return of(List.class, type, UnaryOperator.identity());
        }
        if (raw == LinkedList.class) {
            return of(List.class, type, list -> new LinkedList<>((List<?>) list));
        }
        if (raw == HashSet.class || raw == LinkedHashSet.class) {
            return of(Set.class, type, UnaryOperator.identity());
        }
        if (raw == HashMap.class || raw == LinkedHashMap.class) {
            return of(Map.class, type, UnaryOperator.identity());
        }
        return new ConcreteContainer(type, UnaryOperator.identity());
    }

    private static ConcreteContainer of(Class<?> filled, DeclaredType type, UnaryOperator<Object> copy) {
        return new ConcreteContainer(DeclaredType.of(filled, type.arguments().toArray(DeclaredType[]::new)), copy);
    }
}
