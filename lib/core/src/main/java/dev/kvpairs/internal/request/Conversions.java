package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Times;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The JDK's classes that a member can be read as. */
public final class Conversions {
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final Conversion TEXT = new Conversion("a string", slot -> slot instanceof String ? slot : null, "");
    private static final Conversion INT = number("an integer", Numeral::asInt, 0);

    private static final Map<Class<?>, Conversion> KNOWN = new HashMap<>();

    private static final ClassValue<Conversion> ENUMS = new ClassValue<>() {
        @Override
        protected Conversion computeValue(Class<?> type) {
            Map<String, Object> constants = new LinkedHashMap<>();
            for (Object constant : type.getEnumConstants()) {
                constants.put(((Enum<?>) constant).name(), constant);
            }
            return oneOf(constants);
        }
    };

    static {
        add(TEXT);
        add(TEXT.then(
                "one character",
                text -> text.toString().length() == 1 ? text.toString().charAt(0) : null,
                ' '));
        add(new Conversion("a boolean", slot -> slot instanceof Boolean ? slot : null, false));

        add(INT);
        add(number("an integer", Numeral::asLong, 0L));
        add(INT.then("a short", n -> (int) n == (short) (int) n ? (Object) (short) (int) n : null, (short) 0));
        add(INT.then("a byte", n -> (int) n == (byte) (int) n ? (Object) (byte) (int) n : null, (byte) 0));
        add(number("an integer", Numeral::asBigInteger, BigInteger.ZERO));
        add(number("a number", Numeral::asDouble, 0.0));
        add(number("a number", Conversions::asFloat, 0f));
        add(number("a number", Conversions::asSafeDecimal, BigDecimal.ZERO));

        add(parsed("a UUID", text -> UUID_FORM.matcher(text).matches() ? UUID.fromString(text) : null, new UUID(0, 0)));
        add(parsed("a URI", URI::create, URI.create("")));
        addLike("a time with an offset", "1970-01-01T00:00:00Z", inFourDigitYears(Instant::parse));
        addLike("a time with an offset", "1970-01-01T00:00:00Z", inFourDigitYears(OffsetDateTime::parse));
        addLike("a time with an offset", "1970-01-01T00:00:00Z", inFourDigitYears(ZonedDateTime::parse));
        addLike("a time with no offset", "1970-01-01T00:00:00", inFourDigitYears(LocalDateTime::parse));
        addLike("a date", "1970-01-01", inFourDigitYears(LocalDate::parse));
        addLike("a time of day", "00:00:00", LocalTime::parse);
        addLike("a time of day with an offset", "00:00:00Z", OffsetTime::parse);
        addLike("a duration", "PT0S", Duration::parse);
        addLike("a period", "P0D", Period::parse);
        addLike("a year", "1970", Year::parse);
        addLike("a month", "1970-01", inFourDigitYears(YearMonth::parse));
        addLike("a day of the year", "--01-01", MonthDay::parse);
        addLike("an offset", "+00:00", ZoneOffset::of);
        KNOWN.put(ZoneId.class, parsed("a time zone like Europe/Paris", ZoneId::of, ZoneOffset.UTC));
    }

    private Conversions() {}

    /** Null for a class that is none of them. */
    public static @Nullable Conversion of(Class<?> type) {
        return type.isEnum() ? ENUMS.get(type) : KNOWN.get(type);
    }

    /** For the values that have these names. */
    private static Conversion oneOf(Map<String, Object> constants) {
        Object first = constants.values().stream().findFirst().orElse(null);
        return TEXT.then("one of " + String.join(", ", constants.keySet()), constants::get, first);
    }

    private static void add(Conversion conversion) {
        KNOWN.put(Objects.requireNonNull(conversion.standIn()).getClass(), conversion);
    }

    private static void addLike(String what, String sample, Function<String, ? extends @Nullable Object> parser) {
        add(parsed(what + " like \"" + sample + "\"", parser, Objects.requireNonNull(parser.apply(sample))));
    }

    /** A client must not be able to store a time that a view then refuses to write. */
    private static Function<String, @Nullable Object> inFourDigitYears(Function<String, Object> parser) {
        return text -> {
            Object time = parser.apply(text);
            return Times.hasFourDigitYear(time.toString()) ? time : null;
        };
    }

    private static Conversion parsed(
            String expected, Function<String, ? extends @Nullable Object> parser, Object standIn) {
        Function<Object, @Nullable Object> quietly = text -> {
            try {
                return parser.apply((String) text);
            } catch (DateTimeException | IllegalArgumentException | ArithmeticException quotesTheText) {
                return null;
            }
        };
        return TEXT.then(expected, quietly, standIn);
    }

    private static Conversion number(String expected, Function<Numeral, Object> reader, Object zero) {
        return new Conversion(expected, slot -> Slots.open(slot) instanceof Numeral n ? reader.apply(n) : null, zero);
    }

    private static float asFloat(Numeral number) {
        float value = Float.parseFloat(number.toString());
        if (Float.isInfinite(value)) {
            throw Numeral.outOfRange("a float");
        }
        return value;
    }

    /** Adding 1 to {@code 1e999999999} would fill the heap. */
    private static BigDecimal asSafeDecimal(Numeral number) {
        BigDecimal value = number.asBigDecimal();
        long digits = Math.max((long) value.precision() - value.scale(), value.scale());
        if (digits
                > Math.max(Limits.DEFAULT_MAX_NUMBER_LENGTH, number.toString().length())) {
            throw Fault.reading(
                    "a number of at most " + Limits.DEFAULT_MAX_NUMBER_LENGTH + " digits",
                    "an exponent that expands to more");
        }
        return value;
    }
}
