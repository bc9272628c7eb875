package dev.kvpairs;

import dev.kvpairs.internal.request.Findings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JSON of the wrong shape, or a value that cannot become the JSON that was asked for. */
public final class JsonDataException extends JsonException {
    private static final long serialVersionUID = 1L;

    /** All the faults of a request, or null for an error that did not come from reading one. */
    private Fault @Nullable [] collected;

    private boolean isConflict;

    JsonDataException(Stage stage, String problem, String aside, String advice) {
        super(stage, problem, aside, advice);
    }

    static JsonDataException ofConflict(String problem) {
        JsonDataException error = new JsonDataException(Stage.READING, problem, "", "");
        error.isConflict = true;
        return error;
    }

    /** Makes one error of all the faults of a request. It has the path and message of the first. */
    static JsonDataException ofAll(Findings findings) {
        Fault[] all = findings.all().entrySet().stream()
                .map(fault -> new Fault(fault.getKey(), fault.getValue()))
                .toArray(Fault[]::new);
        String aside = all.length == 1 ? "" : "and " + (all.length - 1) + " more";
        JsonDataException error = new JsonDataException(Stage.READING, all[0].detail, aside, "");
        error.underPointer(all[0].pointer);
        error.collected = all;
        // None is made the cause, since a framework would hand that to the application's handler for its class.
        findings.refusals().forEach(error::addSuppressed);
        return error;
    }

    /**
     * The faults that a form or a {@link MemberReader} has found, up to the first 100. Any other error lists itself as
     * one fault. Where your own code has refused a value, what it threw is among the suppressed exceptions.
     */
    public List<Fault> faults() {
        if (collected == null) {
            return List.of(new Fault(path(), problem()));
        }
        // The path has grown at its front if the tree that was read lies inside another value.
        String outer = path().substring(0, path().length() - collected[0].pointer.length());
        return Arrays.stream(collected)
                .map(fault -> new Fault(outer + fault.pointer, fault.detail))
                .toList();
    }

    /**
     * Whether this is the error of a {@link JsonValue#patch} that does not fit the document: a {@code test} has failed,
     * or a pointer leads to nothing. HTTP's status for that is 409, where a malformed patch gets 400.
     */
    public boolean isConflict() {
        return isConflict;
    }

    boolean isCollected() {
        return collected != null;
    }

    /** One thing that is wrong. It holds no value from the data. */
    public static final class Fault implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String pointer;
        private final String detail;

        private Fault(String pointer, String detail) {
            this.pointer = pointer;
            this.detail = detail;
        }

        /** The JSON Pointer of the value, from the root. */
        public String pointer() {
            return pointer;
        }

        /** What is wrong with the value. */
        public String detail() {
            return detail;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Fault that && pointer.equals(that.pointer) && detail.equals(that.detail);
        }

        @Override
        public int hashCode() {
            return Objects.hash(pointer, detail);
        }

        @Override
        public String toString() {
            return pointer + ": " + detail;
        }
    }
}
