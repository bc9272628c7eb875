package dev.kvpairs.internal.scalar;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/**
 * The one grammar of dates and times: RFC 3339, and what {@code java.time} takes beyond it. So seconds may be left out,
 * an offset may have hours alone or seconds too, and {@code 24:00} ends a day. A leap second is read as the second
 * before it, and decimals past the ninth are dropped. Other text throws {@link DateTimeException}.
 *
 * <p>The year must come out between 0 and 9999, so that a client cannot store a time that a view then refuses to write.
 */
final class TimeParser {
    private static final int SECONDS_PER_DAY = 86_400;

    private final String text;
    private int pos;

    /** The time of day that has been read. The second is that of the day, and 86,400 for {@code 24:00}. */
    private int second;

    private int nano;
    private boolean isLeapSecond;

    private TimeParser(String text) {
        this.text = text;
    }

    static Instant instant(String text) {
        TimeParser in = new TimeParser(text);
        long day = in.dateAndTime().toEpochDay();
        Instant instant = Instant.ofEpochSecond(day * SECONDS_PER_DAY + in.second - in.offset(), in.nano);
        return in.end(instant, TimePrinter.hasFourDigitYear(instant));
    }

    static OffsetDateTime offsetDateTime(String text) {
        TimeParser in = new TimeParser(text);
        OffsetDateTime moment = in.moment();
        return in.end(moment, TimePrinter.isFourDigits(moment.getYear()));
    }

    /** Also takes a zone in square brackets after the offset. */
    static ZonedDateTime zonedDateTime(String text) {
        TimeParser in = new TimeParser(text);
        OffsetDateTime moment = in.moment();
        ZonedDateTime zoned = moment.atZoneSameInstant(in.skip('[') ? in.zone() : moment.getOffset());
        return in.end(zoned, TimePrinter.isFourDigits(zoned.getYear()));
    }

    static LocalDateTime localDateTime(String text) {
        TimeParser in = new TimeParser(text);
        LocalDate date = in.dateAndTime();
        return in.end(date.atTime(in.timeOfDay()), TimePrinter.isFourDigits(date.getYear()) && !in.isLeapSecond);
    }

    static LocalDate localDate(String text) {
        TimeParser in = new TimeParser(text);
        LocalDate date = in.date();
        return in.end(date, TimePrinter.isFourDigits(date.getYear()));
    }

    static LocalTime localTime(String text) {
        TimeParser in = new TimeParser(text);
        in.time();
        return in.end(in.timeOfDay(), !in.isLeapSecond);
    }

    static OffsetTime offsetTime(String text) {
        TimeParser in = new TimeParser(text);
        in.time();
        int offset = in.offset();
        ZoneOffset shown = nearestTo(offset);
        return in.end(
                in.timeOfDay()
                        .plusSeconds((long) shown.getTotalSeconds() - offset)
                        .atOffset(shown),
                true);
    }

    private OffsetDateTime moment() {
        LocalDateTime local = dateAndTime().atStartOfDay().plusSeconds(second).withNano(nano);
        int offset = offset();
        ZoneOffset shown = nearestTo(offset);
        return local.plusSeconds((long) shown.getTotalSeconds() - offset).atOffset(shown);
    }

    /** RFC 3339 has offsets of up to a day, and {@code java.time} of up to 18 hours. A larger one becomes UTC. */
    private static ZoneOffset nearestTo(int offset) {
        return Math.abs(offset) > ZoneOffset.MAX.getTotalSeconds() ? ZoneOffset.UTC : ZoneOffset.ofTotalSeconds(offset);
    }

    private LocalDate dateAndTime() {
        LocalDate date = date();
        require(skip('T') || skip('t'));
        time();
        return date;
    }

    private LocalDate date() {
        int year = peek() == '+' || peek() == '-' ? signedYear() : 100 * twoDigits(99) + twoDigits(99);
        require(skip('-'));
        int month = twoDigits(12);
        require(skip('-'));
        return LocalDate.of(year, month, twoDigits(31));
    }

    /** A year next to the range can still lead into it, by its offset. */
    private int signedYear() {
        int sign = text.charAt(pos++) == '-' ? -1 : 1;
        int start = pos;
        int year = 0;
        for (; isDigit(peek()) && year <= 10_000; pos++) {
            year = 10 * year + peek() - '0';
        }
        require(sign < 0 ? pos - start >= 4 && year > 0 : pos - start > 4);
        return sign * year;
    }

    private void time() {
        int hour = twoDigits(24);
        require(skip(':'));
        second = 3600 * hour + 60 * twoDigits(59);
        if (skip(':')) {
            int seconds = twoDigits(60);
            isLeapSecond = seconds == 60;
            second += Math.min(seconds, 59);
            if (skip('.')) {
                fraction();
            }
        }
        require(hour < 24 || (second == SECONDS_PER_DAY && nano == 0));
    }

    private void fraction() {
        for (int unit = 100_000_000; isDigit(peek()); pos++, unit /= 10) {
            nano += unit * (peek() - '0');
        }
    }

    private LocalTime timeOfDay() {
        return LocalTime.ofNanoOfDay(second * 1_000_000_000L + nano);
    }

    /** Reads an offset, as seconds. A leap second must end a day, in UTC or at that offset. */
    private int offset() {
        int offset = 0;
        if (!skip('Z') && !skip('z')) {
            boolean isNegative = skip('-');
            require(isNegative || skip('+'));
            offset = 3600 * twoDigits(23);
            for (int unit = 60; unit > 0 && skip(':'); unit /= 60) {
                offset += unit * twoDigits(59);
            }
            offset = isNegative ? -offset : offset;
        }
        require(!isLeapSecond || second + 1 == SECONDS_PER_DAY || (second + 1 - offset) % SECONDS_PER_DAY == 0);
        return offset;
    }

    private ZoneId zone() {
        require(text.endsWith("]"));
        ZoneId zone = ZoneId.of(text.substring(pos, text.length() - 1));
        pos = text.length();
        return zone;
    }

    private int twoDigits(int max) {
        require(pos + 2 <= text.length());
        char tens = text.charAt(pos);
        char ones = text.charAt(pos + 1);
        int value = 10 * (tens - '0') + ones - '0';
        require(isDigit(tens) && isDigit(ones) && value <= max);
        pos += 2;
        return value;
    }

    private boolean skip(char sign) {
        boolean isThere = peek() == sign;
        pos += isThere ? 1 : 0;
        return isThere;
    }

    private int peek() {
        return pos < text.length() ? text.charAt(pos) : -1;
    }

    private <T> T end(T value, boolean isInRange) {
        require(isInRange && pos == text.length());
        return value;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new DateTimeException("The text is no date or time");
        }
    }
}
