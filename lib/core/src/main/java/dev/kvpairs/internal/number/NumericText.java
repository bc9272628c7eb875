package dev.kvpairs.internal.number;

import java.util.List;

/** Finds the decimal number at the start of loosely written text, as Perl does, and tidies it into a JSON number. */
public final class NumericText {
    /** What Perl reads as infinity or NaN, in any case and whatever follows. */
    private static final List<String> NON_FINITE =
            List.of("inf", "nan", "qnan", "snan", "1.#inf", "1.#ind", "1.#qnan", "1.#snan", "1.#nan", "1#inf", "1#ind");

    private final String text;
    private final StringBuilder number = new StringBuilder();
    private int pos;
    private boolean nonFinite;

    private NumericText(String text) {
        this.text = text;
    }

    public static NumericText scan(String text) {
        NumericText scan = new NumericText(text);
        scan.readNumber();
        return scan;
    }

    /** The number that the text starts with, or {@code 0}. */
    public String prefix() {
        return number.isEmpty() ? "0" : number.toString();
    }

    /** Whether the text is a number and, but for white space, nothing else. */
    public boolean isWholeText() {
        return !number.isEmpty() && pos == text.length();
    }

    /** Whether the text spells infinity or NaN, or has an exponent that takes it past the largest double. */
    public boolean isNonFinite() {
        return nonFinite;
    }

    private void readNumber() {
        skipSpace();
        boolean negative = peek() == '-';
        skipSign();
        String whole = startsWithNonFinite() ? "" : digits();
        String fraction = accept('.') ? digits() : "";
        if (whole.isEmpty() && fraction.isEmpty()) {
            return;
        }
        number.append(negative ? "-" : "").append(withoutLeadingZeros(whole));
        if (!fraction.isEmpty()) {
            number.append('.').append(fraction);
        }
        readExponent();
        skipSpace();
    }

    private boolean startsWithNonFinite() {
        for (String word : NON_FINITE) {
            nonFinite |= text.regionMatches(true, pos, word, 0, word.length());
        }
        return nonFinite;
    }

    private void readExponent() {
        int start = pos;
        if (accept('e') || accept('E')) {
            skipSign();
            if (digits().isEmpty()) {
                pos = start;
            } else {
                number.append(text, start, pos);
                nonFinite = Double.isInfinite(Double.parseDouble(number.toString()));
            }
        }
    }

    private static String withoutLeadingZeros(String digits) {
        int start = 0;
        while (start < digits.length() && digits.charAt(start) == '0') {
            start++;
        }
        return start == digits.length() ? "0" : digits.substring(start);
    }

    private String digits() {
        int start = pos;
        while (peek() >= '0' && peek() <= '9') {
            pos++;
        }
        return text.substring(start, pos);
    }

    private void skipSign() {
        if (peek() == '+' || peek() == '-') {
            pos++;
        }
    }

    private void skipSpace() {
        while (peek() == ' ' || (peek() >= '\t' && peek() <= '\r')) {
            pos++;
        }
    }

    private boolean accept(char c) {
        boolean found = peek() == c;
        if (found) {
            pos++;
        }
        return found;
    }

    private int peek() {
        return pos < text.length() ? text.charAt(pos) : -1;
    }
}
