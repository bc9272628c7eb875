package dev.kvpairs.internal.map;

import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.ScalarTypes;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a mapping writes the instances of one class. {@link #of} is the one place that says what is a value, and in which
 * order types are looked up.
 *
 * @param rule the user's rule, which comes ahead of the {@code way}. None ever applies to a tree
 * @param scalar the class's row in the table of scalars, even where it is written in another way
 */
public record Handling(
        @Nullable Rule rule, Way way, @Nullable ScalarType scalar) {
    /** The built-in ways to write a value. */
    public enum Way {
        TREE,
        TO_JSON,
        SCALAR,
        TRANSLATED,
        ITERABLE,
        MAP,
        TAGGED,
        RECORD,
        ARRAY,
        OPTIONAL,
        /** The options say what becomes of it, and failing that it may be one of the types that are asked for last. */
        UNKNOWN
    }

    private static final Set<Class<?>> OPTIONALS =
            Set.of(Optional.class, OptionalInt.class, OptionalLong.class, OptionalDouble.class);

    static Handling of(Class<?> type, Options options, PublicTypes publicTypes, @Nullable Dialect dialect) {
        if (publicTypes.isTree(type) || type == Rule.Tagged.class) {
            return new Handling(null, type == Rule.Tagged.class ? Way.TAGGED : Way.TREE, null);
        }
        Rule rule = Rule.find(options.rules(), type);
        ScalarType scalar = ScalarTypes.find(type);
        boolean isToJson = publicTypes.isToJson(type);
        // A language may rename an enum's constants, but it has no say in the JDK's other scalars.
        boolean isOpenToDialect =
                scalar == null || scalar.isLastResort() || !scalar.constants().isEmpty();
        if (dialect != null && isOpenToDialect) {
            if (dialect.translates(type)) {
                return new Handling(rule, isToJson ? Way.TO_JSON : Way.TRANSLATED, null);
            }
            ScalarType ofDialect = dialect.scalarTypeOf(type);
            scalar = ofDialect != null ? ofDialect : scalar;
        }
        if (isToJson || (scalar != null && !scalar.isLastResort())) {
            return new Handling(rule, isToJson ? Way.TO_JSON : Way.SCALAR, scalar);
        }
        return new Handling(rule, wayOfComposite(type, options), scalar);
    }

    private static Way wayOfComposite(Class<?> type, Options options) {
        if (Map.class.isAssignableFrom(type) && !Collection.class.isAssignableFrom(type)) {
            return Way.MAP;
        }
        if (Iterable.class.isAssignableFrom(type) && !onlyLooksLikeAList(type)) {
            return Way.ITERABLE;
        }
        if (type.isRecord() && options.convertRecords() && Records.isPublic(type)) {
            return Way.RECORD;
        }
        if (type.isArray()) {
            return Way.ARRAY;
        }
        return OPTIONALS.contains(type) ? Way.OPTIONAL : Way.UNKNOWN;
    }

    /** A path iterates over paths without end, and a Jackson node would lose its keys and scalars. */
    private static boolean onlyLooksLikeAList(Class<?> type) {
        return Path.class.isAssignableFrom(type) || type.getName().contains(".jackson.databind.node.");
    }

    /** Whether the class is written in this built-in way, with no rule ahead of it. */
    public boolean is(Way builtIn) {
        return rule == null && way == builtIn;
    }
}
