package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** What is in force in a builder, in one byte: at most one type, and which values are left out. */
final class Group {
    private static final byte NONE = 0;
    static final byte NUM = Bridge.NUM;
    static final byte STR = Bridge.STR;
    static final byte BOOL = Bridge.BOOL;
    static final byte WITHOUT_NULLS = Bridge.WITHOUT_NULLS;
    static final byte WITHOUT_EMPTY = Bridge.WITHOUT_EMPTY;

    /** In force throughout, if the mapping has a rule for strings, booleans or boxed primitives. */
    private static final byte CONVERTS_SCALARS = 16;

    /** In force throughout, if the mapping has a rule for {@code BigDecimal}. */
    private static final byte CONVERTS_DECIMALS = 32;

    private static final int TYPES = NUM | STR | BOOL;

    private Group() {}

    /** The group that a builder starts in, if its mapping has these {@code converters}. */
    static byte outermost(List<Converter> converters) {
        boolean scalars = Stream.of("", true, 0, 0L, 0f, 0d).anyMatch(v -> Converter.find(converters, v) != null);
        boolean decimals = Converter.find(converters, BigDecimal.ZERO) != null;
        return (byte) ((scalars ? CONVERTS_SCALARS : NONE) | (decimals ? CONVERTS_DECIMALS : NONE));
    }

    /** The innermost type wins, and a group that leaves values out holds whichever way it nests with a type. */
    static byte nest(byte outer, byte inner) {
        return (byte) ((inner & TYPES) == 0 ? outer | inner : (outer & ~TYPES) | inner);
    }

    static Coercion coercion(byte group) {
        return switch (group & TYPES) {
            case NUM -> Coercion.NUM;
            case STR -> Coercion.STR;
            case BOOL -> Coercion.BOOL;
            default -> Coercion.NONE;
        };
    }

    /** Whether a scalar that has this {@code type} goes in as it is. */
    static boolean keeps(byte group, byte type) {
        return (group & ((TYPES - type) | CONVERTS_SCALARS)) == 0;
    }

    static boolean convertsScalars(byte group) {
        return (group & CONVERTS_SCALARS) != 0;
    }

    static boolean convertsDecimals(byte group) {
        return (group & CONVERTS_DECIMALS) != 0;
    }

    static boolean omitsNulls(byte group) {
        return (group & (WITHOUT_NULLS | WITHOUT_EMPTY)) != 0;
    }

    static boolean omitsEmpty(byte group) {
        return (group & WITHOUT_EMPTY) != 0;
    }
}
