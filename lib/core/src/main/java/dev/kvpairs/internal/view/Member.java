package dev.kvpairs.internal.view;

import dev.kvpairs.internal.map.Group;
import java.lang.invoke.MethodHandle;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A key and its getter. */
record Member(
        String name,
        Function<Object, ? extends @Nullable Object> getter,
        Writer writer,
        @Nullable String description) implements Part {
    @Override
    public int write(int pos, Sheet sheet, Object subject) {
        return writer.write(pos, sheet, getter.apply(subject));
    }

    @Override
    public MethodHandle fold() {
        return Handles.ofGetter(getter, writer.fold());
    }

    @Override
    public Stream<String> keys() {
        return Stream.of(name);
    }

    @Override
    public Stream<Form> references() {
        return writer instanceof Nested nested ? Stream.of(nested.form()) : Stream.empty();
    }

    @Override
    public @Nullable Part select(Selection selection) {
        Selection inner = selection.take(name);
        if (inner == null) {
            return null;
        }
        Writer chosen = writer instanceof Nested nested ? nested.with(inner.of(nested.form())) : writer;
        return new Member(name, getter, chosen, description);
    }

    @Override
    public void describe(Outline outline, boolean isAlwaysWritten) {
        boolean isRequired = isAlwaysWritten && !Group.omitsNulls(writer.groups());
        outline.property(name, writer.schema(outline.schemas), description, isRequired);
    }
}
