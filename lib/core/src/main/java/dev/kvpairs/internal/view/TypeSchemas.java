package dev.kvpairs.internal.view;

import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import dev.kvpairs.ToJson;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.Rule;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.schema.ValueSchema;
import dev.kvpairs.internal.tree.Slots;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the schema of what is written for a declared type, which also depends on its group and on the mapper.
 *
 * @param narrowed what a client has selected of the bound class in the type, if anything
 */
record TypeSchemas(int group, Mapper mapper, @Nullable Narrowed narrowed) {
    /** The type of Java's {@code num}, {@code str} and {@code bool} pairs, which cannot see their getter's. */
    interface OneScalar {}

    /** A selection that writes the class {@code type}, in place of the view that it is bound to. */
    record Narrowed(Class<?> type, ViewDefinition view) {}

    private static final Map<Class<?>, Class<?>> OPTIONALS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);
    private static final Map<Class<?>, JsonType> SCALAR_TREES = Map.of(
            JsonString.class, JsonType.STRING, JsonNumber.class, JsonType.NUMBER, JsonBoolean.class, JsonType.BOOLEAN);

    /** Whether the scalars of {@code type} are booleans. */
    static boolean holdsBooleans(DeclaredType type) {
        DeclaredType inner = innerOf(type);
        Class<?> raw = type.raw();
        return inner != null
                ? holdsBooleans(inner)
                : raw == Boolean.class || raw == AtomicBoolean.class || raw == JsonBoolean.class;
    }

    /** What {@code type} is written as, or the type of its content. Null for a type that has neither. */
    static @Nullable DeclaredType innerOf(DeclaredType type) {
        Class<?> raw = type.raw();
        if (type.writtenAs() != null) {
            return type.writtenAs();
        }
        return isArray(raw) || Map.class.isAssignableFrom(raw) || raw == Optional.class ? type.content() : null;
    }

    ValueSchema of(DeclaredType type, boolean writesNull) {
        ValueSchema schema = ofPresent(type, writesNull);
        // In bool a null is false, even where an array would stand.
        JsonType ofNull = group == Group.BOOL ? JsonType.BOOLEAN : JsonType.NULL;
        return type.nullable() && writesNull ? schema.or(ofNull) : schema;
    }

    /** The view that writes a value that is declared as {@code raw}, or null if that class is not bound. */
    @Nullable
    ViewDefinition viewOf(Class<?> raw) {
        if (narrowed != null && narrowed.type == raw) {
            return narrowed.view;
        }
        Rule rule = mapper.handlingOf(raw).rule();
        return rule != null && rule.view() instanceof ViewDefinition view ? view : null;
    }

    /** The rules that may apply to a value that is declared as {@code raw}, as its own or as a subclass's. */
    List<Rule> rulesFor(Class<?> raw) {
        // A bound class that happens to be iterable must not take the schema from every list.
        boolean isContainer = isArray(raw) || Map.class.isAssignableFrom(raw);
        return JsonValue.class.isAssignableFrom(raw)
                ? List.of()
                : mapper.options.rules().stream()
                        .filter(rule -> rule.type().isAssignableFrom(raw)
                                || (raw.isAssignableFrom(rule.type()) && !(isContainer && rule.view() != null)))
                        .toList();
    }

    private ValueSchema ofPresent(DeclaredType type, boolean writesNull) {
        ViewDefinition view = viewOf(type.raw());
        if (view != null) {
            return ValueSchema.ofObject(view, true);
        }
        if (type.raw() != OneScalar.class && rulesFor(type.raw()).isEmpty()) {
            return ofBuiltIn(type, writesNull);
        }
        Class<?> wire = wireOf(type.raw());
        if (wire != null) {
            return ofBuiltIn(DeclaredType.of(wire), writesNull);
        }
        JsonType coerced = Group.jsonTypeOf(group);
        return coerced != null && isScalar(type) ? ValueSchema.of(coerced) : ofAnything();
    }

    /** The scalar class that each {@code raw} comes out as, if its rules have named one and no others may apply. */
    private @Nullable Class<?> wireOf(Class<?> raw) {
        // A rule's result is mapped in turn, but not by the same rule. A longer chain than this must be a cycle.
        for (int steps = 0; steps < mapper.options.rules().size(); steps++) {
            Rule rule = mapper.handlingOf(raw).rule();
            Class<?> from = raw;
            if (rule == null
                    || rule.wire() == null
                    || !rulesFor(raw).stream().allMatch(other -> other.type().isAssignableFrom(from))) {
                return null;
            }
            raw = rule.wire();
            if (rulesFor(raw).stream().allMatch(other -> other.type() == rule.type())) {
                return raw;
            }
        }
        return null;
    }

    private ValueSchema ofBuiltIn(DeclaredType type, boolean writesNull) {
        Class<?> raw = type.raw();
        if (ToJson.class.isAssignableFrom(raw)) {
            return ofAnything();
        }
        Handling handling = mapper.handlingOf(raw);
        boolean isKnown = handling.scalar() != null || type.writtenAs() != null;
        if (isKnown && handling.way() == Handling.Way.UNKNOWN && mapper.options.lenient() && group == Group.STR) {
            // The type is one of those that are asked for last, so this group writes its toString().
            return ValueSchema.of(JsonType.STRING);
        }
        if (type.writtenAs() != null && handling.way() != Handling.Way.SCALAR) {
            // No rule reaches the scalar that a serializer writes.
            boolean isSerialized = handling.way() == Handling.Way.TRANSLATED && isScalar(type);
            return isSerialized ? ofBuiltIn(type.writtenAs(), writesNull) : of(type.writtenAs(), writesNull);
        }
        Class<?> primitive = OPTIONALS.get(raw);
        if (primitive != null || raw == Optional.class) {
            return of((primitive != null ? DeclaredType.of(primitive) : type.content()).orNull(), writesNull);
        }
        ValueSchema scalar = ofScalar(raw);
        if (scalar == null) {
            return ofContainer(type);
        }
        JsonType coerced = Group.jsonTypeOf(group);
        boolean isKept = scalar.types().stream().allMatch(each -> Group.keeps(group, each));
        return isKept || coerced == null ? scalar : ValueSchema.of(coerced);
    }

    private @Nullable ValueSchema ofScalar(Class<?> raw) {
        JsonType ofTree = SCALAR_TREES.get(raw);
        if (ofTree != null) {
            return ValueSchema.of(ofTree);
        }
        ScalarType scalar = mapper.handlingOf(raw).scalar();
        if (raw.isEnum() && (scalar == null || scalar.type() != raw)) {
            return ofConstantsAsWritten(raw);
        }
        return scalar == null ? null : ValueSchema.of(scalar, mapper);
    }

    /** Maps each constant of an enum whose serializer may rename them, or write something else altogether. */
    private ValueSchema ofConstantsAsWritten(Class<?> raw) {
        Set<String> names = new LinkedHashSet<>();
        for (Object constant : raw.getEnumConstants()) {
            if (!(Slots.open(mapper.slotOf(constant, Group.NONE)) instanceof String name)) {
                return ValueSchema.ANY;
            }
            names.add(name);
        }
        return ValueSchema.ofEnum(raw, names, mapper);
    }

    private ValueSchema ofContainer(DeclaredType type) {
        Class<?> raw = type.raw();
        if (isArray(raw) || Map.class.isAssignableFrom(raw)) {
            return ValueSchema.of(isArray(raw) ? JsonType.ARRAY : JsonType.OBJECT)
                    .holding(of(type.content(), true));
        }
        boolean isObject = raw == JsonObject.class || (raw.isRecord() && mapper.options.convertRecords());
        return isObject ? ValueSchema.of(JsonType.OBJECT) : ofAnything();
    }

    private static boolean isArray(Class<?> raw) {
        return raw.isArray() || Iterable.class.isAssignableFrom(raw) || raw == Stream.class || raw == Iterator.class;
    }

    private boolean isScalar(DeclaredType type) {
        Class<?> raw = type.raw();
        return type.writtenAs() != null
                ? isScalar(type.writtenAs())
                : raw == OneScalar.class
                        || raw.isEnum()
                        || mapper.handlingOf(raw).scalar() != null;
    }

    /** What the group alone guarantees: it coerces the scalars at every depth of whatever comes. */
    private ValueSchema ofAnything() {
        JsonType coerced = Group.jsonTypeOf(group);
        if (coerced == null) {
            return ValueSchema.ANY;
        }
        ValueSchema schema = ValueSchema.of(coerced, JsonType.ARRAY, JsonType.OBJECT);
        return coerced == JsonType.BOOLEAN ? schema : schema.or(JsonType.NULL);
    }
}
