package dev.kvpairs.internal.web;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a declared type can bring a tree in: it is a tree, or a list, a map or a class that is declared to
 * hold one at any depth.
 */
public final class TreeHolders {
    private static final ClassValue<Boolean> CLASSES = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return holds(type, new HashSet<>());
        }
    };

    private TreeHolders() {}

    public static boolean holdsTree(@Nullable Type type) {
        return anyClassIn(type, CLASSES::get);
    }

    private static boolean anyClassIn(@Nullable Type type, Predicate<Class<?>> test) {
        if (type instanceof ParameterizedType generic) {
            return anyClassIn(generic.getRawType(), test)
                    || Arrays.stream(generic.getActualTypeArguments()).anyMatch(each -> anyClassIn(each, test));
        }
        if (type instanceof WildcardType wildcard) {
            return anyClassIn(wildcard.getUpperBounds()[0], test);
        }
        if (type instanceof GenericArrayType array) {
            return anyClassIn(array.getGenericComponentType(), test);
        }
        return type instanceof Class<?> plain && test.test(plain);
    }

    private static boolean holds(Class<?> type, Set<Class<?>> seen) {
        if (BodyRules.isTree(type)) {
            return true;
        }
        if (type.isArray()) {
            return holds(type.getComponentType(), seen);
        }
        if (type.getClassLoader() == null || !seen.add(type)) {
            return false;
        }
        Predicate<Class<?>> inner = each -> holds(each, seen);
        try {
            return anyClassIn(type.getGenericSuperclass(), inner)
                    || Arrays.stream(type.getDeclaredFields())
                            .filter(field -> !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
                            .map(Field::getGenericType)
                            .anyMatch(each -> anyClassIn(each, inner));
        } catch (LinkageError | TypeNotPresentException fieldOfAnAbsentLibrary) {
            return false;
        }
    }
}
