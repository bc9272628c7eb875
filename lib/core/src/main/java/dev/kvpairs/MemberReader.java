package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.DeclaredType;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.ObjectReading;
import dev.kvpairs.internal.request.ValueReader;
import dev.kvpairs.internal.request.ValueReaders;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of a request, and collects every fault. A read that fails gives the block a harmless stand-in, such
 * as {@code ""}, 0 or an empty list, and {@link #read} then throws instead of returning. So a block only makes a value,
 * and has no side effects.
 *
 * <p>A {@code type} is any that the default mapping writes as one scalar, such as {@code String}, a number, an enum,
 * {@code UUID} or a {@code java.time} type, or one that it has a form or a rule to read, or an array of these, or a
 * kind of {@link JsonValue}. Any other throws {@code IllegalArgumentException}.
 */
@SuppressWarnings("unchecked") // Each conversion gives its own class, and each block its own result.
public final class MemberReader {
    final ObjectReading object;

    private MemberReader(ObjectReading object) {
        this.object = object;
    }

    /**
     * What {@code block} makes of the object {@code body}.
     *
     * @throws JsonDataException with the first 100 {@link JsonDataException#faults}, also in place of whatever the
     *     block throws after one
     */
    public static <R extends @Nullable Object> R read(JsonValue body, Function<MemberReader, ? extends R> block) {
        Findings findings = new Findings();
        Object made = Faults.guarded(
                () -> ObjectReading.read(Values.slotOf(body), Mapping.getDefault().mapper, findings, opening(block)));
        if (!findings.all().isEmpty()) {
            throw JsonDataException.ofAll(findings);
        }
        return as(made);
    }

    /** The member {@code key}, which must be there. It is not coerced. */
    public <T> T get(String key, Class<T> type) {
        return as(object.get(key, readerOf(type)));
    }

    /** As {@link #get}, or null if the member is absent or null. */
    public <T> @Nullable T getOrNull(String key, Class<T> type) {
        return (T) object.get(key, new ValueReader.OrNull(readerOf(type)));
    }

    /** The elements of the array {@code key}, none of which may be null. */
    public <T> List<T> list(String key, Class<T> type) {
        return Collections.unmodifiableList(as(object.get(key, ValueReader.Many.listOf(readerOf(type)))));
    }

    /** As {@link #list}, or null if the member is absent or null. */
    public <T> @Nullable List<T> listOrNull(String key, Class<T> type) {
        List<T> all = (List<T>) object.get(key, new ValueReader.OrNull(ValueReader.Many.listOf(readerOf(type))));
        return all == null ? null : Collections.unmodifiableList(all);
    }

    /** As {@link #get}, and it also takes a number that was sent as text, as a strict {@code num} does. */
    public <T extends Number> T num(String key, Class<T> type) {
        return as(object.get(key, numberReaderOf(type)));
    }

    /** As {@link #num}, or null if the member is absent or null. */
    public <T extends Number> @Nullable T numOrNull(String key, Class<T> type) {
        return (T) object.get(key, new ValueReader.OrNull(numberReaderOf(type)));
    }

    /** Whether the member was sent, even as null. */
    public boolean has(String key) {
        return object.has(key);
    }

    /** What {@code block} makes of the object {@code key}. A block that throws after a fault stands in as null. */
    public <R extends @Nullable Object> R obj(String key, Function<MemberReader, ? extends R> block) {
        return as(object.obj(key, false, opening(block)));
    }

    /** As {@link #obj}, or null if the member is absent or null. */
    public <R extends @Nullable Object> @Nullable R objOrNull(String key, Function<MemberReader, ? extends R> block) {
        return (R) object.obj(key, true, opening(block));
    }

    /** What {@code block} makes of each object in the array {@code key}. */
    public <R extends @Nullable Object> List<R> objects(String key, Function<MemberReader, ? extends R> block) {
        return as(object.objects(key, false, opening(block)));
    }

    /** As {@link #objects}, or null if the member is absent or null. */
    public <R extends @Nullable Object> @Nullable List<R> objectsOrNull(
            String key, Function<MemberReader, ? extends R> block) {
        return (List<R>) object.objects(key, true, opening(block));
    }

    /** Notes a fault of your own, unless the member has one already. The client sees {@code detail}. */
    public void reject(String key, String detail) {
        object.reject(key, Objects.requireNonNull(detail, "detail"));
    }

    /** Notes a fault for each member of this object that the block has not asked for when it ends. */
    public void rejectUnknown() {
        object.rejectUnknown();
    }

    private static Function<ObjectReading, @Nullable Object> opening(
            Function<MemberReader, ? extends @Nullable Object> block) {
        Objects.requireNonNull(block, "block");
        return inner -> block.apply(new MemberReader(inner));
    }

    private ValueReader readerOf(Class<?> type) {
        return type.isEnum()
                        && object.mapper.dialect != null
                        && !object.mapper.options.readRules().containsKey(type)
                ? byEitherName(type)
                : ValueReaders.of(DeclaredType.of(type), ValueReaders.Leeway.NONE, object.mapper);
    }

    private ValueReader numberReaderOf(Class<?> type) {
        return ValueReaders.of(DeclaredType.of(type), ValueReaders.Leeway.NUMBERS_AS_TEXT, object.mapper);
    }

    /** Java code is promised an enum by its constants' own names, even where the mapping writes serial names. */
    private ValueReader byEitherName(Class<?> type) {
        ScalarType plain = ScalarType.ofEnum(type, Enum::name);
        ScalarReader byName = Objects.requireNonNull(plain.reader());
        ScalarType written = ValueReaders.enumRowOf(type, object.mapper);
        ScalarReader asWritten = written == null ? null : written.reader();
        Function<Object, @Nullable Object> either = slot -> {
            try {
                return byName.read(slot);
            } catch (Fault otherName) {
                return (asWritten == null ? byName : asWritten).read(slot);
            }
        };
        return ValueReader.Scalar.of(
                plain.readBy(new ScalarReader(byName.expected(), either, byName.standIn())), false);
    }

    /** A null here stands in for something with a fault, and so never leaves {@link #read}. */
    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"})
    private static <T extends @Nullable Object> T as(@Nullable Object value) {
        return (T) value;
    }
}
