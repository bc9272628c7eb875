package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Mistake;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The faults of one request, in the order in which they were found. */
public final class Findings {
    private static final int MAX_COUNT = 100;

    /** What is wrong at each pointer. */
    private final Map<String, String> details = new LinkedHashMap<>();

    private final List<Throwable> refusals = new ArrayList<>();

    /** What the client has called a member of the root, which differs where Jackson has taken a prefix off it. */
    final UnaryOperator<String> sentName;

    public Findings() {
        this(UnaryOperator.identity());
    }

    public Findings(UnaryOperator<String> sentName) {
        this.sentName = sentName;
    }

    public Map<String, String> all() {
        return details;
    }

    /** What users' own checks have thrown. Their messages may hold data, so they are for logs alone. */
    public List<Throwable> refusals() {
        return refusals;
    }

    /** Keeps what a user's check has thrown, unless that is a programmer's mistake, which must not become a 400. */
    public void addRefusal(IllegalArgumentException refusal) {
        if (refusal instanceof Mistake) {
            throw refusal;
        }
        if (refusals.size() < MAX_COUNT) {
            refusals.add(refusal);
        }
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
    public boolean isFull() {
        return details.size() == MAX_COUNT;
    }

    /** Whether the value at {@code pointer}, or one inside it, has a fault. */
    boolean hasWithin(String pointer) {
        String inside = pointer + "/";
        return details.keySet().stream().anyMatch(known -> known.equals(pointer) || known.startsWith(inside));
    }
}
