package dev.kvpairs.internal.form;

import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.ValueReaders;
import dev.kvpairs.internal.schema.Schemas;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A form that is being declared. It refuses each mistake that shows without a user's mapping. */
public final class FormDeclaration {
    public final FormDefinition form;

    public FormDeclaration(String name, @Nullable String description) {
        this.form = new FormDefinition(name, description);
    }

    public Field value(String key, DeclaredType type, boolean takesText, @Nullable Dialect dialect) {
        claim(Set.of(key));
        if (dialect != null) {
            form.dialect = dialect;
        }
        return add(new Field(form, key, type, takesText, null));
    }

    public Field nested(String key, FormDefinition inner, boolean isList) {
        claim(Set.of(key));
        return add(new Field(form, key, DeclaredType.of(isList ? List.class : Object.class), false, inner));
    }

    public Field include(FormDefinition inner) {
        inner.checkComplete();
        claim(inner.keys);
        if (inner.chooses) {
            claimChoice();
        }
        return add(new Field(form, null, DeclaredType.of(Object.class), false, inner));
    }

    public void rejectUnknown() {
        form.checkOpen();
        form.rejectsUnknown = true;
    }

    public void oneOf(String tagKey, List<Map.Entry<String, FormDefinition>> cases) {
        claim(Set.of(tagKey));
        claimChoice();
        Map<String, FormDefinition> byTag = new LinkedHashMap<>();
        for (Map.Entry<String, FormDefinition> known : cases) {
            known.getValue().checkComplete();
            if (byTag.put(known.getKey(), known.getValue()) != null) {
                throw form.mistake("the case " + known.getKey() + " is repeated");
            }
            if (known.getValue().keys.contains(tagKey)) {
                throw form.mistake("the case " + known.getKey() + " repeats the key " + tagKey);
            }
            form.keys.addAll(known.getValue().keys);
        }
        if (byTag.isEmpty()) {
            throw form.mistake("oneOf has no case");
        }
        form.choice = new FormDefinition.Choice(tagKey, byTag);
    }

    /** Ends the declaration. {@code make} is null if it is the choice that gives the result. */
    public FormDefinition end(@Nullable Function<Filling, ? extends @Nullable Object> make) {
        form.checkOpen();
        if ((make == null) == (form.choice == null)) {
            throw form.mistake("there must be either a make or a oneOf");
        }
        if (form.choice != null && !form.fields.isEmpty()) {
            throw form.mistake("nothing would get the members beside oneOf; declare them in a form that includes it");
        }
        form.make = make != null ? make : Filling::makeCase;
        findMistakes();
        return form;
    }

    private void findMistakes() {
        Mapper strict = Bridge.get().mapperOf(Mapping.STRICT).withDialect(form.dialect);
        ValueReaders readers = new ValueReaders(strict, (inner, mapper) -> new FormReader((FormDefinition) inner));
        form.fields.forEach(field -> unlessItNeedsAMapping(() -> field.resolve(readers)));
        if (Schemas.hasNamesakes(form)) {
            // This throws unless their schemas are equal.
            unlessItNeedsAMapping(() -> form.schema(Mapping.STRICT));
        }
    }

    private static void unlessItNeedsAMapping(Runnable check) {
        try {
            check.run();
        } catch (Mistake.Unreadable withoutMapping) {
            // The same check is made again with the user's mapping, on the form's first use.
        }
    }

    private Field add(Field field) {
        form.fields.add(field);
        return field;
    }

    private void claim(Set<String> keys) {
        form.checkOpen();
        for (String key : keys) {
            if (form.keys.contains(key)) {
                throw form.mistake("the key " + key + " is repeated");
            }
        }
        form.keys.addAll(keys);
    }

    private void claimChoice() {
        if (form.chooses) {
            throw form.mistake("there is a second oneOf; put it in the cases of the first");
        }
        form.chooses = true;
    }
}
