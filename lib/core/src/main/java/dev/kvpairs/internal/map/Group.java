package dev.kvpairs.internal.map;

import dev.kvpairs.internal.build.Plain;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is in force where a value is put, as bits: at most one type, which values are left out, and which
 * {@link Plain} kinds go in as they are. */
public final class Group {
    public static final int NONE = 0;

    // Users' class files have these five.
    public static final int NUM = 1;
    public static final int STR = 2;
    public static final int BOOL = 4;
    public static final int WITHOUT_NULLS = 8;
    public static final int WITHOUT_EMPTY = 64;

    /** The block of the group has ended. */
    public static final int ENDED = 128;

    /** How far above the {@link Plain} kinds that a group keeps as they are lie those that have no rule. */
    private static final int WITHOUT_RULE = 8;

    private static final int TYPES = NUM | STR | BOOL;

    private static final int[] KEPT =
            IntStream.range(0, ENDED).map(Group::keptBy).toArray();

    private Group() {}

    /** The group that a container starts in, if its mapping has these {@code converters}. */
    static int outermost(List<Converter> converters) {
        boolean scalars = Stream.of("", true, 0, 0L, 0f, 0d).anyMatch(v -> Converter.find(converters, v) != null);
        boolean decimals = Converter.find(converters, BigDecimal.ZERO) != null;
        int plain = (scalars ? NONE : Plain.ALL - Plain.DECIMALS) | (decimals ? NONE : Plain.DECIMALS);
        return plain | plain << WITHOUT_RULE;
    }

    /** The innermost type wins, and a group that leaves values out holds whichever way it nests with a type. */
    public static int nest(int outer, int inner) {
        int group = (inner & TYPES) == 0 ? outer | inner : (outer & ~TYPES) | inner;
        return (group & ~Plain.ALL) | (group >> WITHOUT_RULE & KEPT[group & (ENDED - 1)]);
    }

    /** What holds inside a collection that is mapped under {@code group}: its type, and nothing is left out. */
    static int inside(int group) {
        return nest(group & ~(WITHOUT_NULLS | WITHOUT_EMPTY), NONE);
    }

    /** The {@link Plain} kinds that {@code group} writes as they are. */
    public static int keptBy(int group) {
        int kept = switch (coercion(group)) {
            case NUM -> Plain.NUMBERS | Plain.DECIMALS;
            case STR -> Plain.TEXTS;
            case BOOL -> Plain.BOOLEANS;
            case NONE -> Plain.ALL;
        };
        return omitsEmpty(group) ? kept & ~Plain.TEXTS : kept;
    }

    public static int typeOf(int group) {
        return group & TYPES;
    }

    static Coercion coercion(int group) {
        return switch (group & TYPES) {
            case NUM -> Coercion.NUM;
            case STR -> Coercion.STR;
            case BOOL -> Coercion.BOOL;
            default -> Coercion.NONE;
        };
    }

    public static boolean omitsNulls(int group) {
        return (group & (WITHOUT_NULLS | WITHOUT_EMPTY)) != 0;
    }

    public static boolean omitsEmpty(int group) {
        return (group & WITHOUT_EMPTY) != 0;
    }
}
