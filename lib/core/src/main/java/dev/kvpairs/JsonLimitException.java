package dev.kvpairs;

/**
 * Data past a limit on depth, size or the length of a number. The message names the limit and its setting. When a text
 * was being decoded, the cause is a {@link JsonSyntaxException} that tells where reading stopped.
 */
public final class JsonLimitException extends JsonException {
    private static final long serialVersionUID = 1L;

    JsonLimitException(Stage stage, String problem, String position, String advice) {
        super(stage, problem, position, advice);
    }
}
