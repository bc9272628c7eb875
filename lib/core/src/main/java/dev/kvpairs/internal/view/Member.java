package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.ObjectSchema;
import dev.kvpairs.internal.write.EncodedKey;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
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
        @Nullable String description)
        implements Part {

    @Override
    public Writer writerFor(Mapper mapper) {
        if (view == null) {
            return new MemberWriter(key, getter, ValueWriters.of(type, groups, mapper), groups);
        }
        PartsWriter parts = view.parts().writerFor(mapper);
        ValueWriter value = isList()
                ? ArrayWriter.ofObjects(new ObjectWriter(parts, type.content().nullable()), type.nullable())
                : new ObjectWriter(parts, type.nullable());
        return new MemberWriter(key, getter, value, groups);
    }

    private boolean isList() {
        return type.raw() == Iterable.class;
    }

    @Override
    public Stream<String> keys() {
        return Stream.of(key.name());
    }

    @Override
    public Stream<ViewDefinition> references() {
        return Stream.ofNullable(view);
    }

    @Override
    public @Nullable Part select(Selection selection) {
        Selection inner = selection.take(key.name());
        if (inner == null) {
            return null;
        }
        return view == null ? this : new Member(key, getter, type, groups, inner.of(view), description);
    }

    Member describedAs(String text) {
        return new Member(key, getter, type, groups, view, text);
    }

    @Override
    public void describe(ObjectSchema schema, boolean isAlwaysWritten) {
        boolean isRequired = isAlwaysWritten && !Group.omitsNulls(groups);
        schema.property(key.name(), valueSchema(schema), description, isRequired);
    }

    private JsonObject valueSchema(ObjectSchema owner) {
        if (view == null) {
            return TypeSchemas.of(type, groups, owner.mapper).toJson();
        }
        JsonObject object = owner.schemas.reference(view, owner.mapper);
        boolean writesNull = type.nullable() && !Group.omitsNulls(groups);
        if (!isList()) {
            return writesNull ? ObjectSchema.orNull(object) : object;
        }
        return ObjectSchema.object()
                .put("type", writesNull ? List.of("array", "null") : "array")
                .put("items", type.content().nullable() ? ObjectSchema.orNull(object) : object)
                .build();
    }
}
