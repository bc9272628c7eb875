package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.tree.Slots;
import java.util.List;

/** JSON of the wrong shape, or a value that cannot become the JSON that was asked for. */
public final class JsonDataException extends JsonException {
    private static final long serialVersionUID = 1L;

    JsonDataException(String problem, String aside, String advice) {
        super(Stage.READING, problem, aside, advice);
    }

    private JsonDataException(Stage stage, String problem) {
        super(stage, problem, "", "");
    }

    static JsonException inQuery(String problem) {
        return new JsonDataException(Stage.READING_QUERY, problem);
    }

    /** The path is that of the first of {@code names}, and the message has the others too. */
    static JsonException missing(List<String> names) {
        String others = String.join(", ", names.subList(1, names.size()));
        String problem = Fault.reading("a value", "nothing").problem();
        return new JsonDataException(problem, others.isEmpty() ? "" : "also missing: " + others, "")
                .under(names.get(0));
    }

    static JsonException wrongType(String expected, JsonValue found) {
        return Faults.toException(Fault.reading(expected, Slots.describe(Values.slotOf(found))));
    }
}
