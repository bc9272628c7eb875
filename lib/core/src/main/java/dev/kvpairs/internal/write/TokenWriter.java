package dev.kvpairs.internal.write;

import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.tree.Text;
import java.math.BigDecimal;

/** Writes the keys, scalars and tags that a walk comes upon. Each method returns the position after its text. */
final class TokenWriter {
    final Output out;
    final Style style;
    final Escapes escapes;
    private final boolean rfc8785;
    private final boolean allowTags;

    boolean hasWrittenTags;

    TokenWriter(Output out, Style style) {
        this.out = out;
        this.style = style;
        this.escapes = style.escapes();
        this.rfc8785 = style.rfc8785();
        this.allowTags = style.allowTags();
    }

    int copy(Text text, int pos) {
        hasWrittenTags |= text.mayHaveTags;
        return out.write(pos, text.bytes);
    }

    int tag(String tag, int pos) {
        if (!allowTags) {
            throw Fault.building("plain JSON", "a tagged array", "enable allowTags to write it");
        }
        hasWrittenTags = true;
        return out.write(string(tag, out.write(pos, '(')), ')');
    }

    int string(String text, int pos) {
        if (rfc8785 && Utf8.indexOfLoneSurrogate(text) >= 0) {
            throw Fault.building("well-formed text", "a lone surrogate", "RFC 8785 forbids it");
        }
        return Quoting.writeString(out, pos, text, escapes);
    }

    /** Writes a key in quotes. A cached one is plain, so no option bears on it. */
    int key(String key, int pos) {
        EncodedKey known = out.keys.find(key);
        if (known != null) {
            return known.writeQuoted(out, pos);
        }
        out.keys.offer(key);
        return string(key, pos);
    }

    int scalar(Object slot, int pos) {
        if (slot instanceof String text) {
            return string(text, pos);
        }
        if (rfc8785 && !(slot instanceof LazyString) && Slots.open(slot) instanceof Numeral number) {
            pos = out.reserve(pos, Digits.ROOM);
            return FloatingText.writeEcmaScript(out.bytes(), pos, toDouble(number));
        }
        return withoutEscapes(out, pos, slot);
    }

    /** Writes a scalar that no option for escapes bears on, which is any but a {@code String}. */
    static int withoutEscapes(Output out, int pos, Object slot) {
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
            return Literals.write(bytes, pos, flag);
        }
        if (slot instanceof Null) {
            return Literals.writeNull(bytes, pos);
        }
        return out.write(pos, Slots.open(slot).toString());
    }

    private static double toDouble(Numeral number) {
        try {
            return number.asDouble();
        } catch (Fault e) {
            throw e.whileBuilding();
        }
    }
}
