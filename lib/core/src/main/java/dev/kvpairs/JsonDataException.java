package dev.kvpairs;

/** JSON of the wrong shape, or a value that cannot become the JSON that was asked for. */
public final class JsonDataException extends JsonException {
    private static final long serialVersionUID = 1L;

    private JsonDataException(Stage stage, String expected, String found, String advice) {
        super(stage, "Expected " + expected + " but found " + found, "", advice);
    }

    static JsonDataException wrongType(String expected, JsonValue found) {
        return reading(expected, Slot.describe(Slot.of(found)));
    }

    static JsonDataException reading(String expected, String found) {
        return reading(expected, found, "");
    }

    static JsonDataException reading(String expected, String found, String advice) {
        return new JsonDataException(Stage.READING, expected, found, advice);
    }

    static JsonDataException building(String expected, String found, String advice) {
        return new JsonDataException(Stage.BUILDING, expected, found, advice);
    }
}
