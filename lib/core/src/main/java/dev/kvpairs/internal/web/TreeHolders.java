package dev.kvpairs.internal.web;

import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a declared type can bring a tree, or some other class, with it: it is one, or a list, a map or a
 * class that is declared to hold one at any depth, in a field or as a subtype.
 */
public final class TreeHolders {
    private static final ClassValue<Set<Class<?>>> HELD = new ClassValue<>() {
        @Override
        protected Set<Class<?>> computeValue(Class<?> type) {
            Set<Class<?>> held = new HashSet<>();
            collect(type, held, new HashSet<>());
            return held;
        }
    };

    private TreeHolders() {}

    public static boolean holdsTree(@Nullable Type type) {
        return holds(type, BodyRules::isTree);
    }

    static boolean holds(@Nullable Type type, Predicate<Class<?>> wanted) {
        return heldBy(type).anyMatch(wanted);
    }

    static Stream<Class<?>> heldBy(@Nullable Type type) {
        return classesIn(type).flatMap(named -> HELD.get(named).stream());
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

    /** A superclass is held too, but its other subtypes are not. */
    private static void collect(Class<?> type, Set<Class<?>> held, Set<Class<?>> opened) {
        if (!opened.add(type)) {
            return;
        }
        held.add(type);
        if (type.isArray()) {
            collect(type.getComponentType(), held, opened);
        } else if (!BodyRules.isTree(type)) {
            for (Class<?> at = type; at != null && at.getClassLoader() != null; at = at.getSuperclass()) {
                held.add(at);
                classesDeclaredBy(at, at == type).forEach(each -> collect(each, held, opened));
            }
        }
    }

    private static List<Class<?>> classesDeclaredBy(Class<?> type, boolean withSubtypes) {
        try {
            List<Type> declared = new ArrayList<>(withSubtypes ? Marks.subtypesOf(type) : List.of());
            if (type.getGenericSuperclass() instanceof ParameterizedType generic) {
                declared.addAll(List.of(generic.getActualTypeArguments()));
            }
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic() && !Marks.isLeftOut(field)) {
                    declared.add(field.getGenericType());
                    declared.addAll(Marks.subtypesOf(field));
                }
            }
            return declared.stream().flatMap(TreeHolders::classesIn).toList();
        } catch (LinkageError | TypeNotPresentException fieldOfAnAbsentLibrary) {
            return List.of();
        }
    }
}
