package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.jackson.Carrier;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;

/** JSON's {@code null}: a value that is there, unlike an absent member. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public final class JsonNull implements JsonValue {
    /** The only instance. A {@code withoutNulls} group keeps it. */
    public static final JsonNull INSTANCE = new JsonNull(Tripwire.INSTANCE);

    @Expose
    @SuppressWarnings("UnusedVariable")
    private final Tripwire tripwire;

    private JsonNull(Tripwire tripwire) {
        this.tripwire = tripwire;
    }

    @SuppressWarnings("UnusedMethod")
    private JsonNull() {
        this(Tripwire.INSTANCE);
        Tripwire.refuseHollowInstance();
    }

    @JsonCreator
    private static JsonNull fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonNull.class);
    }

    private Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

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
