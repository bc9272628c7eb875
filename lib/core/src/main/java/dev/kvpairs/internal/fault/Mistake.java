package dev.kvpairs.internal.fault;

/**
 * A programmer's mistake in a declaration. It has a class of its own since a form takes any other {@code
 * IllegalArgumentException} out of a user's code for a fault of the request.
 */
public class Mistake extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public Mistake(String message) {
        super(message);
    }

    /** A type that cannot be read, which is no mistake under a mapping that has a rule or a form for it. */
    public static final class Unreadable extends Mistake {
        private static final long serialVersionUID = 1L;

        public Unreadable(String message) {
            super(message);
        }
    }
}
