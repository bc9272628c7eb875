package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Slots;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the {@link Fault} that an inner package throws into a public exception. */
final class Faults {
    private Faults() {}

    /**
     * The exception for the user: a {@link JsonException}, or the exception of their own code that the fault carries.
     */
    static RuntimeException toPublic(Fault fault) {
        RuntimeException thrown =
                fault.kind() == Fault.Kind.CARRIED ? (RuntimeException) fault.getCause() : exceptionOf(fault);
        if (thrown instanceof JsonException error) {
            return (fault.isBuilding() ? error.whileBuilding() : error).underPointer(fault.path());
        }
        return Objects.requireNonNull(thrown);
    }

    /**
     * Runs {@code walk} and makes its fault public. A walk that recurses may overflow the stack, which is reported as a
     * limit that has been passed.
     */
    static <T extends @Nullable Object> T guarded(Supplier<T> walk) {
        try {
            return walk.get();
        } catch (Fault fault) {
            throw toPublic(fault);
        } catch (StackOverflowError overflow) {
            throw toPublic(Limits.pastStack(overflow));
        }
    }

    static RuntimeException wrongType(String expected, JsonValue found) {
        return toPublic(Fault.reading(expected, Slots.describe(Values.slotOf(found))));
    }

    private static JsonException exceptionOf(Fault fault) {
        if (fault.kind() == Fault.Kind.CONFLICT) {
            return JsonDataException.ofConflict(fault.problem());
        }
        if (fault.kind() == Fault.Kind.QUERY) {
            return new JsonDataException(JsonException.Stage.READING_QUERY, fault.problem(), "", "");
        }
        Fault.Place place = fault.place();
        if (place == null) {
            JsonException error = fault.kind() == Fault.Kind.DATA
                    ? new JsonDataException(JsonException.Stage.READING, fault.problem(), fault.aside(), fault.advice())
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
