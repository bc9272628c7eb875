package dev.kvpairs.internal.map;

import dev.kvpairs.internal.number.FloatingNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.number.NumericText;
import dev.kvpairs.internal.number.TextNumber;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Currency;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The JDK's types that become one JSON scalar. Each method gives a slot, or null for any other type. */
final class Scalars {
    private Scalars() {}

    /** The types that make up nearly every response. Each test is one comparison of classes. */
    static @Nullable Object common(Object value) {
        if (value instanceof String || value instanceof Boolean || Slots.isPlainDecimal(value)) {
            return value;
        }
        if (value instanceof Integer number) {
            return Numeral.of(number.longValue());
        }
        if (value instanceof Long number) {
            return Numeral.of(number.longValue());
        }
        return value instanceof Double number ? FloatingNumber.ofDouble(number) : null;
    }

    static @Nullable Object other(Object value, Times times) {
        if (value instanceof Number number) {
            return number(number);
        }
        if (value instanceof Character
                || value instanceof UUID
                || value instanceof URI
                || value instanceof CharSequence) {
            return value.toString();
        }
        if (value instanceof byte[] bytes) {
            return Base64.getEncoder().encodeToString(bytes);
        }
        return value instanceof AtomicBoolean flag ? Boolean.valueOf(flag.get()) : times.toText(value);
    }

    /** Types that are asked for last, as {@code allowUnknown} and lenient coercion have their own answer for them. */
    static @Nullable Object lastResort(Object value) {
        if (value instanceof Currency currency) {
            return currency.getCurrencyCode();
        }
        if (value instanceof Locale locale) {
            return locale.toLanguageTag();
        }
        if (value instanceof URL url) {
            return url.toExternalForm();
        }
        if (value instanceof InetAddress address) {
            return address.getHostAddress();
        }
        if (value instanceof TimeZone zone) {
            return zone.getID();
        }
        if (value instanceof Charset charset) {
            return charset.name();
        }
        if (value instanceof ByteBuffer buffer) {
            return new String(Base64.getEncoder().encode(buffer.duplicate()).array(), StandardCharsets.ISO_8859_1);
        }
        return value instanceof Number ? decimalOrNull(String.valueOf(value.toString())) : null;
    }

    private static @Nullable Numeral decimalOrNull(String text) {
        NumericText number = NumericText.scan(text);
        return number.isWholeText() && !number.isNonFinite() ? new TextNumber(number.prefix()) : null;
    }

    private static @Nullable Numeral number(Number number) {
        if (number instanceof Float) {
            return FloatingNumber.ofFloat(number.floatValue());
        }
        if (number instanceof BigDecimal decimal) {
            return Numeral.of(decimal);
        }
        if (number instanceof BigInteger integer) {
            return Numeral.of(integer);
        }
        if (number instanceof DoubleAdder || number instanceof DoubleAccumulator) {
            return FloatingNumber.ofDouble(number.doubleValue());
        }
        boolean whole = number instanceof Short
                || number instanceof Byte
                || number instanceof AtomicInteger
                || number instanceof AtomicLong
                || number instanceof LongAdder
                || number instanceof LongAccumulator;
        return whole ? Numeral.of(number.longValue()) : null;
    }
}
