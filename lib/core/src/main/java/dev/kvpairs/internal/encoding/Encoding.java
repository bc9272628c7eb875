package dev.kvpairs.internal.encoding;

/**
 * The form in which a text arrived. The scanners always read UTF-8, and use this to give offsets and messages in terms
 * of the original text.
 */
public enum Encoding {
    JAVA_STRING("a String"),
    DECLARED("text in the declared charset"),
    UTF_8("UTF-8"),
    UTF_16BE("UTF-16BE"),
    UTF_16LE("UTF-16LE"),
    UTF_32BE("UTF-32BE"),
    UTF_32LE("UTF-32LE");

    /** How many bytes {@link #detect} looks at, at most. */
    public static final int SIGNATURE_LENGTH = 4;

    private final String label;

    Encoding(String label) {
        this.label = label;
    }

    /**
     * Tells the encoding from the first {@code count} bytes of a text: by its byte-order mark, or else by the zeros
     * around its first character, which in JSON is always ASCII.
     */
    public static Encoding detect(byte[] start, int count) {
        if (count < 2) {
            return UTF_8;
        }
        int first = start[0] & 0xFF;
        int second = start[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
            return count >= SIGNATURE_LENGTH && start[2] == 0 && start[3] == 0 ? UTF_32LE : UTF_16LE;
        }
        if (first == 0) {
            return second == 0 ? UTF_32BE : UTF_16BE;
        }
        return first == 0xFE && second == 0xFF ? UTF_16BE : UTF_8;
    }

    @Override
    public String toString() {
        return label;
    }
}
