package dev.kvpairs;

import java.util.List;

/** JSON of the wrong shape, or a value that cannot become the JSON that was asked for. */
public final class JsonDataException extends JsonException {
    private static final long serialVersionUID = 1L;

    private JsonDataException(Stage stage, String expected, String found, String advice) {
        super(stage, "Expected " + expected + " but found " + found, "", advice);
    }

    private JsonDataException(String aside) {
        super(Stage.READING, "Expected a value but found nothing", aside, "");
    }

    /** The path is that of the first of {@code names}, and the message has the others too. */
    static JsonException missing(List<String> names) {
        String others = String.join(", ", names.subList(1, names.size()));
        return new JsonDataException(others.isEmpty() ? "" : "also missing: " + others).under(names.get(0));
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
