package dev.kvpairs.internal.view;

import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonString;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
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
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** The shapes of the classes that a mapper writes as one scalar, outside any group. */
final class ScalarShapes {
    private static final Shape TEXT = Shape.of(Shape.Kind.STRING);
    private static final Shape INTEGER = Shape.of(Shape.Kind.INTEGER);
    private static final Shape NUMBER = Shape.of(Shape.Kind.NUMBER);

    /** The first that a class extends counts. */
    private static final Map<Class<?>, Shape> SHAPES = new LinkedHashMap<>();

    static {
        add(Shape.of(Shape.Kind.BOOLEAN), Boolean.class, AtomicBoolean.class, JsonBoolean.class);
        add(INTEGER.inFormat("int32"), Integer.class, Short.class, Byte.class, AtomicInteger.class);
        add(INTEGER.inFormat("int64"), Long.class, AtomicLong.class, LongAdder.class, LongAccumulator.class);
        add(INTEGER, BigInteger.class);
        add(NUMBER.inFormat("double"), Double.class);
        add(NUMBER.inFormat("float"), Float.class);
        add(NUMBER, Number.class, JsonNumber.class);
        add(TEXT.inFormat("uuid"), UUID.class);
        add(TEXT.inFormat("date-time"), Instant.class, OffsetDateTime.class, ZonedDateTime.class, Calendar.class);
        add(TEXT.inFormat("date"), LocalDate.class);
        add(TEXT.inFormat("time"), OffsetTime.class);
        add(TEXT.inFormat(Shape.BASE64), byte[].class, ByteBuffer.class);
        // RFC 3339 has no format for a local time, nor for every duration, and a Date may be one of JDBC's.
        add(TEXT, LocalDateTime.class, LocalTime.class, Duration.class, Period.class, Date.class);
        add(TEXT, Year.class, YearMonth.class, MonthDay.class, ZoneId.class, TimeZone.class);
        add(TEXT, CharSequence.class, Character.class, JsonString.class, Enum.class, URI.class, URL.class);
        add(TEXT, Currency.class, Locale.class, InetAddress.class, Charset.class);
    }

    private ScalarShapes() {}

    private static void add(Shape shape, Class<?>... types) {
        for (Class<?> type : types) {
            SHAPES.put(type, shape);
        }
    }

    /** Null for any other class. */
    static @Nullable Shape of(Class<?> type) {
        return switch (type.getName()) {
            case "java.sql.Timestamp" -> SHAPES.get(Instant.class);
            case "java.sql.Date" -> SHAPES.get(LocalDate.class);
            default -> inherited(type);
        };
    }

    private static @Nullable Shape inherited(Class<?> type) {
        for (Map.Entry<Class<?>, Shape> known : SHAPES.entrySet()) {
            if (known.getKey().isAssignableFrom(type)) {
                return known.getValue();
            }
        }
        return null;
    }
}
