package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.jackson.Carrier;
import dev.kvpairs.internal.write.Style;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import org.jspecify.annotations.Nullable;

/** A JSON string. {@link #asString} gives its text; {@link #toString} gives it quoted. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public final class JsonString implements JsonValue {
    private final String text;

    @Expose
    @SuppressWarnings("UnusedVariable")
    private final Tripwire tripwire = Tripwire.INSTANCE;

    JsonString(String text) {
        this.text = text;
    }

    @SuppressWarnings("UnusedMethod")
    private JsonString() {
        this("");
        Tripwire.refuseHollowInstance();
    }

    @Override
    public String asString() {
        return text;
    }

    @JsonCreator
    private static JsonString fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonString.class);
    }

    private Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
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
        return Values.toString(this, Style.COMPACT);
    }
}
