package dev.kvpairs.internal.web;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a declared type can bring a tree, or some other class, with it: it is one, or a list, a map or a
 * class that is declared to hold one at any depth.
 */
public final class TreeHolders {
    private static final ClassValue<Set<Class<?>>> HELD = new ClassValue<>() {
        @Override
        protected Set<Class<?>> computeValue(Class<?> type) {
            Set<Class<?>> held = new HashSet<>();
            collect(type, held);
            return held;
        }
    };

    private TreeHolders() {}

    public static boolean holdsTree(@Nullable Type type) {
        return holds(type, BodyRules::isTree);
    }

    static boolean holds(@Nullable Type type, Predicate<Class<?>> wanted) {
        return classesIn(type).anyMatch(named -> HELD.get(named).stream().anyMatch(wanted));
    }

    private static Stream<Class<?>> classesIn(@Nullable Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()))
                    .flatMap(TreeHolders::classesIn);
        }
        if (type instanceof WildcardType wildcard) {
            return classesIn(wildcard.getUpperBounds()[0]);
        }
        if (type instanceof GenericArrayType array) {
            return classesIn(array.getGenericComponentType());
        }
        return type instanceof Class<?> plain ? Stream.of(plain) : Stream.empty();
    }

    private static void collect(Class<?> type, Set<Class<?>> held) {
        if (!held.add(type) || BodyRules.isTree(type)) {
            return;
        }
        classesInside(type).forEach(each -> collect(each, held));
    }

    private static List<Class<?>> classesInside(Class<?> type) {
        if (type.isArray()) {
            return List.of(type.getComponentType());
        }
        if (type.getClassLoader() == null) {
            return List.of();
        }
        try {
            Stream<Type> fields = Arrays.stream(type.getDeclaredFields())
                    .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                    .map(Field::getGenericType);
            return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), fields)
                    .flatMap(TreeHolders::classesIn)
                    .toList();
        } catch (LinkageError | TypeNotPresentException fieldOfAnAbsentLibrary) {
            return List.of();
        }
    }
}
