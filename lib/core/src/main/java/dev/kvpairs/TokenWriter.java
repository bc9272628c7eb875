package dev.kvpairs;

import dev.kvpairs.internal.encoding.Utf8;
import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FloatingText;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Output;
import dev.kvpairs.internal.write.Quoting;
import java.math.BigDecimal;

/** Writes the keys, scalars and tags that a walk comes upon. Each method returns the position after its text. */
final class TokenWriter {
    private static final long TRUE = Words.of("true");
    private static final long FALSE = Words.of("false");
    private static final long NULL = Words.of("null");

    final Output out;
    final Escapes escapes;
    private final boolean rfc8785;
    private final boolean allowTags;

    TokenWriter(Output out, Style style) {
        this.out = out;
        this.escapes = style.escapes();
        this.rfc8785 = style.rfc8785();
        this.allowTags = style.allowTags();
    }

    int tag(String tag, int pos) {
        if (!allowTags) {
            throw JsonDataException.building("plain JSON", "a tagged array", "enable allowTags to write it");
        }
        return out.write(string(tag, out.write(pos, '(')), ')');
    }

    int string(String text, int pos) {
        if (rfc8785 && Utf8.indexOfLoneSurrogate(text) >= 0) {
            throw JsonDataException.building("well-formed text", "a lone surrogate", "RFC 8785 forbids it");
        }
        return Quoting.writeString(out, pos, text, escapes);
    }

    int scalar(Object slot, int pos) {
        if (slot instanceof String text) {
            return string(text, pos);
        }
        if (rfc8785 && Slot.toValue(slot) instanceof JsonNumber number) {
            pos = out.reserve(pos, Digits.ROOM);
            return FloatingText.writeEcmaScript(out.bytes(), pos, toDouble(number));
        }
        return unquoted(out, pos, slot);
    }

    /** A number as it is, a boolean or null. */
    static int unquoted(Output out, int pos, Object slot) {
        pos = out.reserve(pos, Digits.ROOM);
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
        if (slot instanceof JsonBoolean flag) {
            Words.put(bytes, pos, flag.asBoolean() ? TRUE : FALSE);
            return pos + (flag.asBoolean() ? 4 : 5);
        }
        if (slot instanceof JsonNull) {
            Words.put(bytes, pos, NULL);
            return pos + 4;
        }
        return out.write(pos, Slot.toValue(slot).toString());
    }

    private static double toDouble(JsonNumber number) {
        try {
            return number.asDouble();
        } catch (JsonDataException e) {
            throw e.whileBuilding();
        }
    }
}
