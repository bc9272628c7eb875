package dev.kvpairs.internal.scalar;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one class whose instances are a JSON scalar: its schema, how it is written and how it is read.
 *
 * @param format the schema's format, which every value that a view writes must have
 * @param constants the only strings that it is written as, if it is an enum
 * @param reader null for a class that cannot be made from JSON
 * @param isLastResort whether {@code allowUnknown} and lenient coercion take the class for an unknown one
 */
public record ScalarType(
        Class<?> type,
        JsonType jsonType,
        @Nullable String format,
        Set<String> constants,
        ScalarWriter writer,
        @Nullable ScalarReader reader,
        boolean isLastResort) {

    /** The format of bytes as text. JSON Schema has a keyword of its own for it, {@code contentEncoding}. */
    public static final String BASE64 = "base64";

    public static ScalarType of(Class<?> type, JsonType jsonType, @Nullable String format, ScalarWriter writer) {
        return new ScalarType(type, jsonType, format, Set.of(), writer, null, false);
    }

    /** An enum whose constants are written and read as what {@code naming} gives. */
    public static ScalarType ofEnum(Class<?> type, Function<Enum<?>, String> naming) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(constant -> naming.apply((Enum<?>) constant))
                .toList();
        ScalarWriter writer = new DirectWriters.ConstantNames(type, names);
        Set<String> constants = Collections.unmodifiableSet(new LinkedHashSet<>(names));
        return new ScalarType(type, JsonType.STRING, null, constants, writer, readerOfEnum(type, naming), false);
    }

    public static ScalarReader readerOfEnum(Class<?> type, Function<Enum<?>, String> naming) {
        Map<String, Object> byName = new LinkedHashMap<>();
        for (Object constant : type.getEnumConstants()) {
            byName.put(naming.apply((Enum<?>) constant), constant);
        }
        Object first = byName.values().stream().findFirst().orElse(null);
        return ScalarReaders.TEXT.then("one of " + String.join(", ", byName.keySet()), byName::get, first);
    }

    public ScalarType readBy(@Nullable ScalarReader other) {
        return new ScalarType(type, jsonType, format, constants, writer, other, isLastResort);
    }

    public ScalarType withFormat(@Nullable String other) {
        return new ScalarType(type, jsonType, other, constants, writer, reader, isLastResort);
    }

    ScalarType asLastResort() {
        return new ScalarType(type, jsonType, format, constants, writer, reader, true);
    }

    /** The entry of a class that is written and read by way of this one, as Kotlin's {@code Uuid} is by Java's. */
    public <T> ScalarType twin(Class<T> twin, Function<T, Object> toThis, Function<Object, ? extends T> fromThis) {
        ScalarWriter twinWriter = (value, decimals) -> writer.toSlot(toThis.apply(twin.cast(value)), decimals);
        return of(twin, jsonType, format, twinWriter).readBy(reader == null ? null : reader.map(fromThis));
    }
}
