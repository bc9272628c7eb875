package dev.kvpairs.internal.form;

import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.request.ValueReaders;
import dev.kvpairs.internal.schema.ValueSchema;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A member of a form, or a form that it includes. It changes only while its form is being declared. */
public final class Field {
    final FormDefinition owner;
    final int index;

    /** Null for an included form, which reads the same object. */
    final @Nullable String key;

    /** The form that reads the value or, if the type is {@code List}, each element. Null if the mapping says how. */
    final @Nullable FormDefinition form;

    private final DeclaredType type;
    private final ValueReaders.Leeway leeway;

    boolean mayBeAbsent;
    private boolean mayBeNull;
    private @Nullable Object fallback;
    Keywords keywords = Keywords.NONE;

    @Nullable
    String description;

    Field(
            FormDefinition owner,
            @Nullable String key,
            DeclaredType type,
            boolean takesText,
            @Nullable FormDefinition inner) {
        this.owner = owner;
        this.index = owner.fields.size();
        this.key = key;
        this.type = new DeclaredType(type.raw(), false, type.arguments(), type.writtenAs());
        this.leeway = takesText ? ValueReaders.Leeway.NUMBERS_AS_TEXT : ValueReaders.Leeway.NONE;
        this.form = inner;
        this.mayBeNull = type.nullable();
        this.mayBeAbsent = type.nullable();
    }

    public void orNull() {
        change(() -> {
            mayBeAbsent = true;
            mayBeNull = true;
        });
    }

    public void optional() {
        change(() -> mayBeAbsent = true);
    }

    public void orElse(Object value) {
        change(() -> {
            mayBeAbsent = true;
            fallback = value;
        });
    }

    public void constrain(Keywords more) {
        change(() -> keywords = keywords.and(more));
    }

    public void describe(String text) {
        change(() -> description = text);
    }

    private void change(Runnable change) {
        owner.checkOpen();
        if (key == null) {
            throw owner.mistake("an included form is no member, so it cannot be optional, described or constrained");
        }
        locating(() -> {
            change.run();
            return this;
        });
    }

    /** Resolves this field. It throws a {@link Mistake} for all that does not fit together under these readers. */
    FieldReader resolve(ValueReaders readers) {
        return locating(() -> {
            ValueReader present =
                    form == null ? readers.of(type, leeway) : readers.forms().apply(form, readers.mapper());
            present = form != null && type.raw() == List.class ? ValueReader.Many.listOf(present) : present;
            ValueReader reader = (mayBeNull ? new ValueReader.OrNull(present) : present).judging(keywords);
            Mapper writing = RequestSchemas.writerOfRequests(readers.mapper(), fallback != null || !keywords.isEmpty());
            ValueSchema schema = new RequestSchemas(readers.mapper()).of(reader, keywords);
            schema.checkExamples(writing, Group.NONE);
            Default given = fallback == null ? null : Default.of(fallback, reader, schema, writing);
            return new FieldReader(key, reader, mayBeAbsent, given, schema);
        });
    }

    private <T> T locating(Supplier<T> step) {
        try {
            return step.get();
        } catch (Mistake mistake) {
            String message = "In the form " + owner + ", for the member " + key + ": " + mistake.getMessage();
            throw mistake instanceof Mistake.Unreadable ? new Mistake.Unreadable(message) : new Mistake(message);
        }
    }
}
