package dev.kvpairs.internal.view;

import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view without its type. It exists before its parts do, so that they can refer to it. */
public final class ViewDefinition {
    private static final Bridge BRIDGE = Bridge.get();

    final String name;
    final @Nullable String description;

    /** Whether it is some members of a declared view, which a client has selected. */
    final boolean isSelection;

    /** The dialect of its own getters and of the views that it takes in, or null if they are all Java's. */
    @Nullable
    Dialect dialect;

    private @Nullable Parts parts;

    ViewDefinition(String name, @Nullable String description, boolean isSelection) {
        this.name = name;
        this.description = description;
        this.isSelection = isSelection;
    }

    void complete(Parts all) {
        parts = all;
    }

    boolean isComplete() {
        return parts != null;
    }

    Parts parts() {
        Parts all = parts;
        if (all == null) {
            throw new IllegalStateException("The view " + name + " is not built yet; only obj and objects take self");
        }
        return all;
    }

    /** The object for {@code subject} or, if that {@code isIterable}, the array for its elements. */
    public JsonValue toJson(Object subject, boolean isIterable, Mapping mapping) {
        Mapper mapper = BRIDGE.mapperOf(mapping).withDialect(dialect);
        try {
            ValueWriter object = new ObjectWriter(parts().writerFor(mapper), false);
            return BRIDGE.valueOf(
                    ViewOutput.write(isIterable ? ArrayWriter.ofObjects(object, false) : object, subject, mapper));
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
    }

    public ViewDefinition select(String fields) {
        try {
            Selection selection = SelectionParser.parse(fields);
            ViewDefinition chosen = selection.of(this);
            selection.checkAllTaken();
            return chosen;
        } catch (Fault fault) {
            throw BRIDGE.mapperOf(Mapping.STRICT).publicTypes.toPublic(fault);
        }
    }

    /** The selection that has the {@code chosen} parts of this view. */
    ViewDefinition with(Parts chosen) {
        // The name follows from the members, so that documents which are made apart and then merged agree.
        List<String> content = Stream.concat(chosen.keys(), chosen.references().map(ViewDefinition::toString))
                .toList();
        String suffix = Integer.toHexString(String.join("\n", content).hashCode());
        ViewDefinition view = new ViewDefinition(name + "_" + suffix, description, true);
        view.dialect = dialect;
        view.complete(chosen);
        return view;
    }

    @Override
    public String toString() {
        return name;
    }
}
