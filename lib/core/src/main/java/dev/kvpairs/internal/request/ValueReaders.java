package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.map.PublicTypes;
import dev.kvpairs.internal.map.ReadRule;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.ScalarWriter;
import java.lang.reflect.Array;
import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reader for a declared type. A type that cannot be read throws a {@link Mistake}.
 *
 * @param forms gives the reader of a bound form
 */
public record ValueReaders(Mapper mapper, BiFunction<BoundForm, Mapper, ValueReader> forms) {
    /** What a reader takes beside the JSON that its type is written as. */
    public enum Leeway {
        NONE,
        /** The type must be a number, or hold numbers, and each may be sent as text. */
        NUMBERS_AS_TEXT,
        /** The value is the key of a map, so a number or a boolean comes as text. */
        KEY
    }

    public static ValueReader of(DeclaredType type, Leeway leeway, Mapper mapper) {
        return new ValueReaders(mapper, BoundForm::readerFor).of(type, leeway);
    }

    public ValueReader of(DeclaredType type, Leeway leeway) {
        ValueReader present = ofPresent(type, leeway);
        return type.nullable() ? new ValueReader.OrNull(present) : present;
    }

    /** The row of an enum, with the names that {@code mapper} has for its constants. Null if those are not text. */
    public static @Nullable ScalarType enumRowOf(Class<?> type, Mapper mapper) {
        ScalarType row = mapper.handlingOf(type).scalar();
        row = row == null && mapper.dialect != null ? mapper.dialect.scalarTypeOf(type) : row;
        // An enum that is a CharSequence has the row of that, which would give a String.
        return row == null || row.type() == type ? row : ScalarType.ofEnum(type, Enum::name);
    }

    private ValueReader ofPresent(DeclaredType type, Leeway leeway) {
        ReadRule rule = mapper.options.readRules().get(type.raw());
        if (rule instanceof ReadRule.FromScalar fromScalar) {
            DeclaredType wire = DeclaredType.of(fromScalar.wire());
            ValueReader source = wire.raw() == type.raw() ? builtIn(wire, leeway) : ofPresent(wire, leeway);
            return new ValueReader.Made(source, fromScalar.function(), standIn -> standInBy(fromScalar, standIn));
        }
        if (rule instanceof BoundForm form) {
            if (leeway != Leeway.NONE) {
                throw new Mistake(
                        type.raw().getTypeName() + " is bound to a form, so it is neither a number nor a key");
            }
            return forms.apply(form, mapper);
        }
        return builtIn(type, leeway);
    }

    /** The rule may well refuse a stand-in, and that is nobody's fault. */
    private static @Nullable Object standInBy(ReadRule.FromScalar rule, Object ofWire) {
        try {
            return rule.function().apply(ofWire);
        } catch (RuntimeException refusal) {
            return null;
        }
    }

    private ValueReader builtIn(DeclaredType type, Leeway leeway) {
        Class<?> raw = type.raw();
        Handling handling = mapper.handlingOf(raw);
        ScalarType scalar = handling.scalar();
        if (scalar == null || scalar.type() != raw) {
            scalar =
                    raw.isEnum() ? enumRowOf(raw, mapper) : handling.way() == Handling.Way.TREE ? treeRowOf(raw) : null;
        }
        if (scalar != null && scalar.reader() != null) {
            return scalar(scalar, scalar.reader(), leeway);
        }
        ValueReader container = leeway == Leeway.KEY ? null : container(type, leeway);
        if (container != null) {
            return container;
        }
        Dialect.Wrapper wrapper = mapper.dialect == null ? null : mapper.dialect.wrapperOf(raw);
        DeclaredType content = wrapper == null ? null : wrapper.content();
        if (wrapper == null || content == null) {
            throw new Mistake.Unreadable("A member cannot be read as " + raw.getTypeName()
                    + "; make it from what can be, or give the mapping a form or a rule to read it");
        }
        // A serializer has written the content, and no rule reaches into that.
        boolean isSerialized = handling.way() == Handling.Way.TRANSLATED;
        return new ValueReader.Made(
                isSerialized ? builtIn(content, leeway) : of(content, leeway),
                value -> wrapper.wrap(value, true),
                value -> wrapper.wrap(value, false));
    }

    private ScalarType treeRowOf(Class<?> tree) {
        PublicTypes types = mapper.publicTypes;
        ScalarWriter writer = (value, decimals) -> Objects.requireNonNull(types.slotOrNull(value));
        ScalarReader reader = types.readerOf(tree);
        JsonType type = JsonType.of(writer.toSlot(Objects.requireNonNull(reader.standIn()), 0));
        return ScalarType.of(tree, type, null, writer).readBy(reader);
    }

    private static ValueReader scalar(ScalarType type, ScalarReader reader, Leeway leeway) {
        boolean isNumber = type.jsonType() == JsonType.NUMBER || type.jsonType() == JsonType.INTEGER;
        if (leeway == Leeway.NUMBERS_AS_TEXT && !isNumber) {
            throw new Mistake(
                    "num reads a number or a list of them, not " + type.type().getName() + "; write get");
        }
        if (leeway == Leeway.KEY && type.jsonType() == JsonType.BOOLEAN) {
            Map<Object, Object> flags = Map.of("true", true, "false", false);
            Function<Object, @Nullable Object> ofText = key -> reader.function().apply(flags.getOrDefault(key, key));
            return ValueReader.Scalar.of(
                    type.readBy(new ScalarReader(reader.expected(), ofText, reader.standIn())), false);
        }
        return new ValueReader.Scalar(type, reader, isNumber && leeway != Leeway.NONE, Keywords.NONE);
    }

    private @Nullable ValueReader container(DeclaredType type, Leeway leeway) {
        Class<?> raw = type.raw();
        if (raw == Map.class && type.arguments().size() == 2) {
            ValueReader key = ofPresent(hashed(type.arguments().get(0)), Leeway.KEY);
            return new ValueReader.Entries(key, of(type.content(), leeway));
        }
        if (raw == Set.class) {
            return ValueReader.Many.setOf(of(hashed(type.content()), leeway));
        }
        if (raw != List.class && raw != Collection.class && raw != Iterable.class && !raw.isArray()) {
            return null;
        }
        ValueReader list = ValueReader.Many.listOf(of(type.content(), leeway));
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
            throw new Mistake("A URL in a set or as a key would look its host up; read it as a URI");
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
