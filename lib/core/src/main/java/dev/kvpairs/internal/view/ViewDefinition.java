package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.Rule;
import dev.kvpairs.internal.schema.Component;
import dev.kvpairs.internal.schema.ObjectSchema;
import dev.kvpairs.internal.schema.Schemas;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view without its type. */
public final class ViewDefinition extends Component implements Rule.View {
    private static final Bridge BRIDGE = Bridge.get();

    /** For a selection, the name of the view and the members that a client has selected. Null for a declared view. */
    private final @Nullable String origin;

    private final boolean isInPlace;
    private @Nullable Parts parts;

    ViewDefinition(String name, @Nullable String description, @Nullable String origin, boolean isInPlace) {
        super(name, description);
        this.origin = origin;
        this.isInPlace = isInPlace;
    }

    @Override
    public boolean isInPlace() {
        return isInPlace;
    }

    void complete(Parts all) {
        parts = all;
    }

    @Override
    public boolean isComplete() {
        return parts != null;
    }

    @Override
    public @Nullable String origin() {
        return origin;
    }

    @Override
    public Stream<ViewDefinition> references() {
        return parts().references();
    }

    @Override
    public void describe(ObjectSchema schema) {
        parts().describe(schema, true);
    }

    public JsonObject schema(Mapping mapping) {
        return Schemas.document(this, BRIDGE.mapperOf(mapping));
    }

    public static JsonObject components(List<ViewDefinition> views, Mapping mapping) {
        return Schemas.components(views, BRIDGE.mapperOf(mapping));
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
            return BRIDGE.valueOf(ViewOutput.write(
                    isIterable ? ArrayWriter.ofObjects(object, false, Keywords.NONE, Group.NONE) : object,
                    subject,
                    mapper));
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
    }

    @Override
    public Object slotOf(Object value, Mapper outer) {
        Mapper mapper = outer.alone(dialect);
        return ViewOutput.write(new ObjectWriter(parts().writerFor(mapper), false), value, mapper);
    }

    /** The container for {@code value}, whose declared {@code type} is a bound class or holds one. */
    public static Object slotOf(Object value, DeclaredType type, Mapper mapper) {
        TypeSchemas types = new TypeSchemas(Group.NONE, mapper, null);
        return types.of(type, true).objectInside() == null
                ? mapper.slotOf(value, Group.NONE)
                : ViewOutput.write(new ValueWriters(types).of(type, Group.NONE, Keywords.NONE), value, mapper);
    }

    public ViewDefinition select(String fields, Mapping mapping) {
        Mapper mapper = BRIDGE.mapperOf(mapping);
        try {
            Selection selection = SelectionParser.parse(fields, mapper);
            ViewDefinition chosen = selection.of(this);
            selection.checkAllTaken();
            return chosen;
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
    }

    /** The selection that has the {@code chosen} parts of this view. */
    ViewDefinition with(Parts chosen) {
        // The name follows from the members, so that documents which are made apart and then merged agree.
        String content = Stream.concat(chosen.keys(), chosen.references().map(ViewDefinition::toString))
                .collect(Collectors.joining("\n"));
        String suffix = Integer.toHexString(content.hashCode());
        ViewDefinition view = new ViewDefinition(name + "_" + suffix, description, name + "\n" + content, isInPlace);
        view.dialect = dialect;
        view.complete(chosen);
        return view;
    }
}
