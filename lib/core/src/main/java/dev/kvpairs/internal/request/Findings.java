package dev.kvpairs.internal.request;

import java.util.LinkedHashMap;
import java.util.Map;

/** The faults of one request, in the order in which they were found. */
public final class Findings {
    private static final int MAX_COUNT = 100;

    /** What is wrong at each pointer. */
    private final Map<String, String> details = new LinkedHashMap<>();

    public Map<String, String> all() {
        return details;
    }

    void add(String pointer, String detail) {
        if (!isFull()) {
            details.putIfAbsent(pointer, detail);
        }
    }

    boolean isEmpty() {
        return details.isEmpty();
    }

    /** Whether it has as many faults as are reported, so that nothing more needs to be read. */
    boolean isFull() {
        return details.size() == MAX_COUNT;
    }

    /** Whether the value at {@code pointer}, or one inside it, has a fault. */
    boolean hasWithin(String pointer) {
        String inside = pointer + "/";
        return details.keySet().stream().anyMatch(known -> known.equals(pointer) || known.startsWith(inside));
    }
}
