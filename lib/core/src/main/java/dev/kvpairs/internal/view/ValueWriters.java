package dev.kvpairs.internal.view;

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

/**
 * Resolves a declared type for one mapper. Each writer has a quick way for the values that are sure to meet the
 * schema, and hands any other to a {@link MappedWriter}, so all of them write what a block would.
 */
final class ValueWriters {
    private ValueWriters() {}

    static ValueWriter of(DeclaredType type, int groups, Mapper mapper) {
        ValueSchema schema = TypeSchemas.of(type, groups, mapper);
        ValueWriter mapped = new MappedWriter(schema, groups);
        Class<?> raw = type.raw();
        if (raw != byte[].class && (raw.isArray() || Iterable.class.isAssignableFrom(raw))) {
            return new ArrayWriter(of(type.content(), Group.typeOf(groups), mapper), mapped, false);
        }
        if (Map.class.isAssignableFrom(raw)) {
            return new MapWriter(of(type.content(), Group.typeOf(groups), mapper), mapped);
        }
        List<ScalarWriter.Direct> direct = new ArrayList<>();
        for (Class<?> likely : likelyClassesOf(raw)) {
            Handling handling = mapper.handlingOf(likely);
            ScalarType scalar = handling.scalar();
            if (handling.is(Handling.Way.SCALAR)
                    && scalar != null
                    && scalar.writer() instanceof ScalarWriter.Direct writer
                    && Group.keeps(groups, scalar.jsonType())
                    && !(likely.isEnum() && TypeSchemas.mayHaveRule(likely, mapper))) {
                direct.add(writer);
            }
        }
        return direct.isEmpty()
                ? mapped
                : new ScalarsWriter(List.copyOf(direct), mapper.options.timeDecimals(), mapped);
    }

    private static List<Class<?>> likelyClassesOf(Class<?> raw) {
        List<Class<?>> common = ScalarTypes.COMMON.stream()
                .<Class<?>>map(ScalarType::type)
                .filter(type -> raw == TypeSchemas.OneScalar.class || raw.isAssignableFrom(type))
                .toList();
        return common.isEmpty() ? List.of(raw) : common;
    }
}
