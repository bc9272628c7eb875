package dev.kvpairs.internal.fault;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the inner packages throw. The public method that called them makes a {@code JsonException} of it, so no user
 * sees one, and it has no stack trace of its own.
 */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** What was violated. */
    public enum Kind {
        DATA,
        /** Wrong data in a text that a client sends in its URL, which even a request without a body has. */
        QUERY,
        /** A patch that is well-formed, but that does not fit the document as it is. */
        CONFLICT,
        SYNTAX,
        LIMIT,
        SIZE,

        /** The fault only carries its cause, which a user's code threw, so that this can gain a path on its way out. */
        CARRIED
    }

    /** A place in a text that is being decoded. */
    public record Place(long line, long column, long offset, String excerpt) implements Serializable {}

    private final Kind kind;
    private final String problem;
    private final String advice;
    private final @Nullable Place place;
    private boolean isBuilding;
    private String aside = "";

    /** Grows at its front while the fault passes up through the containers around it. */
    private String path = "";

    private Fault(Kind kind, String problem, String advice, @Nullable Place place, boolean isBuilding) {
        super(problem);
        this.kind = kind;
        this.problem = problem;
        this.advice = advice;
        this.place = place;
        this.isBuilding = isBuilding;
    }

    public static Fault reading(String expected, String found) {
        return reading(expected, found, "");
    }

    public static Fault reading(String expected, String found, String advice) {
        return mismatch(Kind.DATA, expected, found, advice);
    }

    public static Fault inQuery(String expected, String found) {
        return mismatch(Kind.QUERY, expected, found, "");
    }

    public static Fault conflict(String expected, String found) {
        return mismatch(Kind.CONFLICT, expected, found, "");
    }

    private static Fault mismatch(Kind kind, String expected, String found, String advice) {
        return new Fault(kind, "Expected " + expected + " but found " + found, advice, null, false);
    }

    public static Fault building(String expected, String found, String advice) {
        return reading(expected, found, advice).whileBuilding();
    }

    /** An object lacks the members with these {@code names}. The path is that of the first. */
    public static Fault missing(List<String> names) {
        Fault fault = reading("a value", "nothing").under(names.get(0));
        if (names.size() > 1) {
            fault.aside = "also missing: " + String.join(", ", names.subList(1, names.size()));
        }
        return fault;
    }

    /** A value of the right type breaks a rule, which {@code detail} states. */
    public static Fault breaking(String detail) {
        return new Fault(Kind.DATA, detail, "", null, false);
    }

    public static Fault keysCollide() {
        return building("keys that differ", "two that are written the same", "one member would be lost");
    }

    public static Fault pastLimit(String problem, String advice) {
        return pastLimitInReading(problem, advice).whileBuilding();
    }

    public static Fault pastLimitInReading(String problem, String advice) {
        return new Fault(Kind.LIMIT, problem, advice, null, false);
    }

    public static Fault inText(Kind kind, String problem, String advice, Place place) {
        return new Fault(kind, problem, advice, place, false);
    }

    /** {@code thrown} if it is a fault, and else one that carries it, so that it can gain a path. */
    public static Fault of(RuntimeException thrown) {
        return thrown instanceof Fault fault ? fault : new Fault(Kind.CARRIED, "", "", null, false).causedBy(thrown);
    }

    /** The part of a JSON Pointer that steps down to {@code token}. */
    public static String step(String token) {
        return "/" + token.replace("~", "~0").replace("/", "~1");
    }

    /** Notes that the fault lies inside the member {@code key}. */
    public Fault under(String key) {
        return underPointer(step(key));
    }

    public Fault under(int index) {
        return underPointer("/" + index);
    }

    public Fault underPointer(String pointer) {
        path = pointer + path;
        return this;
    }

    /** Notes that the fault came out of code that was building a value, whatever that code was doing. */
    public Fault whileBuilding() {
        isBuilding = true;
        return this;
    }

    public Fault causedBy(@Nullable Throwable cause) {
        initCause(cause);
        return this;
    }

    public Kind kind() {
        return kind;
    }

    public String problem() {
        return problem;
    }

    /** The way out, or nothing. */
    public String advice() {
        return advice;
    }

    /** What the message adds in brackets after the path, or nothing. */
    public String aside() {
        return aside;
    }

    public @Nullable Place place() {
        return place;
    }

    public boolean isBuilding() {
        return isBuilding;
    }

    public String path() {
        return path;
    }

    @Override
    public synchronized Throwable fillInStackTrace() {
        return this;
    }
}
