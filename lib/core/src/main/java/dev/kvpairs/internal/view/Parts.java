package dev.kvpairs.internal.view;

import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.PerMapper;
import dev.kvpairs.internal.schema.ObjectSchema;
import java.util.List;
import java.util.stream.Stream;

/** The parts of a view, or of a section of one, in order. */
final class Parts {
    private final List<Part> list;
    private final PerMapper<PartsWriter> writers;

    /** What a client has selected must never be folded, since folding makes code. */
    Parts(List<Part> parts, boolean mayFold) {
        this.list = List.copyOf(parts);
        this.writers = new PerMapper<>(mapper -> new PartsWriter(list, mayFold));
    }

    PartsWriter writerFor(Mapper mapper) {
        return writers.get(mapper);
    }

    boolean isEmpty() {
        return list.isEmpty();
    }

    Stream<String> keys() {
        return list.stream().flatMap(Part::keys);
    }

    Stream<ViewDefinition> references() {
        return list.stream().flatMap(Part::references);
    }

    Parts select(Selection selection) {
        return new Parts(
                list.stream()
                        .flatMap(part -> Stream.ofNullable(part.select(selection)))
                        .toList(),
                false);
    }

    void describe(ObjectSchema schema, boolean isAlwaysWritten) {
        list.forEach(part -> part.describe(schema, isAlwaysWritten));
    }
}
