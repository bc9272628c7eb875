package dev.kvpairs.internal.request;

import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import java.lang.reflect.Array;
import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the reader for a declared type. A type that cannot be read throws {@code IllegalArgumentException}. */
public final class ValueReaders {
    /** What a reader takes beside the JSON that its type is written as. */
    public enum Leeway {
        NONE,
        /** The type must be a number, or hold numbers, and each may be sent as text. */
        NUMBERS_AS_TEXT,
        /** The value is the key of a map, so a number or a boolean comes as text. */
        KEY
    }

    private ValueReaders() {}

    public static ValueReader of(DeclaredType type, Leeway leeway, Mapper mapper) {
        ValueReader present = ofPresent(type, leeway, mapper);
        return type.nullable() ? new ValueReader.OrNull(present) : present;
    }

    /** Reads the constants of an enum by the names that {@code mapper} has for them. Null if those are not text. */
    public static @Nullable ScalarReader enumReaderOf(Class<?> type, Mapper mapper) {
        ScalarType row = mapper.handlingOf(type).scalar();
        row = row == null && mapper.dialect != null ? mapper.dialect.scalarTypeOf(type) : row;
        if (row == null) {
            return null;
        }
        // An enum that is a CharSequence has the row of that, which would give a String.
        return row.type() == type ? row.reader() : ScalarType.readerOfEnum(type, Enum::name);
    }

    private static ValueReader ofPresent(DeclaredType type, Leeway leeway, Mapper mapper) {
        Class<?> raw = type.raw();
        Handling handling = mapper.handlingOf(raw);
        Dialect dialect = mapper.dialect;
        ScalarType scalar = handling.scalar();
        if (scalar != null && scalar.type() == raw && scalar.reader() != null) {
            return scalar(scalar.reader(), scalar.jsonType(), leeway, raw);
        }
        ScalarReader ofEnum = raw.isEnum() ? enumReaderOf(raw, mapper) : null;
        if (ofEnum != null) {
            return scalar(ofEnum, JsonType.STRING, leeway, raw);
        }
        if (handling.way() == Handling.Way.TREE) {
            ScalarReader reader = mapper.publicTypes.readerOf(raw);
            Object sample = mapper.slotOf(reader.standIn(), Group.NONE);
            return scalar(reader, JsonType.of(sample), leeway, raw);
        }
        ValueReader container = leeway == Leeway.KEY ? null : container(type, leeway, mapper);
        if (container != null) {
            return container;
        }
        Dialect.Wrapper wrapper = dialect == null ? null : dialect.wrapperOf(raw);
        DeclaredType content = wrapper == null ? null : wrapper.content();
        if (wrapper == null || content == null) {
            throw new IllegalArgumentException("A member cannot be read as " + raw.getTypeName()
                    + "; make it from what can be: text, a number, a list, or the members in obj");
        }
        return new ValueReader.Made(
                of(content, leeway, mapper), value -> wrapper.wrap(value, true), value -> wrapper.wrap(value, false));
    }

    private static ValueReader scalar(ScalarReader reader, JsonType type, Leeway leeway, Class<?> raw) {
        boolean isNumber = type == JsonType.NUMBER || type == JsonType.INTEGER;
        if (leeway == Leeway.NUMBERS_AS_TEXT && !isNumber) {
            throw new IllegalArgumentException(
                    "num reads a number or a list of them, not " + raw.getName() + "; write get");
        }
        if (leeway == Leeway.KEY && type == JsonType.BOOLEAN) {
            Map<Object, Object> flags = Map.of("true", true, "false", false);
            Function<Object, @Nullable Object> ofText = key -> reader.function().apply(flags.getOrDefault(key, key));
            return new ValueReader.Scalar(new ScalarReader(reader.expected(), ofText, reader.standIn()), false);
        }
        return new ValueReader.Scalar(reader, isNumber && leeway != Leeway.NONE);
    }

    private static @Nullable ValueReader container(DeclaredType type, Leeway leeway, Mapper mapper) {
        Class<?> raw = type.raw();
        if (raw == Map.class && type.arguments().size() == 2) {
            ValueReader key = ofPresent(hashed(type.arguments().get(0)), Leeway.KEY, mapper);
            return new ValueReader.Entries(key, of(type.content(), leeway, mapper));
        }
        if (raw == Set.class) {
            return new ValueReader.Many(of(hashed(type.content()), leeway, mapper), true);
        }
        if (raw != List.class && raw != Collection.class && raw != Iterable.class && !raw.isArray()) {
            return null;
        }
        ValueReader list = new ValueReader.Many(of(type.content(), leeway, mapper), false);
        UnaryOperator<Object> toArray = elements -> arrayOf(raw.getComponentType(), (List<?>) elements);
        return raw.isArray() ? new ValueReader.Made(list, toArray, toArray) : list;
    }

    private static Object arrayOf(Class<?> component, List<?> elements) {
        Object array = Array.newInstance(component, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
        }
        return array;
    }

    /** A URL looks its host up to make its hash code, which a client must not be able to make the server do. */
    private static DeclaredType hashed(DeclaredType type) {
        if (type.raw() == URL.class) {
            throw new IllegalArgumentException("A URL in a set or as a key would look its host up; read it as a URI");
        }
        for (int i = 0; i < type.arguments().size(); i++) {
            hashed(type.arguments().get(i));
        }
        if (type.writtenAs() != null) {
            hashed(type.writtenAs());
        }
        return type;
    }
}
