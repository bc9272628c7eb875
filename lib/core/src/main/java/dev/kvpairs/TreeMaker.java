package dev.kvpairs;

import dev.kvpairs.bridge.Dialect;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks a user's objects and makes {@link Slot}s of them, coerced as it goes. A null result stands for a value that is
 * null or empty, which a {@code withoutNulls} group leaves out, unlike {@link JsonNull}.
 */
final class TreeMaker {
    /** The options of a mapping that bear on the way to JSON. */
    record Rules(
            boolean lenient, boolean convertRecords, boolean allowUnknown, Times times, List<Converter> converters) {}

    private final Mapping mapping;
    private final Rules rules;
    private final boolean lenient;
    private final boolean hasConverters;
    private final @Nullable Dialect dialect;

    TreeMaker(Mapping mapping, Rules rules, @Nullable Dialect dialect) {
        this.mapping = mapping;
        this.rules = rules;
        this.lenient = rules.lenient();
        this.hasConverters = !rules.converters().isEmpty();
        this.dialect = dialect;
    }

    /** A result that is text has yet to go through {@link #coerceText}, so that a group can see if it is empty. */
    @Nullable
    Object slotOrText(@Nullable Object value, Coercion coercion) {
        if (value == null) {
            return null;
        }
        Converter converter = hasConverters ? Converter.find(rules.converters(), value) : null;
        return converter == null ? builtIn(value, coercion) : descend(value, converter, coercion);
    }

    Object slot(@Nullable Object value, Coercion coercion) {
        Object slot = slotOrText(value, coercion);
        return slot == null ? coercion.ofNull() : coerceText(slot, coercion);
    }

    Object coerceText(Object slot, Coercion coercion) {
        return slot instanceof String ? coercion.apply(slot, lenient) : slot;
    }

    private Object coerceUnlessText(Object slot, Coercion coercion) {
        return slot instanceof String ? slot : coercion.apply(slot, lenient);
    }

    static JsonException keysCollide() {
        return JsonDataException.building(
                "keys that differ", "two that are written the same", "one member would be lost");
    }

    String key(@Nullable Object key, Map<?, ?> owner) {
        if (owner instanceof MemberView && key instanceof String ofTree) {
            return ofTree;
        }
        Object slot = slot(key, Coercion.STR);
        if (slot instanceof String text) {
            return text;
        }
        throw JsonDataException.building("a key that can be text", Slot.describe(slot), "");
    }

    private @Nullable Object builtIn(Object value, Coercion coercion) {
        Object slot = Scalars.common(value);
        return slot != null ? coerceUnlessText(slot, coercion) : uncommon(value, coercion);
    }

    private @Nullable Object uncommon(Object value, Coercion coercion) {
        if (!hasConverters && FlatLists.isPlainList(value)) {
            JsonArray flat = FlatLists.toArray((List<?>) value, coercion, lenient);
            if (flat != null) {
                return flat;
            }
        }
        if (value instanceof JsonValue tree) {
            return coerceUnlessText(Slot.of(tree), coercion);
        }
        if (!(value instanceof ToJson)) {
            Object scalar = Scalars.other(value, rules.times());
            if (scalar != null) {
                return coerceUnlessText(scalar, coercion);
            }
            if (value instanceof Enum<?> constant && !inDialect(value)) {
                return constant.name();
            }
        }
        return descend(value, null, coercion);
    }

    /** Maps a value that leads to other values, through {@code converter} if there is one. */
    @SuppressWarnings("ReferenceEquality") // The very same rule.
    private @Nullable Object descend(Object value, @Nullable Converter converter, Coercion coercion) {
        List<Object> trail = Trail.enter(value);
        int outerLength = trail.size() - 1;
        try {
            if (converter == null) {
                return composite(value, coercion);
            }
            Object result = converter.function().apply(value);
            if (result == null || Converter.find(rules.converters(), result) != converter) {
                return slotOrText(result, coercion);
            }
            // A rule that gives its own type, or the value itself, is applied once.
            Trail.leave(trail, outerLength);
            return builtIn(result, coercion);
        } catch (JsonException e) {
            throw e.whileBuilding();
        } catch (StackOverflowError e) {
            // Users' own frames, in toJson and the like, can fill the stack before the trail reaches the ceiling.
            if (outerLength > 0) {
                throw e;
            }
            throw Limits.pastStack(e, JsonException.Stage.BUILDING);
        } finally {
            Trail.leave(trail, outerLength);
        }
    }

    private boolean inDialect(Object value) {
        return dialect != null && dialect.knows(value);
    }

    private @Nullable Object composite(Object value, Coercion coercion) {
        if (value instanceof ToJson custom) {
            return slotOrText(custom.toJson(), coercion);
        }
        if (dialect != null && dialect.knows(value)) {
            return slotOrText(dialect.translate(value, mapping), coercion);
        }
        if (value instanceof Collection<?> elements) {
            return array(elements, null, coercion);
        }
        if (value instanceof Map<?, ?> entries) {
            return object(entries, coercion);
        }
        if (value instanceof Iterable<?> elements && !onlyLooksLikeAList(value)) {
            return array(elements, null, coercion);
        }
        if (value instanceof Converter.Frozen frozen) {
            return array(frozen.values(), frozen.tag(), coercion);
        }
        if (value instanceof Record record && rules.convertRecords() && Records.isPublic(record)) {
            return components(record, coercion);
        }
        return value.getClass().isArray() ? array(new ArrayView(value), null, coercion) : optional(value, coercion);
    }

    /** A path iterates over paths without end, and a Jackson node would lose its keys and scalars. */
    private static boolean onlyLooksLikeAList(Object value) {
        return value instanceof Path || value.getClass().getName().contains(".jackson.databind.node.");
    }

    private @Nullable Object optional(Object value, Coercion coercion) {
        if (value instanceof Optional<?> optional) {
            return slotOrText(optional.orElse(null), coercion);
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? slotOrText(optional.getAsInt(), coercion) : null;
        }
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? slotOrText(optional.getAsLong(), coercion) : null;
        }
        if (value instanceof OptionalDouble optional) {
            return optional.isPresent() ? slotOrText(optional.getAsDouble(), coercion) : null;
        }
        return unknown(value, coercion);
    }

    private @Nullable Object unknown(Object value, Coercion coercion) {
        if (rules.allowUnknown()) {
            return null;
        }
        if (lenient && coercion == Coercion.STR) {
            return String.valueOf(value.toString());
        }
        if (lenient && coercion == Coercion.BOOL) {
            return JsonBoolean.TRUE;
        }
        return lastResort(value, coercion);
    }

    private @Nullable Object lastResort(Object value, Coercion coercion) {
        Object scalar = Scalars.lastResort(value);
        if (scalar != null) {
            return coerceUnlessText(scalar, coercion);
        }
        if (value instanceof BaseStream<?, ?> stream) {
            try (stream) {
                return remainderOf(stream.iterator(), coercion);
            }
        }
        if (value instanceof Iterator<?> elements) {
            return remainderOf(elements, coercion);
        }
        if (dialect != null && dialect.isWrapper(value)) {
            return slotOrText(dialect.unwrap(value), coercion);
        }
        Object content = JdbcValues.contentOf(value);
        if (content != null) {
            return slotOrText(content, coercion);
        }
        throw JsonDataException.building(
                "a value that maps to JSON",
                "an instance of " + value.getClass().getTypeName(),
                Advice.on(value.getClass()));
    }

    private <E> JsonArray remainderOf(Iterator<E> elements, Coercion coercion) {
        Iterable<E> once = () -> elements;
        return array(once, null, coercion);
    }

    private JsonObject object(Map<?, ?> entries, Coercion coercion) {
        MemberBuilder members = new MemberBuilder();
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            addMember(members, key(entry.getKey(), entries), entry.getValue(), coercion);
        }
        return members.build();
    }

    private JsonObject components(Record record, Coercion coercion) {
        MemberBuilder members = new MemberBuilder();
        for (Method accessor : Records.accessors(record)) {
            addMember(members, accessor.getName(), Records.read(accessor, record), coercion);
        }
        return members.build();
    }

    private void addMember(MemberBuilder members, String key, @Nullable Object value, Coercion coercion) {
        try {
            if (!members.acceptNew(key, nestable(slot(value, coercion)))) {
                throw keysCollide();
            }
        } catch (JsonException e) {
            throw e.under(key);
        }
    }

    private JsonArray array(Iterable<?> values, @Nullable String tag, Coercion coercion) {
        ElementBuilder elements = new ElementBuilder();
        for (Object value : values) {
            try {
                elements.accept(null, nestable(slot(value, coercion)));
            } catch (JsonException e) {
                throw e.under(elements.pathToken(null));
            }
        }
        return elements.buildTagged(tag);
    }

    private static Object nestable(Object slot) {
        if (Slot.depth(slot) >= Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
        return slot;
    }

    /** An array of any component type, as a list. */
    private static final class ArrayView extends AbstractList<@Nullable Object> {
        private final Object array;

        ArrayView(Object array) {
            this.array = array;
        }

        @Override
        public @Nullable Object get(int index) {
            return Array.get(array, index);
        }

        @Override
        public int size() {
            return Array.getLength(array);
        }
    }
}
