package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;

/** The groups in force in a builder, in one byte: at most one type, and whether nulls are left out. */
final class Group {
    static final byte NONE = 0;
    static final byte NUM = Bridge.NUM;
    static final byte STR = Bridge.STR;
    static final byte BOOL = Bridge.BOOL;
    static final byte WITHOUT_NULLS = Bridge.WITHOUT_NULLS;

    private static final int TYPE_BITS = 3;

    private Group() {}

    /** The innermost type wins, and {@code withoutNulls} holds whichever way it nests with a type. */
    static byte nest(byte outer, byte inner) {
        return (byte) (inner == WITHOUT_NULLS ? outer | inner : (outer & WITHOUT_NULLS) | inner);
    }

    static Coercion coercion(byte group) {
        return switch (group & TYPE_BITS) {
            case NUM -> Coercion.NUM;
            case STR -> Coercion.STR;
            case BOOL -> Coercion.BOOL;
            default -> Coercion.NONE;
        };
    }

    /** Whether the group has no type, or the given one. */
    static boolean keeps(byte group, Coercion type) {
        Coercion coercion = coercion(group);
        return coercion == Coercion.NONE || coercion == type;
    }

    static boolean omitsNulls(byte group) {
        return (group & WITHOUT_NULLS) != 0;
    }
}
