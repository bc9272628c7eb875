package dev.kvpairs.view;

import com.google.gson.annotations.Expose;
import dev.kvpairs.JsonValue;
import dev.kvpairs.ToJson;
import dev.kvpairs.internal.beans.NoFastjsonBean;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.jackson.Carrier;
import org.jspecify.annotations.Nullable;

/**
 * A body that a view has written, for a handler that picks its view, as in {@code ORDER.select(fields).body(order)}.
 * Every adapter sends its tree. OpenAPI shows the view that {@code T} is bound to, or else any object.
 *
 * @param <T> what was written: one value, or a list of them
 */
@NoJsonbBean
@NoFastjsonBean
@SuppressWarnings("UnusedTypeParameter") // Only OpenAPI reads it, from a handler's signature.
public final class JsonBody<T> implements ToJson {
    private final JsonValue tree;

    @Expose
    @SuppressWarnings("UnusedVariable") // It stops a library that writes private fields.
    private final Tripwire tripwire = Tripwire.INSTANCE;

    JsonBody(JsonValue tree) {
        this.tree = tree;
    }

    @Override
    public JsonValue toJson() {
        return tree;
    }

    @com.fasterxml.jackson.annotation.JsonValue
    private Carrier forJackson() {
        return new Carrier(tree);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonBody<?> that && tree.equals(that.tree);
    }

    @Override
    public int hashCode() {
        return tree.hashCode();
    }

    /** Compact JSON. */
    @Override
    public String toString() {
        return tree.toString();
    }
}
