package dev.kvpairs.internal.scalar;

import static dev.kvpairs.internal.scalar.ScalarReaders.like;
import static dev.kvpairs.internal.scalar.ScalarReaders.parsed;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.LazyString;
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
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The rows of {@link ScalarTypes} for dates and times. RFC 3339 has no format for a local time, or every duration. */
@SuppressWarnings("JavaUtilDate") // JDBC and older code hand these over.
final class TimeTypes {
    private static final String MOMENT = "a time with an offset";
    private static final String EPOCH = "1970-01-01T00:00:00Z";

    private static final ScalarType INSTANT = printed(
                    Instant.class,
                    "date-time",
                    (out, pos, value, decimals) -> TimePrinter.instant(out, pos, (Instant) value, decimals),
                    value -> value instanceof Instant instant && TimePrinter.hasFourDigitYear(instant))
            .readBy(like(MOMENT, EPOCH, TimeParser::instant));

    private static final ScalarType DATE = printed(
                    LocalDate.class,
                    "date",
                    (out, pos, value, decimals) -> TimePrinter.date(out, pos, (LocalDate) value),
                    value -> value instanceof LocalDate date && TimePrinter.isFourDigits(date.getYear()))
            .readBy(like("a date", "1970-01-01", TimeParser::localDate));

    private static final ScalarType TIME = printed(
                    LocalTime.class,
                    null,
                    (out, pos, value, decimals) -> TimePrinter.time(out, pos, (LocalTime) value, decimals),
                    value -> value instanceof LocalTime)
            .readBy(like("a time of day", "00:00:00", TimeParser::localTime));

    private static final ScalarType DATE_TIME = printed(
                    LocalDateTime.class,
                    null,
                    (out, pos, value, decimals) -> TimePrinter.dateTime(out, pos, (LocalDateTime) value, decimals),
                    value -> value instanceof LocalDateTime)
            .readBy(like("a time with no offset", "1970-01-01T00:00:00", TimeParser::localDateTime));

    private static final ScalarType OFFSET_DATE_TIME = printed(
                    OffsetDateTime.class,
                    "date-time",
                    (out, pos, value, decimals) ->
                            TimePrinter.offsetDateTime(out, pos, (OffsetDateTime) value, decimals),
                    value -> value instanceof OffsetDateTime moment && TimePrinter.hasFourDigitYear(moment))
            .readBy(like(MOMENT, EPOCH, TimeParser::offsetDateTime));

    private static final ScalarType ZONED_DATE_TIME = OFFSET_DATE_TIME
            .twin(
                    ZonedDateTime.class,
                    ZonedDateTime::toOffsetDateTime,
                    moment -> ((OffsetDateTime) moment).toZonedDateTime())
            .readBy(like(MOMENT, EPOCH, TimeParser::zonedDateTime));

    static final List<ScalarType> ALL = List.of(
            INSTANT,
            DATE,
            TIME,
            DATE_TIME,
            OFFSET_DATE_TIME,
            ZONED_DATE_TIME,
            printed(
                            OffsetTime.class,
                            "time",
                            (out, pos, value, decimals) ->
                                    TimePrinter.offsetTime(out, pos, (OffsetTime) value, decimals),
                            value -> value instanceof OffsetTime)
                    .readBy(like("a time of day with an offset", "00:00:00Z", TimeParser::offsetTime)),
            printed(
                            Year.class,
                            null,
                            (out, pos, value, decimals) -> TimePrinter.year(out, pos, ((Year) value).getValue()),
                            value -> value instanceof Year)
                    .readBy(like("a year", "1970", Year::parse)),
            ScalarTypes.text(Duration.class).readBy(like("a duration", "PT0S", Duration::parse)),
            ScalarTypes.text(Period.class).readBy(like("a period", "P0D", Period::parse)),
            ScalarTypes.text(YearMonth.class).readBy(like("a month", "1970-01", TimeTypes::toYearMonth)),
            ScalarTypes.text(MonthDay.class).readBy(like("a day of the year", "--01-01", MonthDay::parse)),
            ScalarTypes.text(ZoneOffset.class).readBy(like("an offset", "+00:00", ZoneOffset::of)),
            ScalarTypes.text(ZoneId.class).readBy(parsed("a time zone like Europe/Paris", "Z", ZoneId::of)),
            ZONED_DATE_TIME.twin(
                    Calendar.class,
                    calendar ->
                            calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()),
                    zoned -> GregorianCalendar.from((ZonedDateTime) zoned)),
            // A Date may be one of JDBC's, which is a day or a time alone, so its schema can name no format.
            INSTANT.twin(Date.class, Date::toInstant, instant -> Date.from((Instant) instant))
                    .withFormat(null));

    private TimeTypes() {}

    /** The row for one of JDBC's subclasses of {@code Date}. They are known by name, so that java.sql is not needed. */
    static @Nullable ScalarType ofJdbc(Class<?> type) {
        for (Class<?> known = type;
                known != null && Date.class.isAssignableFrom(known);
                known = known.getSuperclass()) {
            Class<? extends Date> jdbc = known.asSubclass(Date.class);
            ScalarType row = switch (known.getName()) {
                case "java.sql.Timestamp" -> twinOf(INSTANT, jdbc, Date::toInstant, "from");
                case "java.sql.Date" -> twinOf(DATE, jdbc, TimeTypes::dayOf, "valueOf");
                case "java.sql.Time" -> twinOf(TIME, jdbc, TimeTypes::timeOf, "valueOf");
                default -> null;
            };
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    @SuppressWarnings("JavaLocalTimeGetNano") // The factory has taken the seconds.
    private static <T extends Date> ScalarType twinOf(
            ScalarType row, Class<T> jdbc, Function<T, Object> toRow, String factory) {
        return row.twin(jdbc, toRow, value -> {
            try {
                T made = jdbc.cast(jdbc.getMethod(factory, row.type()).invoke(null, value));
                if (value instanceof LocalTime time) {
                    // Time.valueOf drops the milliseconds, which a Time holds and which are written.
                    made.setTime(made.getTime() + time.getNano() / 1_000_000);
                }
                return made;
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(jdbc.getName() + " has no method " + factory, e);
            }
        });
    }

    /** The day in the default zone, as JDBC means it. Its own text has no era, and only four digits of the year. */
    private static LocalDate dayOf(Date date) {
        Calendar day = new GregorianCalendar();
        day.setTime(date);
        int year = day.get(Calendar.ERA) == GregorianCalendar.BC ? 1 - day.get(Calendar.YEAR) : day.get(Calendar.YEAR);
        try {
            return LocalDate.of(year, day.get(Calendar.MONTH) + 1, day.get(Calendar.DAY_OF_MONTH));
        } catch (DateTimeException e) {
            throw Fault.building("a date of ISO 8601", "a leap day that only the Julian calendar has", "");
        }
    }

    private static LocalTime timeOf(Date time) {
        return TimeParser.localTime(time.toString()).withNano(Math.floorMod(time.getTime(), 1000) * 1_000_000);
    }

    private static @Nullable YearMonth toYearMonth(String text) {
        YearMonth month = YearMonth.parse(text);
        return TimePrinter.isFourDigits(month.getYear()) ? month : null;
    }

    private static ScalarType printed(
            Class<?> type,
            @Nullable String format,
            LazyString.Printer printer,
            Predicate<@Nullable Object> fitsFormat) {
        return ScalarType.of(type, JsonType.STRING, format, new DirectWriters.Printed(printer, fitsFormat));
    }
}
