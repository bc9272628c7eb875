package dev.kvpairs;

import org.jspecify.annotations.Nullable;

/** JSON's {@code null}: a value that is there, unlike an absent member. */
public final class JsonNull implements JsonValue {
    /** The only instance. A {@code withoutNulls} group keeps it. */
    public static final JsonNull INSTANCE = new JsonNull();

    private JsonNull() {}

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonNull;
    }

    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public String toString() {
        return "null";
    }
}
