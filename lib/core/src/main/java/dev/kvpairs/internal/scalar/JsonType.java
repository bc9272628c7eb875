package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.util.Locale;

/** The types of JSON Schema, in the order in which a schema lists them. */
public enum JsonType {
    STRING,
    INTEGER,
    NUMBER,
    BOOLEAN,
    ARRAY,
    OBJECT,
    NULL;

    /** The type of {@code slot}. Every number is a {@link #NUMBER}. */
    public static JsonType of(Object slot) {
        if (Slots.isString(slot)) {
            return STRING;
        }
        if (slot instanceof Container container) {
            return container.isObject() ? OBJECT : ARRAY;
        }
        if (slot instanceof Boolean) {
            return BOOLEAN;
        }
        return slot instanceof Null ? NULL : NUMBER;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
