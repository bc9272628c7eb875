package dev.kvpairs;

import java.util.HexFormat;

/**
 * What this library throws for bad data. The message is one line that says what was expected, what was found, where,
 * and the way out. It never holds a value from the data, so it is safe to log or return; keys show in its path.
 */
public abstract class JsonException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_SHOWN_PATH = 200;

    /** What the library was doing when it threw, from which a web handler tells whether the client is to blame. */
    enum Stage {
        READING,
        READING_TOO_MUCH,
        /** Reading a part of the URL, for which the client is to blame even in a request that has no body. */
        READING_QUERY,
        BUILDING
    }

    private final String problem;
    private final String position;
    private final String advice;
    private Stage stage;

    /** Grows at its front while the exception passes up through the containers around the fault. */
    private String path = "";

    JsonException(Stage stage, String problem, String position, String advice) {
        this.stage = stage;
        this.problem = problem;
        this.position = position;
        this.advice = advice;
    }

    /** The JSON Pointer of the value at fault, such as {@code /orders/3/total}. Empty for the value as a whole. */
    public final String path() {
        return path;
    }

    @Override
    public final String getMessage() {
        return statement() + (advice.isEmpty() ? "" : "; " + advice);
    }

    /** The message without its advice. */
    final String statement() {
        if (path.isEmpty()) {
            return position.isEmpty() ? problem : problem + " at " + position;
        }
        return problem + " at " + shownPath() + (position.isEmpty() ? "" : " (" + position + ")");
    }

    final String problem() {
        return problem;
    }

    final Stage stage() {
        return stage;
    }

    /** Notes that the fault lies inside the value at {@code pointer}. */
    final JsonException underPointer(String pointer) {
        path = pointer + path;
        return this;
    }

    /** Notes that the fault came out of code that was building a value, whatever that code was doing. */
    final JsonException whileBuilding() {
        stage = Stage.BUILDING;
        return this;
    }

    /** The path for the message: cut in the middle if it is long, and with escapes that keep it on one line. */
    private String shownPath() {
        int half = MAX_SHOWN_PATH / 2;
        String shortened = path.length() <= MAX_SHOWN_PATH
                ? path
                : path.substring(0, half) + "..." + path.substring(path.length() - half);
        StringBuilder shown = new StringBuilder();
        shortened.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                    shown.append("\\u").append(HexFormat.of().toHexDigits((char) c));
                default -> shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }
}
