package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.memory.Words;
import dev.kvpairs.internal.number.Digits;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.number.PowersOfTen;
import dev.kvpairs.internal.number.TextNumber;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number. If a {@code long} and a scale can write the number back exactly as it was read, it becomes a {@link
 * FixedNumber}. Any other number keeps its text.
 */
final class NumberScanner {
    /** More digits than this may wrap around a {@code long} without turning it negative. */
    private static final int MAX_DIGITS = 19;

    private final Window in;
    private final int maxLength;

    /** The value of the digits that have been read of the current number, which may have wrapped around. */
    private long unscaled;

    /** How many bytes of an unfinished number have been read, if they end in digits that may go on. Otherwise 0. */
    private int seen;

    NumberScanner(Window in, Syntax syntax) {
        this.in = in;
        this.maxLength = syntax.maxNumberLength();
    }

    /** Reads the number that starts here, or returns null if more input must come first. */
    @Nullable
    Numeral scan() {
        int start = in.pos;
        // One byte past the limit is enough to refuse the number.
        int end = in.end - start > maxLength ? start + maxLength + 1 : in.end;
        if (seen > 0 && onlyDigitsArrived(start, end)) {
            return null;
        }
        byte[] bytes = in.bytes;
        boolean negative = bytes[start] == '-';
        int first = negative ? start + 1 : start;
        unscaled = 0;
        int pos = digits(first, end);
        boolean complete = pos > first;
        if (pos - first > 1 && bytes[first] == '0') {
            throw BadInput.expected("a number", "a leading zero", first, "drop the zero, or quote the value");
        }
        int digitCount = pos - first;
        int scale = 0;
        if (complete && pos < end && bytes[pos] == '.') {
            int fraction = pos + 1;
            pos = digits(fraction, end);
            scale = pos - fraction;
            digitCount += scale;
            complete = scale > 0;
        }
        boolean compact = digitCount <= MAX_DIGITS && scale <= Digits.MAX_SCALE && unscaled >= (negative ? 1 : 0);
        if (complete && pos < end && (bytes[pos] | 0x20) == 'e') {
            int exponent = pos + 1 < end && (bytes[pos + 1] == '+' || bytes[pos + 1] == '-') ? pos + 2 : pos + 1;
            pos = digits(exponent, end);
            complete = pos > exponent;
            compact = false;
        }
        if ((pos == end || !complete) && mustWait(start, pos, complete)) {
            return null;
        }
        in.pos = pos;
        return compact
                ? FixedNumber.of(negative ? -unscaled : unscaled, scale)
                : new TextNumber(Ascii.toString(bytes, start, pos));
    }

    /** Adds a run of digits to {@link #unscaled}, and returns the position after it. */
    private int digits(int pos, int end) {
        byte[] bytes = in.bytes;
        long value = unscaled;
        for (; end - pos >= Long.BYTES; pos += Long.BYTES) {
            long word = Words.get(bytes, pos);
            long others = Digits.markOthers(word);
            if (others != 0) {
                int count = Words.firstMark(others);
                unscaled = count == 0 ? value : value * PowersOfTen.exact(count) + Digits.read(word, count);
                return pos + count;
            }
            value = value * 100_000_000 + Digits.read(word, Long.BYTES);
        }
        for (; pos < end && bytes[pos] >= '0' && bytes[pos] <= '9'; pos++) {
            value = value * 10 + (bytes[pos] - '0');
        }
        unscaled = value;
        return pos;
    }

    /**
     * Decides on a number that lacks a digit or reaches the end of the input. Throws if the number is too long or
     * malformed, returns true if more of it may come, and returns false if it is whole.
     */
    private boolean mustWait(int start, int pos, boolean complete) {
        if (pos - start > maxLength) {
            throw new BadInput(
                    Fault.Kind.LIMIT,
                    start,
                    "A number is longer than the limit of " + maxLength + " characters",
                    "raise maxNumberLength");
        }
        if (in.mustWaitAt(pos)) {
            seen = complete && pos - start > MAX_DIGITS ? pos - start : 0;
            return true;
        }
        if (!complete) {
            throw Diagnosis.inToken(in, pos, "a digit");
        }
        return false;
    }

    /** Looks at the new bytes alone, so that a long number fed in pieces is not read again for each. */
    private boolean onlyDigitsArrived(int start, int end) {
        int pos = digits(start + seen, end);
        seen = 0;
        return pos == end && mustWait(start, pos, true);
    }
}
