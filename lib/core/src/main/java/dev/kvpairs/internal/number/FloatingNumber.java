package dev.kvpairs.internal.number;

import dev.kvpairs.internal.fault.Fault;
import java.nio.charset.StandardCharsets;

/** A finite double or float. Its decimal value is that of its shortest text, which is worked out when written. */
public final class FloatingNumber extends Numeral {
    private final double value;
    private final boolean isFloat;

    private FloatingNumber(double value, boolean isFloat) {
        if (!Double.isFinite(value)) {
            throw notFinite();
        }
        this.value = value;
        this.isFloat = isFloat;
    }

    public static FloatingNumber ofDouble(double value) {
        return new FloatingNumber(value, false);
    }

    public static FloatingNumber ofFloat(float value) {
        return new FloatingNumber(value, true);
    }

    public static Fault notFinite() {
        return Fault.building("a finite number", "NaN or infinity", "JSON has neither, so add null or text");
    }

    /** Writes the shortest text into {@link Digits#ROOM} bytes of room, and returns the position after it. */
    public int write(byte[] out, int pos) {
        return isFloat ? FloatingText.writeFloat(out, pos, (float) value) : FloatingText.writeDouble(out, pos, value);
    }

    @Override
    public double asDouble() {
        // The float 0.3 is the number 0.3, not 0.30000001192092896.
        return isFloat ? Double.parseDouble(toString()) : value;
    }

    @Override
    public String toString() {
        byte[] text = new byte[Digits.ROOM];
        return new String(text, 0, write(text, 0), StandardCharsets.ISO_8859_1);
    }
}
