package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.ObjectSchema;
import java.io.Writer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Members of the same object that come from another subject, or only sometimes: {@code include} and {@code onlyIf}.
 *
 * @param isOptional whether {@code subjects} may give null, for which nothing is written
 */
record Section(Function<Object, ? extends @Nullable Object> subjects, boolean isOptional, Parts parts) implements Part {
    @Override
    public Writer writerFor(Mapper mapper) {
        PartsWriter members = parts.writerFor(mapper);
        return (pos, out, subject) -> {
            Object inner = subjects.apply(subject);
            if (inner == null && !isOptional) {
                throw Fault.building("a value to include", "null", "include it in nullable to leave its members out");
            }
            return inner == null ? pos : members.write(pos, out, inner);
        };
    }

    @Override
    public Stream<String> keys() {
        return parts.keys();
    }

    @Override
    public Stream<ViewDefinition> references() {
        return parts.references();
    }

    @Override
    public @Nullable Part select(Selection selection) {
        Parts chosen = parts.select(selection);
        return chosen.isEmpty() ? null : new Section(subjects, isOptional, chosen);
    }

    @Override
    public void describe(ObjectSchema schema, boolean isAlwaysWritten) {
        parts.describe(schema, isAlwaysWritten && !isOptional);
    }
}
