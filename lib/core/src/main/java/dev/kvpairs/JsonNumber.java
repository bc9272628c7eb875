package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.jackson.Carrier;
import dev.kvpairs.internal.number.Numeral;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A JSON number of any size and precision. It is written as it was read or given, and is equal to any number with the
 * same decimal value: {@code 12}, {@code 12.0} and {@code 1.2e1}.
 */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public abstract sealed class JsonNumber implements JsonValue {
    @Expose
    final Numeral value;

    private JsonNumber(Numeral value) {
        this.value = value;
    }

    static JsonNumber of(Numeral value) {
        return new Any(value);
    }

    @Override
    public final int asInt() {
        try {
            return value.asInt();
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    @Override
    public final long asLong() {
        try {
            return value.asLong();
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    @Override
    public final BigInteger asBigInteger() {
        return Faults.guarded(value::asBigInteger);
    }

    @Override
    public BigDecimal asBigDecimal() {
        return Faults.guarded(value::asBigDecimal);
    }

    @JsonCreator
    private static JsonNumber fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonNumber.class);
    }

    final Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

    /**
     * Refuses a forged stream that names the subclass without this class, for which {@code readObject} is not called.
     */
    private void readObjectNoData() throws InvalidObjectException {
        throw SerializedJson.required();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof JsonNumber that && value.equals(that.value);
    }

    @Override
    public final int hashCode() {
        return value.hashCode();
    }

    @Override
    public abstract String toString();

    /** The only subclass. It exists because the released API has {@code JsonNumber} as an abstract class. */
    private static final class Any extends JsonNumber {
        Any(Numeral value) {
            super(value);
        }

        @Override
        public double asDouble() {
            try {
                return value.asDouble();
            } catch (Fault fault) {
                throw Faults.toPublic(fault);
            }
        }

        @Override
        public String toString() {
            return value.toString();
        }
    }
}
