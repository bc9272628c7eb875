package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the public exceptions of what the inner packages throw. */
final class Faults {
    private Faults() {}

    /** What the user is to get: a {@link JsonException}, or what their own code threw. */
    static RuntimeException toPublic(Fault fault) {
        RuntimeException thrown =
                fault.kind() == Fault.Kind.CARRIED ? (RuntimeException) fault.getCause() : exceptionOf(fault);
        if (thrown instanceof JsonException error) {
            return (fault.isBuilding() ? error.whileBuilding() : error).underPointer(fault.path());
        }
        return Objects.requireNonNull(thrown);
    }

    /** For a fault that is our own. */
    static JsonException toException(Fault fault) {
        return (JsonException) toPublic(fault);
    }

    private static JsonException exceptionOf(Fault fault) {
        if (fault.kind() == Fault.Kind.QUERY) {
            return JsonDataException.inQuery(fault.problem());
        }
        Fault.Place place = fault.place();
        if (place == null) {
            JsonException error = fault.kind() == Fault.Kind.DATA
                    ? new JsonDataException(fault.problem(), "", fault.advice())
                    : new JsonLimitException(JsonException.Stage.READING, fault.problem(), "", fault.advice());
            return withCause(error, fault.getCause());
        }
        String position = "line " + place.line() + ", column " + place.column();
        JsonException syntax = new JsonSyntaxException(fault.problem(), position, fault.advice(), place);
        if (fault.kind() == Fault.Kind.SYNTAX) {
            return syntax;
        }
        JsonException.Stage stage =
                fault.kind() == Fault.Kind.SIZE ? JsonException.Stage.READING_TOO_MUCH : JsonException.Stage.READING;
        return withCause(new JsonLimitException(stage, fault.problem(), position, fault.advice()), syntax);
    }

    private static JsonException withCause(JsonException error, @Nullable Throwable cause) {
        if (cause != null) {
            error.initCause(cause);
        }
        return error;
    }
}
