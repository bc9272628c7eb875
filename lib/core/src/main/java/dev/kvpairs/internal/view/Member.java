package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.keyword.Term;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.schema.ObjectSchema;
import dev.kvpairs.internal.schema.SchemaPrinter;
import dev.kvpairs.internal.schema.ValueSchema;
import dev.kvpairs.internal.write.EncodedKey;
import java.io.Writer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A key and its getter.
 *
 * @param groups the groups in force, as {@link Group} has them
 * @param view what writes the value or, if the type is {@code Iterable}, each element. Null if the mapping does
 */
record Member(
        EncodedKey key,
        Function<Object, ? extends @Nullable Object> getter,
        DeclaredType type,
        int groups,
        @Nullable ViewDefinition view,
        TypeSchemas.@Nullable Narrowed narrowed,
        @Nullable String description,
        Keywords keywords)
        implements Part {

    Member describedAs(String text) {
        return new Member(key, getter, type, groups, view, narrowed, text, keywords);
    }

    /** This member with more keywords. It throws for a mistake that shows without a user's mapping. */
    Member with(Keywords more, Mapper strict) {
        Member member = new Member(key, getter, type, groups, view, narrowed, description, keywords.and(more));
        member.schemaUnder(strict).checkExamples(strict, Group.typeOf(groups));
        return member;
    }

    /** Runs a {@code step} in which a user's mapping may show that a keyword does not fit. */
    private <T> T locating(Supplier<T> step) {
        try {
            return step.get();
        } catch (Mistake misfit) {
            throw new Mistake("For the member " + key.name() + " of a view, " + misfit.getMessage());
        }
    }

    @Override
    public Writer writerFor(Mapper mapper) {
        if (view == null) {
            ValueWriter value = locating(() -> new ValueWriters(typesUnder(mapper)).of(type, groups, keywords));
            return new MemberWriter(key, getter, value, groups);
        }
        PartsWriter parts = view.parts().writerFor(mapper);
        ValueWriter value = isList()
                ? ArrayWriter.ofObjects(
                        new ObjectWriter(parts, type.content().nullable()), type.nullable(), keywords, groups)
                : new ObjectWriter(parts, type.nullable());
        return new MemberWriter(key, getter, value, groups);
    }

    private boolean isList() {
        return type.raw() == Iterable.class;
    }

    private TypeSchemas typesUnder(Mapper mapper) {
        return new TypeSchemas(Group.typeOf(groups), mapper, narrowed);
    }

    @Override
    public Stream<String> keys() {
        return Stream.of(key.name());
    }

    @Override
    public Stream<ViewDefinition> references() {
        return Stream.ofNullable(narrowed != null ? narrowed.view() : view);
    }

    @Override
    public @Nullable Part select(Selection selection) {
        Selection inner = selection.take(key.name());
        if (inner == null) {
            return null;
        }
        if (view != null) {
            return new Member(key, getter, type, groups, inner.of(view), null, description, keywordsOfSelection(inner));
        }
        TypeSchemas types = typesUnder(selection.mapper);
        for (DeclaredType at = type; at != null && inner.namesMembers(); at = TypeSchemas.innerOf(at)) {
            ViewDefinition bound = types.viewOf(at.raw());
            if (bound != null) {
                TypeSchemas.Narrowed chosen = new TypeSchemas.Narrowed(at.raw(), inner.of(bound));
                return new Member(key, getter, type, groups, null, chosen, description, keywordsOfSelection(inner));
            }
        }
        return this;
    }

    /** Objects that differ may be equal in the members that a client has selected, and that is nobody's fault. */
    private Keywords keywordsOfSelection(Selection inner) {
        return inner.namesMembers() ? keywords.without(Term.UNIQUE_ITEMS) : keywords;
    }

    @Override
    public void describe(ObjectSchema schema, boolean isAlwaysWritten) {
        SchemaPrinter printer =
                new SchemaPrinter(schema, example -> schema.mapper.slotOf(example, Group.typeOf(groups)));
        boolean isRequired = isAlwaysWritten && !Group.omitsNulls(groups);
        schema.property(key.name(), locating(() -> printer.print(schemaUnder(schema.mapper))), description, isRequired);
    }

    private ValueSchema schemaUnder(Mapper mapper) {
        boolean writesNull = !Group.omitsNulls(groups);
        if (view == null) {
            return typesUnder(mapper).of(type, writesNull).with(keywords);
        }
        ValueSchema schema = ValueSchema.ofObject(view, false);
        if (isList()) {
            schema = ValueSchema.of(JsonType.ARRAY)
                    .holding(type.content().nullable() ? schema.or(JsonType.NULL) : schema);
        }
        return (type.nullable() && writesNull ? schema.or(JsonType.NULL) : schema).with(keywords);
    }
}
