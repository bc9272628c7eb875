package dev.kvpairs.internal.write;

import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigDecimal;

/**
 * Writes the scalars that never need an escape, which are all but a {@code String}. Each method returns the position
 * after its text. A method that is given an array needs eight bytes of room in it.
 */
public final class Literals {
    private static final long TRUE = Words.of("true");
    private static final long FALSE = Words.of("false");
    private static final long NULL = Words.of("null");

    private Literals() {}

    static int writeSlot(Output out, int pos, Object slot) {
        pos = out.reserve(pos, LazyString.ROOM);
        byte[] bytes = out.bytes();
        if (slot instanceof FixedNumber fixed) {
            return Digits.write(bytes, pos, fixed.unscaled, fixed.scale);
        }
        if (slot instanceof FloatingNumber floating) {
            return floating.write(bytes, pos);
        }
        if (slot instanceof BigDecimal decimal && FixedNumber.holds(decimal)) {
            return Digits.write(bytes, pos, FixedNumber.unscaledOf(decimal), decimal.scale());
        }
        if (slot instanceof LazyString lazy) {
            return Quoting.writePrinted(bytes, pos, lazy.printer(), lazy.value(), lazy.decimals());
        }
        if (slot instanceof Boolean flag) {
            return write(bytes, pos, flag);
        }
        if (slot instanceof Null) {
            return writeNull(bytes, pos);
        }
        return out.write(pos, Slots.open(slot).toString());
    }

    public static int write(byte[] out, int pos, boolean flag) {
        Words.put(out, pos, flag ? TRUE : FALSE);
        return pos + (flag ? 4 : 5);
    }

    public static int writeNull(byte[] out, int pos) {
        Words.put(out, pos, NULL);
        return pos + 4;
    }
}
