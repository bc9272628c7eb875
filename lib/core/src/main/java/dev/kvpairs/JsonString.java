package dev.kvpairs;

import org.jspecify.annotations.Nullable;

/** A JSON string. {@link #asString} gives its text; {@link #toString} gives it quoted. */
public final class JsonString implements JsonValue {
    private final String text;

    JsonString(String text) {
        this.text = text;
    }

    @Override
    public String asString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonString that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return Encoder.toString(this, Style.COMPACT);
    }
}
