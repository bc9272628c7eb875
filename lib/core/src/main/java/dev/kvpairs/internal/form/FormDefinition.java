package dev.kvpairs.internal.form;

import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.PerMapper;
import dev.kvpairs.internal.request.BoundForm;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.Place;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.schema.Component;
import dev.kvpairs.internal.schema.ObjectSchema;
import dev.kvpairs.internal.schema.SchemaPrinter;
import dev.kvpairs.internal.schema.Schemas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A form without its type. Its {@link FormDeclaration} fills it in, and nothing changes it after that. */
public final class FormDefinition extends Component implements BoundForm {
    /** A tag, and the form that each of its values picks. */
    record Choice(String tagKey, Map<String, FormDefinition> cases) {}

    private static final Bridge BRIDGE = Bridge.get();

    final List<Field> fields = new ArrayList<>();

    /** All the keys that it may read, with those of the forms that it includes or chooses from. */
    final Set<String> keys = new HashSet<>();

    boolean rejectsUnknown;

    /** Whether it has a choice, or includes a form that has. */
    boolean chooses;

    @Nullable
    Choice choice;

    /** It is set last, and is volatile so that whoever sees it sees all the rest. */
    volatile @Nullable Function<Filling, ? extends @Nullable Object> make;

    private final PerMapper<FormReader> readers = new PerMapper<>(mapper -> FormReader.resolve(this, mapper));

    FormDefinition(String name, @Nullable String description) {
        super(name, description);
    }

    /** What this form makes of the object {@code body} or, if it {@code isList}, of each object in the array. */
    public Object read(JsonValue body, boolean isList, Mapping mapping) {
        Mapper mapper = BRIDGE.mapperOf(mapping);
        ValueReader one = readerFor(mapper);
        return read(body, isList ? ValueReader.Many.listOf(one) : one, mapper, new Findings());
    }

    /** What {@code reader} makes of a whole {@code body}. All the faults that it finds are thrown as one error. */
    public static Object read(JsonValue body, ValueReader reader, Mapper mapper, Findings findings) {
        Object made;
        try {
            made = Place.root(findings)
                    .read(reader, mapper.publicTypes.slotOrNull(Objects.requireNonNull(body, "body")));
        } catch (StackOverflowError overflow) {
            throw mapper.publicTypes.toPublic(Limits.pastStack(overflow));
        }
        if (!findings.all().isEmpty()) {
            throw BRIDGE.errorOf(findings);
        }
        return Objects.requireNonNull(made);
    }

    @Override
    public FormReader readerFor(Mapper mapper) {
        return readers.get(mapper.alone(dialect));
    }

    public JsonObject schema(Mapping mapping) {
        return Schemas.document(this, BRIDGE.mapperOf(mapping).alone(null));
    }

    @Override
    public void describe(ObjectSchema schema) {
        Mapper mapper = schema.mapper.alone(dialect);
        Mapper writing = RequestSchemas.writerOfRequests(mapper, true);
        SchemaPrinter printer = new SchemaPrinter(schema, example -> writing.slotOf(example, Group.NONE));
        FieldReader[] resolved = readerFor(mapper).fields;
        for (Field field : fields) {
            if (field.key == null) {
                Objects.requireNonNull(field.form).describe(schema);
                continue;
            }
            JsonObject.Builder value = ObjectSchema.object().putAll(printer.print(resolved[field.index].schema()));
            Default fallback = resolved[field.index].fallback();
            if (fallback != null && fallback.slot() != null) {
                value.put("default", BRIDGE.valueOf(fallback.slot()));
            }
            schema.property(field.key, value.build(), field.description, !field.mayBeAbsent);
        }
        if (choice != null) {
            schema.oneOf(choice.tagKey, choice.cases, true);
        }
        if (rejectsUnknown) {
            schema.close();
        }
    }

    /** The forms that it nests. Those that it includes or chooses from have no schema of their own in its document. */
    @Override
    public Stream<FormDefinition> references() {
        Stream<FormDefinition> cases = choice == null ? Stream.empty() : choice.cases.values().stream();
        return Stream.concat(
                fields.stream()
                        .filter(field -> field.form != null)
                        .flatMap(field -> field.key != null
                                ? Stream.of(field.form)
                                : Objects.requireNonNull(field.form).references()),
                cases.flatMap(FormDefinition::references));
    }

    @Override
    public boolean isComplete() {
        return make != null;
    }

    void checkOpen() {
        if (isComplete()) {
            throw new IllegalStateException("The form " + name + " has been declared, and cannot change");
        }
    }

    void checkComplete() {
        if (!isComplete()) {
            throw new IllegalStateException(
                    "The form " + name + " is not declared yet; only obj and objects take self");
        }
    }

    Mistake mistake(String what) {
        return new Mistake("In the form " + name + ", " + what);
    }
}
