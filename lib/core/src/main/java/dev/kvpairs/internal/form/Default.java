package dev.kvpairs.internal.form;

import dev.kvpairs.JsonValue;
import dev.kvpairs.ToJson;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.Place;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.schema.ValueSchema;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Currency;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a member is when it is absent. Requests share an immutable value. Any other is read anew from its JSON for each
 * of them, so that one handler's change to it never reaches another.
 *
 * @param shared the value, if it is immutable. Of a list, only the elements are shared
 * @param slot its JSON, or null if it is made by a form, which cannot write it
 */
record Default(@Nullable Object shared, @Nullable Object slot) {
    private static final List<String> IMMUTABLE_PACKAGES = List.of("java.time", "java.math");
    private static final Set<Class<?>> IMMUTABLE_CLASSES = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            UUID.class,
            URI.class,
            Currency.class,
            Locale.class);

    static Default of(Object value, ValueReader reader, ValueSchema schema, Mapper writing) {
        Object shared = immutableOrNull(value);
        boolean isEmpty = value instanceof Collection<?> elements
                ? elements.isEmpty()
                : value instanceof Map<?, ?> entries && entries.isEmpty();
        if (!isEmpty && (schema.objectInside() != null || (value instanceof ToJson && shared != null))) {
            if (shared == null) {
                throw new Mistake("requests would share its default, which may be mutable and cannot be copied;"
                        + " write optional(), and make the default in make");
            }
            return new Default(shared, null);
        }
        try {
            Object slot = writing.slotOf(value, Group.NONE);
            Findings findings = new Findings();
            Place.root(findings).read(reader, slot);
            if (!findings.all().isEmpty()) {
                throw Fault.breaking(findings.all().values().iterator().next());
            }
            return new Default(shared, slot);
        } catch (Fault fault) {
            throw new Mistake("its default would not be taken from a request: " + fault.problem());
        }
    }

    @Nullable
    Object valueAt(Place at, ValueReader reader) {
        if (shared instanceof List<?> elements) {
            return new ArrayList<>(elements);
        }
        return shared != null ? shared : at.read(reader, slot);
    }

    private static @Nullable Object immutableOrNull(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().allMatch(each -> each != null && isImmutable(each.getClass(), new HashSet<>()))
                    ? List.copyOf(list)
                    : null;
        }
        boolean isShared = !(value instanceof Set<?> || value instanceof Map<?, ?>);
        return isShared && isImmutable(value.getClass(), new HashSet<>()) ? value : null;
    }

    /** Whether the declarations of {@code type} prove that its instances never change. */
    private static boolean isImmutable(Class<?> type, Set<Class<?>> seen) {
        if (type.isArray()) {
            return false;
        }
        return isKnownToBeImmutable(type)
                || !seen.add(type)
                || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .allMatch(field ->
                                Modifier.isFinal(field.getModifiers()) && holdsImmutable(field.getType(), seen));
    }

    /** A field of a class that is not final may hold an instance of a subclass, of which nothing is known. */
    private static boolean holdsImmutable(Class<?> type, Set<Class<?>> seen) {
        return isKnownToBeImmutable(type) || (Modifier.isFinal(type.getModifiers()) && isImmutable(type, seen));
    }

    private static boolean isKnownToBeImmutable(Class<?> type) {
        return !type.isArray()
                && (type.isPrimitive()
                        || Enum.class.isAssignableFrom(type)
                        || JsonValue.class.isAssignableFrom(type)
                        || IMMUTABLE_CLASSES.contains(type)
                        || IMMUTABLE_PACKAGES.contains(type.getPackageName()));
    }
}
