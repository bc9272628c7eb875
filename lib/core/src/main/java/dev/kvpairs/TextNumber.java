package dev.kvpairs;

/** A number that only its text holds exactly: it has an exponent or very many digits, or is a negative zero. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
final class TextNumber extends JsonNumber {
    private final String text;

    /** The caller vouches that {@code text} is a JSON number. */
    TextNumber(String text) {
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
