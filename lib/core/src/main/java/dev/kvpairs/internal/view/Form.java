package dev.kvpairs.internal.view;

import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.Language;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A view without its type. It exists before its parts do, so that they can refer to it. */
public final class Form {
    private static final Bridge BRIDGE = Bridge.get();

    final String name;
    final @Nullable String description;

    /** Whether it is some members of a declared view. */
    final boolean isSelection;

    /** That of its own getters and of the views that it takes in, if it is not Java. */
    @Nullable
    Language language;

    private final Nested asObject = new Nested(Key.ELEMENT, Group.NONE, this, false, Nested.Elements.NONE);
    private final Nested asArray = new Nested(Key.ELEMENT, Group.NONE, this, false, Nested.Elements.OBJECTS);

    private @Nullable Run run;

    Form(String name, @Nullable String description, boolean isSelection) {
        this.name = name;
        this.description = description;
        this.isSelection = isSelection;
    }

    void complete(Run parts) {
        run = parts;
    }

    boolean isComplete() {
        return run != null;
    }

    Run run() {
        Run parts = run;
        if (parts == null) {
            throw new IllegalStateException("The view " + name + " is not built yet; only obj and objects take self");
        }
        return parts;
    }

    int write(int start, Sheet sheet, Object subject) {
        sheet.enter();
        return sheet.leave(start, run().write(start, sheet, subject), '{', '}');
    }

    public JsonValue toJson(Object subject, boolean isIterable, Mapping mapping) {
        try {
            return BRIDGE.valueOf(Sheet.fill(isIterable ? asArray : asObject, subject, mapperOf(mapping)));
        } catch (Fault fault) {
            throw BRIDGE.toPublic(fault);
        }
    }

    Mapper mapperOf(Mapping mapping) {
        Objects.requireNonNull(mapping, "mapping");
        return BRIDGE.mapperOf(language == null ? mapping : BRIDGE.teach(mapping, language));
    }

    public Form select(String fields) {
        try {
            Selection selection = SelectionParser.parse(fields);
            Form chosen = selection.of(this);
            selection.checkAllTaken();
            return chosen;
        } catch (Fault fault) {
            throw BRIDGE.toPublic(fault);
        }
    }

    Form with(Run chosen) {
        // Named by what it has, so that documents which are made apart and then merged agree.
        List<String> content = Stream.concat(chosen.keys(), chosen.references().map(Form::toString))
                .toList();
        String suffix = Integer.toHexString(String.join("\n", content).hashCode());
        Form form = new Form(name + "_" + suffix, description, true);
        form.language = language;
        form.complete(chosen);
        return form;
    }

    @Override
    public String toString() {
        return name;
    }
}
