package dev.kvpairs.internal.map;

import dev.kvpairs.internal.scalar.JsonType;
import org.jspecify.annotations.Nullable;

/**
 * What is in force where a value is put, as bits: at most one type, which values are left out, and whether the mapping
 * has rules for the commonest scalars. One test of these bits tells a builder that such a scalar goes in as it is.
 */
public final class Group {
    public static final int NONE = 0;

    // These five values are compiled into users' class files, and can never change.
    public static final int NUM = 1;
    public static final int STR = 2;
    public static final int BOOL = 4;
    public static final int WITHOUT_NULLS = 8;
    public static final int WITHOUT_EMPTY = 64;

    /** The block of the group has ended, so nothing may be put in it any more. */
    public static final int ENDED = 128;

    static final int HAS_RULE_FOR_TEXT = 256;
    static final int HAS_RULE_FOR_PRIMITIVES = 512;
    static final int HAS_RULE_FOR_DECIMALS = 1024;

    private static final int TYPES = NUM | STR | BOOL;

    private Group() {}

    /** The innermost type wins, and a group that leaves values out holds whichever way it nests with a type. */
    public static int nest(int outer, int inner) {
        return (inner & TYPES) == 0 ? outer | inner : (outer & ~TYPES) | inner;
    }

    /** The type alone, which is all that holds inside a collection. */
    public static int typeOf(int group) {
        return group & TYPES;
    }

    public static boolean omitsNulls(int group) {
        return (group & (WITHOUT_NULLS | WITHOUT_EMPTY)) != 0;
    }

    public static boolean omitsEmpty(int group) {
        return (group & WITHOUT_EMPTY) != 0;
    }

    public static boolean keepsText(int group) {
        return (group & (NUM | BOOL | WITHOUT_EMPTY | ENDED | HAS_RULE_FOR_TEXT)) == 0;
    }

    public static boolean keepsNumbers(int group) {
        return (group & (STR | BOOL | ENDED | HAS_RULE_FOR_PRIMITIVES)) == 0;
    }

    public static boolean keepsDecimals(int group) {
        return (group & (STR | BOOL | ENDED | HAS_RULE_FOR_DECIMALS)) == 0;
    }

    public static boolean keepsBooleans(int group) {
        return (group & (NUM | STR | ENDED | HAS_RULE_FOR_PRIMITIVES)) == 0;
    }

    /** The type that {@code group} makes of every scalar, or null if it has none. */
    public static @Nullable JsonType jsonTypeOf(int group) {
        return switch (group & TYPES) {
            case NUM -> JsonType.NUMBER;
            case STR -> JsonType.STRING;
            case BOOL -> JsonType.BOOLEAN;
            default -> null;
        };
    }

    /** Whether {@code group} leaves a scalar of this {@code type} as it is. */
    public static boolean keeps(int group, JsonType type) {
        return typeOf(group) == NONE || jsonTypeOf(group) == (type == JsonType.INTEGER ? JsonType.NUMBER : type);
    }
}
