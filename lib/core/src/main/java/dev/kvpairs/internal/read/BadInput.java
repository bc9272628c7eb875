package dev.kvpairs.internal.read;

import dev.kvpairs.internal.fault.Fault;

/**
 * A fault at one byte of the {@link Window}. The decoder adds the line, the column and the pointer, and makes a {@link
 * Fault} of it.
 */
final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault.Kind kind;
    private final int index;
    private final String problem;
    private final String advice;

    BadInput(Fault.Kind kind, int index, String problem, String advice) {
        super(problem, null, false, false);
        this.kind = kind;
        this.index = index;
        this.problem = problem;
        this.advice = advice;
    }

    static BadInput expected(String expected, String found, int index, String advice) {
        return new BadInput(Fault.Kind.SYNTAX, index, "Expected " + expected + " but found " + found, advice);
    }

    int index() {
        return index;
    }

    Fault at(Fault.Place place) {
        return Fault.inText(kind, problem, advice, place);
    }
}
