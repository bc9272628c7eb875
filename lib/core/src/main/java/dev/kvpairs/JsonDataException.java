package dev.kvpairs;

/** JSON of the wrong shape, or a value that cannot become the JSON that was asked for. */
public final class JsonDataException extends JsonException {
    private static final long serialVersionUID = 1L;

    JsonDataException(Stage stage, String problem, String advice) {
        super(stage, problem, "", advice);
    }

    static JsonDataException wrongType(String expected, JsonValue found) {
        return reading(expected, Slot.describe(Slot.of(found)));
    }

    static JsonDataException reading(String expected, String found) {
        return new JsonDataException(Stage.READING, "Expected " + expected + " but found " + found, "");
    }

    static JsonDataException building(String expected, String found, String advice) {
        return new JsonDataException(Stage.BUILDING, "Expected " + expected + " but found " + found, advice);
    }
}
