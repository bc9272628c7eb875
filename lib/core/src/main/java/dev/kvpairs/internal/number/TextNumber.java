package dev.kvpairs.internal.number;

/** A number that only its text holds exactly: it has an exponent or very many digits, or is a negative zero. */
public final class TextNumber extends Numeral {
    private final String text;

    /** The caller vouches that {@code text} is a JSON number. */
    public TextNumber(String text) {
        this.text = text;
    }

    @Override
    public double asDouble() {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw outOfRange("a double");
        }
        return value;
    }

    @Override
    public String toString() {
        return text;
    }
}
