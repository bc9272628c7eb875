package dev.kvpairs.internal.view;

import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.Composites;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.ScalarTypes;
import dev.kvpairs.internal.scalar.ScalarWriter;
import dev.kvpairs.internal.schema.ValueSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Resolves a declared type for one mapper. Each writer has a quick way for the values that are sure to meet the
 * schema, and hands any other to a {@link MappedWriter}, so all of them write what a block would.
 */
final class ValueWriters {
    private final TypeSchemas schemas;
    private final Mapper mapper;

    ValueWriters(TypeSchemas schemas) {
        this.schemas = schemas;
        this.mapper = schemas.mapper();
    }

    ValueWriter of(DeclaredType type, int groups, Keywords keywords) {
        ValueSchema schema = schemas.of(type, !Group.omitsNulls(groups)).with(keywords);
        ValueWriter mapped = new MappedWriter(schema, groups);
        Class<?> raw = type.raw();
        ViewDefinition view = schemas.viewOf(raw);
        if (view != null) {
            return new BoundWriter(view.parts().writerFor(mapper.alone(view.dialect)), view.dialect, mapped);
        }
        if (raw != byte[].class && (raw.isArray() || Iterable.class.isAssignableFrom(raw))) {
            ValueWriter element = of(type.content(), schemas.group(), keywords.items());
            return new ArrayWriter(element, mapped, false, keywords, Group.omitsEmpty(groups));
        }
        if (Map.class.isAssignableFrom(raw)) {
            return new MapWriter(of(type.content(), schemas.group(), Keywords.NONE), mapped);
        }
        if (schema.objectInside() != null) {
            return unwrapping(of(unwrapped(type), groups, keywords), mapped);
        }
        List<ScalarWriter.Direct> direct = keywords.judges() ? List.of() : directWritersOf(raw);
        return direct.isEmpty() ? mapped : new ScalarsWriter(direct, mapper.options.timeDecimals(), mapped);
    }

    /** The type inside an optional, a value class, a sequence or a stream. */
    private static DeclaredType unwrapped(DeclaredType type) {
        if (type.writtenAs() != null) {
            return type.nullable() ? type.writtenAs().orNull() : type.writtenAs();
        }
        return type.raw() == Optional.class ? type.content().orNull() : DeclaredType.of(List.class, type.content());
    }

    /** The mapper would pick a view by each value's own class, so a wrapper of a bound class is opened here. */
    private static ValueWriter unwrapping(ValueWriter inner, ValueWriter ofNull) {
        return (pos, out, value) -> value == null
                ? ofNull.write(pos, out, null)
                : inner.write(pos, out, Composites.unwrap(out.mapper(), value));
    }

    private List<ScalarWriter.Direct> directWritersOf(Class<?> raw) {
        List<ScalarWriter.Direct> direct = new ArrayList<>();
        for (Class<?> likely : likelyClassesOf(raw)) {
            Handling handling = mapper.handlingOf(likely);
            ScalarType scalar = handling.scalar();
            if (handling.is(Handling.Way.SCALAR)
                    && scalar != null
                    && scalar.writer() instanceof ScalarWriter.Direct writer
                    && Group.keeps(schemas.group(), scalar.jsonType())
                    && (!likely.isEnum() || schemas.rulesFor(likely).isEmpty())) {
                direct.add(writer);
            }
        }
        return List.copyOf(direct);
    }

    private static List<Class<?>> likelyClassesOf(Class<?> raw) {
        List<Class<?>> common = ScalarTypes.COMMON.stream()
                .<Class<?>>map(ScalarType::type)
                .filter(type -> raw == TypeSchemas.OneScalar.class || raw.isAssignableFrom(type))
                .toList();
        return common.isEmpty() ? List.of(raw) : common;
    }
}
