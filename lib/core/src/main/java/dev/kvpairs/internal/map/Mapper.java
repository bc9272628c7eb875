package dev.kvpairs.internal.map;

import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.build.Plain;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.ElementList;
import dev.kvpairs.internal.tree.MemberList;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a user's objects into a container, coerced by the {@link Group} in force. This is the one place that says what
 * is a value, and in which order the rules are asked. A failure leaves the container as it was.
 */
public final class Mapper {
    /** The group that a container starts in. It tells whether scalars may skip the rules. */
    public final int outermostGroup;

    private final Rules rules;
    private final boolean hasConverters;
    private final PublicTypes types;
    private final @Nullable Dialect dialect;
    private final Composites composites = new Composites(this);

    public Mapper(Rules rules, PublicTypes types, @Nullable Dialect dialect) {
        this.outermostGroup = Group.outermost(rules.converters());
        this.rules = rules;
        this.hasConverters = !rules.converters().isEmpty();
        this.types = types;
        this.dialect = dialect;
    }

    public Rules rules() {
        return rules;
    }

    /** The slot of {@code value} on its own, where {@code type} is a group's. */
    public Object slotOf(@Nullable Object value, int type) {
        return Objects.requireNonNull(slotIn(value, type));
    }

    /** The slot of {@code value} under {@code groups}, or null if they leave it out. */
    public @Nullable Object slotIn(@Nullable Object value, int groups) {
        Object scalar = value == null || hasRuleFor(value) ? null : scalarOf(value);
        if (scalar != null && !Group.omitsEmpty(groups)) {
            return Group.coercion(groups).apply(scalar, rules.lenient());
        }
        ElementList one = new ElementList();
        put(OpenContainer.of(one, 0), null, value, Group.nest(outermostGroup, groups));
        return one.size() == 0 ? null : one.build().slot(0);
    }

    private @Nullable Object scalarOf(Object value) {
        Object common = Scalars.common(value);
        return common != null ? common : uncommonScalar(value);
    }

    public boolean hasRuleFor(Object value) {
        return hasConverters && converterFor(value) != null;
    }

    /** Whether {@code value} is a list whose elements are all common scalars, to none of which a rule applies. */
    public boolean isFlatList(Object value) {
        return !hasConverters && FlatLists.isFlat(value);
    }

    /** As {@link #put}, and a failure gains the step to the value. */
    public void putUnder(OpenContainer into, @Nullable String key, @Nullable Object value, int group) {
        try {
            put(into, key, value, group);
        } catch (RuntimeException e) {
            throw Fault.of(e).underPointer(into.stepTo(key));
        }
    }

    /** Puts every entry or, if one fails, none. */
    public void putAll(OpenContainer into, Map<?, ?> entries, int group) {
        MemberList mapped = new MemberList();
        composites.putEntries(OpenContainer.of(mapped, into.level()), entries, group);
        Members members = mapped.build();
        for (int i = 0; i < members.size(); i++) {
            into.putSlot(members.key(i), members.slot(i));
        }
    }

    /** Adds every one of {@code values} or, if one fails, none. */
    public void addAll(OpenContainer into, Iterable<?> values, int group) {
        int size = into.size();
        try {
            composites.putElements(into, values.iterator(), group);
        } catch (RuntimeException e) {
            into.truncate(size);
            throw e;
        }
    }

    public static Fault keysCollide() {
        return Fault.building("keys that differ", "two that are written the same", "one member would be lost");
    }

    String keyOf(@Nullable Object key, Map<?, ?> owner) {
        if (key instanceof String text && ((outermostGroup & Plain.TEXTS) != 0 || types.isOfTree(owner))) {
            return text;
        }
        Object slot = slotOf(key, Group.STR);
        if (slot instanceof String text) {
            return text;
        }
        throw Fault.building("a key that can be text", Slots.describe(slot), "");
    }

    private void put(OpenContainer into, @Nullable String key, @Nullable Object value, int group) {
        if (value == null) {
            putNull(into, key, group);
        } else if (!into.putPlain(key, value, 0, group)) {
            Converter converter = hasConverters ? converterFor(value) : null;
            if (converter == null) {
                putBuiltIn(into, key, value, group);
            } else {
                descend(into, key, value, converter, group);
            }
        }
    }

    /** Trees have none. */
    private @Nullable Converter converterFor(Object value) {
        return types.slotOrNull(value) == null ? Converter.find(rules.converters(), value) : null;
    }

    /** For a value that is null or empty, which a group may leave out, unlike JSON's null in a tree. */
    private static void putNull(OpenContainer into, @Nullable String key, int group) {
        if (!Group.omitsNulls(group)) {
            into.putSlot(key, Group.coercion(group).ofNull());
        }
    }

    private void putSlot(OpenContainer into, @Nullable String key, Object slot, int group) {
        if (!Group.omitsEmpty(group) || !Slots.isEmpty(slot)) {
            into.putSlot(key, Group.coercion(group).apply(slot, rules.lenient()));
        }
    }

    private void putBuiltIn(OpenContainer into, @Nullable String key, Object value, int group) {
        Object slot = Scalars.common(value);
        slot = slot != null ? slot : types.slotOrNull(value);
        if (slot != null) {
            putSlot(into, key, slot, group);
        } else if (isFlatList(value)) {
            composites.putArray(into, key, ((List<?>) value).iterator(), group);
        } else if ((slot = uncommonScalar(value)) != null) {
            putSlot(into, key, slot, group);
        } else {
            descend(into, key, value, null, group);
        }
    }

    private @Nullable Object uncommonScalar(Object value) {
        if (value instanceof Enum<?> constant && !(value instanceof CharSequence)) {
            return types.hasOwnForm(value) || isInDialect(value) ? null : constant.name();
        }
        return types.hasOwnForm(value) ? null : Scalars.other(value, rules.times());
    }

    private boolean isInDialect(Object value) {
        return dialect != null && dialect.knows(value);
    }

    /** Maps a value that leads to other values, through {@code converter} if there is one. */
    @SuppressWarnings("ReferenceEquality") // The very same rule.
    private void descend(
            OpenContainer into, @Nullable String key, Object value, @Nullable Converter converter, int group) {
        List<Object> trail = CycleGuard.enter(value);
        int outerLength = trail.size() - 1;
        try {
            if (converter == null) {
                putComposite(into, key, value, group);
                return;
            }
            Object result = converter.function().apply(value);
            if (result == null || converterFor(result) != converter) {
                put(into, key, result, group);
                return;
            }
            // A rule that gives its own type, or the value itself, is applied once.
            CycleGuard.leave(trail, outerLength);
            putBuiltIn(into, key, result, group);
        } catch (RuntimeException e) {
            throw Fault.of(e).whileBuilding();
        } catch (StackOverflowError e) {
            // Users' own frames, in toJson and the like, can fill the stack before the trail reaches the ceiling.
            if (outerLength > 0) {
                throw e;
            }
            throw Limits.pastStack(e).whileBuilding();
        } finally {
            CycleGuard.leave(trail, outerLength);
        }
    }

    private void putComposite(OpenContainer into, @Nullable String key, Object value, int group) {
        if (types.hasOwnForm(value)) {
            put(into, key, types.ownFormOf(value), group);
        } else if (dialect != null && dialect.knows(value)) {
            put(into, key, dialect.translate(value), group);
        } else if (value instanceof Collection<?> elements) {
            composites.putArray(into, key, elements.iterator(), group);
        } else if (value instanceof Map<?, ?> entries) {
            composites.putObject(into, key, entries, group);
        } else if (value instanceof Iterable<?> elements && !onlyLooksLikeAList(value)) {
            composites.putArray(into, key, elements.iterator(), group);
        } else if (value instanceof Converter.Frozen frozen) {
            composites.putTagged(into, key, frozen, group);
        } else if (value instanceof Record record && rules.convertRecords() && Records.isPublic(record)) {
            composites.putRecord(into, key, record, group);
        } else if (value.getClass().isArray()) {
            composites.putArray(into, key, Composites.elementsOf(value), group);
        } else {
            putOptional(into, key, value, group);
        }
    }

    /** A path iterates over paths without end, and a Jackson node would lose its keys and scalars. */
    private static boolean onlyLooksLikeAList(Object value) {
        return value instanceof Path || value.getClass().getName().contains(".jackson.databind.node.");
    }

    private void putOptional(OpenContainer into, @Nullable String key, Object value, int group) {
        if (value instanceof Optional<?> optional) {
            put(into, key, optional.orElse(null), group);
        } else if (value instanceof OptionalInt optional) {
            put(into, key, optional.isPresent() ? optional.getAsInt() : null, group);
        } else if (value instanceof OptionalLong optional) {
            put(into, key, optional.isPresent() ? optional.getAsLong() : null, group);
        } else if (value instanceof OptionalDouble optional) {
            put(into, key, optional.isPresent() ? optional.getAsDouble() : null, group);
        } else {
            putUnknown(into, key, value, group);
        }
    }

    private void putUnknown(OpenContainer into, @Nullable String key, Object value, int group) {
        if (rules.allowUnknown()) {
            putNull(into, key, group);
        } else if (rules.lenient() && Group.coercion(group) == Coercion.STR) {
            putSlot(into, key, String.valueOf(value.toString()), group);
        } else if (rules.lenient() && Group.coercion(group) == Coercion.BOOL) {
            into.putSlot(key, true);
        } else {
            putLastResort(into, key, value, group);
        }
    }

    private void putLastResort(OpenContainer into, @Nullable String key, Object value, int group) {
        Object scalar = Scalars.lastResort(value);
        if (scalar != null) {
            putSlot(into, key, scalar, group);
        } else if (value instanceof BaseStream<?, ?> stream) {
            // Closed before it counts, so that a failure to close adds nothing.
            Object elements;
            try (stream) {
                elements = slotOf(stream.iterator(), Group.typeOf(group));
            }
            putSlot(into, key, elements, Group.omitsEmpty(group) ? Group.WITHOUT_EMPTY : Group.NONE);
        } else if (value instanceof Iterator<?> elements) {
            composites.putArray(into, key, elements, group);
        } else if (dialect != null && dialect.isWrapper(value)) {
            put(into, key, dialect.unwrap(value), group);
        } else {
            put(into, key, contentOrRefusal(value), group);
        }
    }

    private static Object contentOrRefusal(Object value) {
        Object content = JdbcValues.contentOf(value);
        if (content == null) {
            String found = "an instance of " + value.getClass().getTypeName();
            throw Fault.building("a value that maps to JSON", found, Advice.on(value.getClass()));
        }
        return content;
    }
}
