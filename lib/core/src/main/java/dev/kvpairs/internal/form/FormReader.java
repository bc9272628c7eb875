package dev.kvpairs.internal.form;

import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.Place;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.request.ValueReaders;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.ScalarTypes;
import dev.kvpairs.internal.tree.Members;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads objects by one form under one mapper. */
@SuppressWarnings("ReferenceEquality") // Place.FAILED is one object.
public final class FormReader implements ValueReader {
    final FormDefinition form;

    /** This and the cases are filled in after the reader is made, since a form may lead back to itself. */
    final FieldReader[] fields;

    final Map<String, FormReader> cases = new HashMap<>();

    /** Reads the tag of the choice as the case that it names. Null if there is no choice. */
    final @Nullable ValueReader tag;

    FormReader(FormDefinition form) {
        this.form = form;
        this.fields = new FieldReader[form.fields.size()];
        this.tag = form.choice == null ? null : tagReader(form.choice.cases().keySet());
    }

    private ValueReader tagReader(Set<String> tags) {
        ScalarType text = Objects.requireNonNull(ScalarTypes.find(String.class));
        ScalarReader named =
                Objects.requireNonNull(text.reader()).then("one of " + String.join(", ", tags), cases::get, null);
        return ValueReader.Scalar.of(text.readBy(named), false);
    }

    /** Resolves {@code root} and every form that it leads to, so that a mistake in any shows on the first use. */
    static FormReader resolve(FormDefinition root, Mapper mapper) {
        Map<FormDefinition, FormReader> all = new HashMap<>();
        FormReader reader = resolve(root, mapper, all);
        all.values().forEach(each -> each.form.checkComplete());
        return reader;
    }

    private static FormReader resolve(FormDefinition form, Mapper outer, Map<FormDefinition, FormReader> all) {
        FormReader reader = all.get(form);
        if (reader != null) {
            return reader;
        }
        reader = new FormReader(form);
        all.put(form, reader);
        ValueReaders readers = new ValueReaders(
                outer.alone(form.dialect), (inner, mapper) -> resolve((FormDefinition) inner, mapper, all));
        for (Field field : form.fields) {
            reader.fields[field.index] = field.resolve(readers);
        }
        if (form.choice != null) {
            for (Map.Entry<String, FormDefinition> known : form.choice.cases().entrySet()) {
                reader.cases.put(known.getKey(), resolve(known.getValue(), outer, all));
            }
        }
        return reader;
    }

    /** All members of the object are read first, so that no {@code make} runs unless all of them are sound. */
    @Override
    public @Nullable Object read(@Nullable Object slot, Place at) {
        Members object = ValueReader.object(slot);
        Filling filling = new Filling(this, object, at);
        boolean isSound = filling.isSound;
        if (filling.rejectsUnknown && filling.knowsAllKeys && filling.sentCount < object.size()) {
            isSound = false;
            for (int i = 0; i < object.size() && !at.findings().isFull(); i++) {
                if (!filling.knows(object.key(i))) {
                    at.failUnknown(object.key(i));
                }
            }
        }
        return isSound ? filling.make() : Place.FAILED;
    }

    /** A form makes only real values, so a {@code read} block gets null in place of one that has a fault. */
    @Override
    public @Nullable Object standIn() {
        return null;
    }
}
