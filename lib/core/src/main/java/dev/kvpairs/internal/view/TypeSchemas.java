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
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.schema.ValueSchema;
import dev.kvpairs.internal.tree.Slots;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the schema of what is written for a declared type, which also depends on its group and on the mapper. */
record TypeSchemas(int group, Mapper mapper) {
    /** The type of Java's {@code num}, {@code str} and {@code bool} pairs, which cannot see their getter's. */
    interface OneScalar {}

    private static final Map<Class<?>, Class<?>> OPTIONALS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);
    private static final Map<Class<?>, JsonType> SCALAR_TREES = Map.of(
            JsonString.class, JsonType.STRING, JsonNumber.class, JsonType.NUMBER, JsonBoolean.class, JsonType.BOOLEAN);

    static ValueSchema of(DeclaredType type, int groups, Mapper mapper) {
        return new TypeSchemas(Group.typeOf(groups), mapper).of(type, !Group.omitsNulls(groups));
    }

    /** Whether the scalars of {@code type} are booleans. */
    static boolean holdsBooleans(DeclaredType type) {
        Class<?> raw = type.raw();
        if (type.writtenAs() != null) {
            return holdsBooleans(type.writtenAs());
        }
        if (isArray(raw) || Map.class.isAssignableFrom(raw) || raw == Optional.class) {
            return holdsBooleans(type.content());
        }
        return raw == Boolean.class || raw == AtomicBoolean.class || raw == JsonBoolean.class;
    }

    /** Whether a rule applies to {@code raw} or to one of its subclasses, so that anything may be written. */
    static boolean mayHaveRule(Class<?> raw, Mapper mapper) {
        return !JsonValue.class.isAssignableFrom(raw)
                && mapper.options.rules().stream()
                        .anyMatch(rule -> rule.type().isAssignableFrom(raw) || raw.isAssignableFrom(rule.type()));
    }

    private ValueSchema of(DeclaredType type, boolean writesNull) {
        ValueSchema schema = ofPresent(type, writesNull);
        // In bool a null is false, even where an array would stand.
        JsonType ofNull = group == Group.BOOL ? JsonType.BOOLEAN : JsonType.NULL;
        return type.nullable() && writesNull ? schema.or(ofNull) : schema;
    }

    private ValueSchema ofPresent(DeclaredType type, boolean writesNull) {
        Class<?> raw = type.raw();
        JsonType coerced = Group.jsonTypeOf(group);
        if (raw == OneScalar.class || mayHaveRule(raw, mapper)) {
            return coerced != null && isScalar(type) ? ValueSchema.of(coerced) : ofAnything();
        }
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
            return of(type.writtenAs(), writesNull);
        }
        Class<?> primitive = OPTIONALS.get(raw);
        if (primitive != null || raw == Optional.class) {
            return of((primitive != null ? DeclaredType.of(primitive) : type.content()).orNull(), writesNull);
        }
        ValueSchema scalar = ofScalar(raw);
        if (scalar == null) {
            return ofContainer(type);
        }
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
        return scalar == null ? null : ValueSchema.of(scalar);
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
        return new ValueSchema(Set.of(JsonType.STRING), null, names, null);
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
