package dev.kvpairs.internal.scalar;

import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.number.Digits;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;

/**
 * Prints dates and times as ISO 8601, which is RFC 3339 where there is an offset and the year has four digits. A time
 * always has its seconds. Each method returns the position after its text.
 */
@SuppressWarnings({"JavaLocalTimeGetNano", "JavaInstantGetSecondsGetNano"}) // The seconds are written too.
public final class TimePrinter {
    /** In place of a number of decimals: as many groups of three as the time has. */
    public static final int AS_NEEDED = -1;

    private static final int SECONDS_PER_DAY = 86_400;
    private static final int DAYS_PER_400_YEARS = 146_097;
    private static final long START_OF_YEAR_0 = -62_167_219_200L;
    private static final long START_OF_YEAR_10000 = 253_402_300_800L;

    private TimePrinter() {}

    public static int decimalsOf(ChronoUnit precision) {
        return switch (precision) {
            case SECONDS -> 0;
            case MILLIS -> 3;
            case MICROS -> 6;
            case NANOS -> 9;
            default ->
                throw new IllegalArgumentException(
                        "timePrecision must be SECONDS, MILLIS, MICROS or NANOS, not " + precision.name());
        };
    }

    /** RFC 3339 has only the years from 0 to 9999. ISO 8601 writes the others with a sign. */
    static boolean isFourDigits(long year) {
        return year >= 0 && year <= 9999;
    }

    public static boolean hasFourDigitYear(String date) {
        return date.indexOf('-') == 4;
    }

    static boolean hasFourDigitYear(Instant instant) {
        return instant.getEpochSecond() >= START_OF_YEAR_0 && instant.getEpochSecond() < START_OF_YEAR_10000;
    }

    static boolean hasFourDigitYear(OffsetDateTime moment) {
        return isFourDigits(inWholeMinutes(moment).getYear());
    }

    static int instant(byte[] out, int pos, Instant instant, int decimals) {
        long day = Math.floorDiv(instant.getEpochSecond(), SECONDS_PER_DAY);
        int second = (int) (instant.getEpochSecond() - day * SECONDS_PER_DAY);
        pos = epochDay(out, pos, day);
        out[pos] = 'T';
        pos = clock(out, pos + 1, second / 3600, second / 60 % 60, second % 60);
        pos = fraction(out, pos, instant.getNano(), decimals);
        out[pos] = 'Z';
        return pos + 1;
    }

    static int date(byte[] out, int pos, LocalDate date) {
        return date(out, pos, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    static int time(byte[] out, int pos, LocalTime time, int decimals) {
        return fraction(
                out, clock(out, pos, time.getHour(), time.getMinute(), time.getSecond()), time.getNano(), decimals);
    }

    static int dateTime(byte[] out, int pos, LocalDateTime local, int decimals) {
        pos = date(out, pos, local.toLocalDate());
        out[pos] = 'T';
        return time(out, pos + 1, local.toLocalTime(), decimals);
    }

    static int offsetDateTime(byte[] out, int pos, OffsetDateTime moment, int decimals) {
        OffsetDateTime shown = inWholeMinutes(moment);
        return offset(out, dateTime(out, pos, shown.toLocalDateTime(), decimals), shown.getOffset());
    }

    static int offsetTime(byte[] out, int pos, OffsetTime moment, int decimals) {
        OffsetTime shown = moment.withOffsetSameInstant(inWholeMinutes(moment.getOffset()));
        return offset(out, time(out, pos, shown.toLocalTime(), decimals), shown.getOffset());
    }

    /** RFC 3339 has no seconds in an offset, and some zones had them before standard time. Those go to UTC. */
    private static OffsetDateTime inWholeMinutes(OffsetDateTime moment) {
        return moment.withOffsetSameInstant(inWholeMinutes(moment.getOffset()));
    }

    private static ZoneOffset inWholeMinutes(ZoneOffset offset) {
        return offset.getTotalSeconds() % 60 == 0 ? offset : ZoneOffset.UTC;
    }

    /**
     * The date of a day since 1970, by Howard Hinnant's {@code civil_from_days}, whose years start in March. An instant
     * reaches a year further each way than a {@code LocalDate} does.
     */
    private static int epochDay(byte[] out, int pos, long epochDay) {
        long sinceMarchOfYear0 = epochDay + 719_468;
        long era = Math.floorDiv(sinceMarchOfYear0, DAYS_PER_400_YEARS);
        int dayOfEra = (int) (sinceMarchOfYear0 - era * DAYS_PER_400_YEARS);
        int yearOfEra = (dayOfEra - dayOfEra / 1460 + dayOfEra / 36_524 - dayOfEra / 146_096) / 365;
        int dayOfYear = dayOfEra - (365 * yearOfEra + yearOfEra / 4 - yearOfEra / 100);
        int sinceMarch = (5 * dayOfYear + 2) / 153;
        int month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
        int year = (int) (era * 400) + yearOfEra + (month <= 2 ? 1 : 0);
        return date(out, pos, year, month, dayOfYear - (153 * sinceMarch + 2) / 5 + 1);
    }

    private static int date(byte[] out, int pos, int year, int month, int day) {
        pos = year(out, pos, year);
        Words.put(out, pos, '-' | twoDigits(month) << 8 | (long) '-' << 24 | twoDigits(day) << 32);
        return pos + 6;
    }

    static int year(byte[] out, int pos, int year) {
        if (!isFourDigits(year)) {
            out[pos++] = (byte) (year < 0 ? '-' : '+');
        }
        int magnitude = Math.abs(year);
        return isFourDigits(magnitude)
                ? Digits.writePadded(out, pos, magnitude, 4)
                : Digits.write(out, pos, magnitude, 0);
    }

    private static int clock(byte[] out, int pos, int hour, int minute, int second) {
        long colons = (long) ':' << 16 | (long) ':' << 40;
        Words.put(out, pos, twoDigits(hour) | twoDigits(minute) << 24 | twoDigits(second) << 48 | colons);
        return pos + 8;
    }

    private static int fraction(byte[] out, int pos, int nanos, int decimals) {
        int count = decimals == AS_NEEDED ? decimalsNeededFor(nanos) : decimals;
        if (count == 0) {
            return pos;
        }
        out[pos] = '.';
        Digits.writePadded(out, pos + 1, nanos, 9);
        return pos + 1 + count;
    }

    private static int decimalsNeededFor(int nanos) {
        if (nanos % 1_000_000 == 0) {
            return nanos == 0 ? 0 : 3;
        }
        return nanos % 1000 == 0 ? 6 : 9;
    }

    private static int offset(byte[] out, int pos, ZoneOffset offset) {
        int minutes = offset.getTotalSeconds() / 60;
        if (minutes == 0) {
            out[pos] = 'Z';
            return pos + 1;
        }
        out[pos] = (byte) (minutes < 0 ? '-' : '+');
        return clock(out, pos + 1, Math.abs(minutes) / 60, Math.abs(minutes) % 60, 0) - ":00".length();
    }

    private static long twoDigits(int below100) {
        int tens = (below100 * 103) >>> 10;
        return (tens + '0') | (long) (below100 - 10 * tens + '0') << 8;
    }
}
