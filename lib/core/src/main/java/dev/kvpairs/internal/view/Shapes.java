package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.ToJson;
import dev.kvpairs.bridge.StaticType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The {@link Shape} of one member, which follows from its type, its groups and the mapping. */
final class Shapes {
    /** The type of Java's {@code num}, {@code str} and {@code bool} pairs. */
    interface OneScalar {}

    private static final Map<Class<?>, Class<?>> OPTIONALS =
            Map.of(OptionalInt.class, int.class, OptionalLong.class, long.class, OptionalDouble.class, double.class);

    private record Known(Mapper mapper, Shape shape) {}

    private final StaticType declared;
    private final int groups;

    /** Null outside a typed group. */
    private final Shape.@Nullable Kind coerced;

    /** Threads may race to make it. */
    private @Nullable Known latest;

    Shapes(StaticType declared, int groups) {
        this.declared = declared;
        this.groups = groups;
        this.coerced = switch (Group.typeOf(groups)) {
            case Group.NUM -> Shape.Kind.NUMBER;
            case Group.STR -> Shape.Kind.STRING;
            case Group.BOOL -> Shape.Kind.BOOLEAN;
            default -> null;
        };
    }

    /** Whether the scalars of {@code type} are booleans. */
    static boolean holdsBooleans(StaticType type) {
        Class<?> raw = type.raw();
        if (type.writtenAs() != null) {
            return holdsBooleans(type.writtenAs());
        }
        boolean hasContent = isArray(raw) || Map.class.isAssignableFrom(raw) || raw == Optional.class;
        Shape scalar = ScalarShapes.of(raw);
        return scalar != null
                ? scalar.kinds().contains(Shape.Kind.BOOLEAN)
                : hasContent && holdsBooleans(type.content());
    }

    @SuppressWarnings("ReferenceEquality") // A mapper has no other.
    Shape under(Mapper mapper) {
        Known known = latest;
        if (known == null || known.mapper != mapper) {
            known = new Known(mapper, shapeOf(declared, mapper, !Group.omitsNulls(groups)));
            latest = known;
        }
        return known.shape;
    }

    private Shape shapeOf(StaticType type, Mapper mapper, boolean writesNull) {
        Shape shape = ofPresent(type, mapper, writesNull);
        // In bool a null is false, even where an array would stand.
        Shape.Kind ofNull = coerced == Shape.Kind.BOOLEAN ? Shape.Kind.BOOLEAN : Shape.Kind.NULL;
        return type.nullable() && writesNull ? shape.or(ofNull) : shape;
    }

    private Shape ofPresent(StaticType type, Mapper mapper, boolean writesNull) {
        Class<?> raw = type.raw();
        if (raw == OneScalar.class || mayHaveRule(raw, mapper)) {
            return coerced != null && isScalar(type) ? Shape.of(coerced) : hidden();
        }
        if (ToJson.class.isAssignableFrom(raw)) {
            return hidden();
        }
        if (type.writtenAs() != null) {
            return shapeOf(type.writtenAs(), mapper, writesNull);
        }
        Class<?> primitive = OPTIONALS.get(raw);
        if (primitive != null || raw == Optional.class) {
            StaticType content = primitive != null ? StaticType.of(primitive) : type.content();
            return shapeOf(content.orNull(), mapper, writesNull);
        }
        Shape scalar = raw.isEnum() ? ofEnum(raw, mapper) : ScalarShapes.of(raw);
        if (scalar == null) {
            return ofContainer(type, mapper);
        }
        if (coerced == null) {
            return scalar;
        }
        boolean isKept = scalar.kinds().equals(Set.of(coerced))
                || (coerced == Shape.Kind.NUMBER && scalar.kinds().contains(Shape.Kind.INTEGER));
        return isKept ? scalar : Shape.of(coerced);
    }

    private Shape ofContainer(StaticType type, Mapper mapper) {
        Class<?> raw = type.raw();
        if (isArray(raw) || Map.class.isAssignableFrom(raw)) {
            Shape.Kind kind = isArray(raw) ? Shape.Kind.ARRAY : Shape.Kind.OBJECT;
            return Shape.of(kind).holding(shapeOf(type.content(), mapper, true));
        }
        boolean isObject =
                raw == JsonObject.class || (raw.isRecord() && mapper.rules().convertRecords());
        return isObject ? Shape.of(Shape.Kind.OBJECT) : hidden();
    }

    private static boolean isArray(Class<?> raw) {
        return raw.isArray() || Iterable.class.isAssignableFrom(raw) || raw == Stream.class || raw == Iterator.class;
    }

    private static boolean isScalar(StaticType type) {
        return type.writtenAs() != null
                ? isScalar(type.writtenAs())
                : type.raw() == OneScalar.class || ScalarShapes.of(type.raw()) != null;
    }

    private static boolean mayHaveRule(Class<?> raw, Mapper mapper) {
        return !JsonValue.class.isAssignableFrom(raw)
                && mapper.rules().converters().stream()
                        .anyMatch(rule -> rule.type().isAssignableFrom(raw) || raw.isAssignableFrom(rule.type()));
    }

    /** By mapping each constant, since a serializer may rename them, or write something else altogether. */
    private static Shape ofEnum(Class<?> raw, Mapper mapper) {
        Set<String> names = new LinkedHashSet<>();
        for (Object constant : raw.getEnumConstants()) {
            if (!(mapper.slotOf(constant, Group.NONE) instanceof String name)) {
                return Shape.ANY;
            }
            names.add(name);
        }
        return new Shape(Set.of(Shape.Kind.STRING), null, names, null);
    }

    /** What the group alone guarantees: it coerces the scalars at every depth of whatever comes. */
    private Shape hidden() {
        if (coerced == null) {
            return Shape.ANY;
        }
        Shape shape = Shape.of(coerced, Shape.Kind.ARRAY, Shape.Kind.OBJECT);
        return coerced == Shape.Kind.BOOLEAN ? shape : shape.or(Shape.Kind.NULL);
    }
}
