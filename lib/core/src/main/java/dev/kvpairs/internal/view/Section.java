package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Members of the same object that come from another subject, or only sometimes: {@code include} and {@code onlyIf}.
 *
 * @param isOptional whether {@code subjects} may give null, for which nothing is written
 */
record Section(Function<Object, ? extends @Nullable Object> subjects, boolean isOptional, Run run) implements Part {
    @Override
    public int write(int pos, Sheet sheet, Object subject) {
        Object inner = subjects.apply(subject);
        if (inner == null && !isOptional) {
            throw Fault.building("a value to include", "null", "include it in nullable to leave its members out");
        }
        return inner == null ? pos : run.write(pos, sheet, inner);
    }

    @Override
    public Stream<String> keys() {
        return run.keys();
    }

    @Override
    public Stream<Form> references() {
        return run.references();
    }

    @Override
    public @Nullable Part select(Selection selection) {
        Run chosen = run.select(selection);
        return chosen.isEmpty() ? null : new Section(subjects, isOptional, chosen);
    }

    @Override
    public void describe(Outline outline, boolean isAlwaysWritten) {
        run.describe(outline, isAlwaysWritten && !isOptional);
    }
}
