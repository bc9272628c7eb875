package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.jackson.Carrier;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;

/** JSON's {@code true} or {@code false}. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public final class JsonBoolean implements JsonValue {
    /** {@code true}. */
    public static final JsonBoolean TRUE = new JsonBoolean(true);

    /** {@code false}. */
    public static final JsonBoolean FALSE = new JsonBoolean(false);

    private final boolean value;

    @Expose
    @SuppressWarnings("UnusedVariable")
    private final Tripwire tripwire = Tripwire.INSTANCE;

    private JsonBoolean(boolean value) {
        this.value = value;
    }

    @SuppressWarnings("UnusedMethod")
    private JsonBoolean() {
        this(false);
        Tripwire.refuseHollowInstance();
    }

    static JsonBoolean of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public boolean asBoolean() {
        return value;
    }

    @JsonCreator
    private static JsonBoolean fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonBoolean.class);
    }

    private Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonBoolean that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(value);
    }

    @Override
    public String toString() {
        return Boolean.toString(value);
    }
}
