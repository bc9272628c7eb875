package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.UnknownHostException;
import java.util.TimeZone;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The readers that the table is made of, and the parsers that take more than a line. */
final class ScalarReaders {
    static final ScalarReader TEXT =
            new ScalarReader("a string", slot -> Slots.isString(slot) ? slot.toString() : null, "");
    static final ScalarReader BOOLEAN =
            new ScalarReader("a boolean", slot -> slot instanceof Boolean ? slot : null, false);
    static final ScalarReader INT = number("an integer", Numeral::asInt, 0);

    private static final String BYTE = "(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
    private static final Pattern IP_V4 = Pattern.compile(BYTE + "(\\." + BYTE + "){3}");
    private static final Pattern IP_V6 = Pattern.compile("\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44}(%[\\w.-]{1,32})?");

    private ScalarReaders() {}

    static ScalarReader number(String expected, Function<Numeral, Object> reader, Object zero) {
        return new ScalarReader(expected, slot -> Slots.open(slot) instanceof Numeral n ? reader.apply(n) : null, zero);
    }

    /** Reads the text that {@code parser} takes. The {@code sample} of such text gives the stand-in. */
    static ScalarReader parsed(String expected, String sample, Function<String, ? extends @Nullable Object> parser) {
        return TEXT.then(expected, text -> parser.apply((String) text), parser.apply(sample));
    }

    /** As {@link #parsed}, for a form that a message explains best by showing the sample. */
    static ScalarReader like(String what, String sample, Function<String, ? extends @Nullable Object> parser) {
        return parsed(what + " like \"" + sample + "\"", sample, parser);
    }

    static float toFloat(Numeral number) {
        float value = Float.parseFloat(number.toString());
        if (Float.isInfinite(value)) {
            throw Numeral.outOfRange("a float");
        }
        return value;
    }

    /** Refuses a decimal that is unsafe to compute with: adding 1 to {@code 1e999999999} would fill the heap. */
    static BigDecimal toSafeDecimal(Numeral number) {
        BigDecimal value = number.asBigDecimal();
        long digits = Math.max((long) value.precision() - value.scale(), value.scale());
        if (digits > Limits.DEFAULT_MAX_NUMBER_LENGTH
                && digits > number.toString().length()) {
            throw Fault.reading(
                    "a number of at most " + Limits.DEFAULT_MAX_NUMBER_LENGTH + " digits",
                    "an exponent that expands to more");
        }
        return value;
    }

    /** Takes an address in digits alone, since the JDK would look any other text up as the name of a host. */
    static @Nullable InetAddress toAddress(String text) {
        try {
            if (IP_V4.matcher(text).matches()) {
                return InetAddress.getByName(text);
            }
            return IP_V6.matcher(text).matches() ? InetAddress.getByName("[" + text + "]") : null;
        } catch (UnknownHostException malformed) {
            return null;
        }
    }

    static @Nullable URL toUrl(String text) {
        try {
            return new URL(text);
        } catch (MalformedURLException malformed) {
            return null;
        }
    }

    /** The JDK gives GMT for an id that it does not know, which must not pass for the client's zone. */
    static @Nullable TimeZone toTimeZone(String id) {
        TimeZone zone = TimeZone.getTimeZone(id);
        return zone.getID().equals("GMT") && !id.equals("GMT") ? null : zone;
    }
}
