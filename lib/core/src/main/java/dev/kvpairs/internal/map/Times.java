package dev.kvpairs.internal.map;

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
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Calendar;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Dates and times as ISO 8601 text, which is RFC 3339 where there is an offset. A time always has its seconds.
 *
 * @param decimals how many a time has, or {@link #AS_NEEDED}
 */
@SuppressWarnings("JavaUtilDate") // JDBC and older code hand these over.
public record Times(int decimals) {
    /** As many groups of three decimals as the time has. */
    public static final int AS_NEEDED = -1;

    private static final DateTimeFormatter YEAR = DateTimeFormatter.ofPattern("uuuu");

    public static Times withPrecision(ChronoUnit unit) {
        return new Times(
                switch (unit) {
                    case SECONDS -> 0;
                    case MILLIS -> 3;
                    case MICROS -> 6;
                    case NANOS -> 9;
                    default ->
                        throw new IllegalArgumentException(
                                "timePrecision must be SECONDS, MILLIS, MICROS or NANOS, not " + unit.name());
                });
    }

    /** RFC 3339 has only the years from 0 to 9999, and ISO 8601 writes the others with a sign. */
    public static boolean hasFourDigitYear(String date) {
        return date.indexOf('-') == 4;
    }

    /** Null if {@code value} is no date or time. */
    @Nullable
    String toText(Object value) {
        if (value instanceof Instant instant) {
            return instant(instant);
        }
        if (value instanceof LocalDate
                || value instanceof Duration
                || value instanceof Period
                || value instanceof YearMonth
                || value instanceof MonthDay
                || value instanceof ZoneId) {
            return value.toString();
        }
        if (value instanceof LocalDateTime local) {
            return local.toLocalDate() + "T" + time(local.toLocalTime());
        }
        if (value instanceof OffsetDateTime moment) {
            OffsetDateTime shown = moment.withOffsetSameInstant(inWholeMinutes(moment.getOffset()));
            return shown.toLocalDate() + "T" + time(shown.toLocalTime()) + shown.getOffset();
        }
        if (value instanceof ZonedDateTime zoned) {
            return toText(zoned.toOffsetDateTime());
        }
        if (value instanceof LocalTime local) {
            return time(local);
        }
        if (value instanceof OffsetTime moment) {
            OffsetTime shown = moment.withOffsetSameInstant(inWholeMinutes(moment.getOffset()));
            return time(shown.toLocalTime()) + shown.getOffset();
        }
        if (value instanceof Calendar calendar) {
            return toText(calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()));
        }
        if (value instanceof Year year) {
            return YEAR.format(year);
        }
        return value instanceof Date date ? legacy(date) : null;
    }

    public String instant(Instant instant) {
        if (decimals == AS_NEEDED) {
            return instant.toString();
        }
        String whole = Instant.ofEpochSecond(instant.getEpochSecond()).toString();
        return whole.substring(0, whole.length() - 1) + fraction(instant.getNano()) + "Z";
    }

    @SuppressWarnings("JavaLocalTimeGetNano") // The seconds are written too.
    private String time(LocalTime time) {
        return decimals == AS_NEEDED ? withSeconds(time) : withSeconds(time.withNano(0)) + fraction(time.getNano());
    }

    private static String withSeconds(LocalTime time) {
        return time.getSecond() == 0 && time.getNano() == 0 ? time + ":00" : time.toString();
    }

    private String fraction(int nanos) {
        return decimals == 0
                ? ""
                : "." + Integer.toString(1_000_000_000 + nanos).substring(1, 1 + decimals);
    }

    /** RFC 3339 has no seconds in an offset, and some zones had them before standard time. */
    private static ZoneOffset inWholeMinutes(ZoneOffset offset) {
        return offset.getTotalSeconds() % 60 == 0 ? offset : ZoneOffset.UTC;
    }

    /** JDBC's types are known by name, so that the core needs no {@code java.sql} module. */
    private String legacy(Date date) {
        for (Class<?> type = date.getClass(); type != Date.class; type = type.getSuperclass()) {
            if (type.getName().equals("java.sql.Date")) {
                return date.toString();
            }
            if (type.getName().equals("java.sql.Time")) {
                int nanos = Math.floorMod(date.getTime(), 1000) * 1_000_000;
                return time(LocalTime.parse(date.toString()).withNano(nanos));
            }
        }
        return instant(date.toInstant());
    }
}
