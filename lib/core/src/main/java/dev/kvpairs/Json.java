package dev.kvpairs;

import org.jspecify.annotations.Nullable;

/** Shorthand for {@link Mapping#getDefault} and {@link JsonCodec#DEFAULT}. */
public final class Json {
    private Json() {}

    /** {@code value} as a tree: see {@link Mapping#toJson}. */
    public static JsonValue of(@Nullable Object value) {
        return Mapping.getDefault().toJson(value);
    }

    /** {@code value} with every scalar a number: see {@link Mapping#num}. */
    public static JsonValue num(@Nullable Object value) {
        return Mapping.getDefault().num(value);
    }

    /** {@code value} with every scalar a string: see {@link Mapping#str}. */
    public static JsonValue str(@Nullable Object value) {
        return Mapping.getDefault().str(value);
    }

    /** {@code value} with every scalar a boolean: see {@link Mapping#bool}. */
    public static JsonValue bool(@Nullable Object value) {
        return Mapping.getDefault().bool(value);
    }

    /** {@code value} as compact JSON. */
    public static String encode(@Nullable Object value) {
        return JsonCodec.DEFAULT.encode(of(value));
    }

    /** Reads one RFC 8259 text, within the default limits. */
    public static JsonValue decode(String text) {
        return JsonCodec.DEFAULT.decode(text);
    }

    /** Reads one RFC 8259 text in UTF-8, UTF-16 or UTF-32, within the default limits. */
    public static JsonValue decode(byte[] bytes) {
        return JsonCodec.DEFAULT.decode(bytes);
    }
}
