package dev.kvpairs.internal.tree;

/**
 * How long an array to start an object's members in, by its first key, so that small objects waste little and larger
 * ones are not copied as they grow. A length is only ever raised, and only up to a small bound, so a running server
 * soon stops writing here, and threads that race lose nothing but a guess.
 */
final class CapacityHints {
    /** Four members at a time. */
    private static final int STEP = 2 * 4;

    private static final int MAX_LENGTH = 3 * STEP;

    private static final byte[] EXTRA = new byte[1024];

    private CapacityHints() {}

    static int of(String firstKey) {
        return STEP + EXTRA[placeOf(firstKey)];
    }

    /** Notes that {@code length} was too short for an object that starts with {@code firstKey}. */
    static void outgrown(String firstKey, int length) {
        if (length < MAX_LENGTH && length >= of(firstKey)) {
            EXTRA[placeOf(firstKey)] = (byte) length;
        }
    }

    private static int placeOf(String key) {
        return key.hashCode() & (EXTRA.length - 1);
    }
}
