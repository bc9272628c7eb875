package dev.kvpairs;

import dev.kvpairs.internal.request.Conversion;
import dev.kvpairs.internal.request.Conversions;
import dev.kvpairs.internal.request.Findings;
import dev.kvpairs.internal.request.OpenObject;
import dev.kvpairs.internal.request.Wanted;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of a request, and collects every fault. A read that fails gives the block a harmless stand-in, such
 * as {@code ""}, 0 or an empty list, and {@link #read} then throws instead of returning. So a block only makes a value,
 * and has no side effects.
 *
 * <p>A {@code type} is {@code String}, {@code Character}, {@code Boolean}, one of the JDK's numbers, an enum, {@code
 * UUID}, {@code URI}, a {@code java.time} type or a kind of {@link JsonValue}. Any other throws {@code
 * IllegalArgumentException}.
 */
@SuppressWarnings("unchecked") // Each conversion gives its own class, and each block its own result.
public final class MemberReader {
    final OpenObject object;

    private MemberReader(OpenObject object) {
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
        Object made = Faults.guarded(() -> OpenObject.read(Values.slotOf(body), findings, opening(block)));
        if (!findings.all().isEmpty()) {
            throw JsonDataException.ofAll(findings.all());
        }
        return as(made);
    }

    /** The member {@code key}, which must be there. It is not coerced. */
    public <T> T get(String key, Class<T> type) {
        return as(object.get(key, wanted(type, false)));
    }

    /** As {@link #get}, or null if the member is absent or null. */
    public <T> @Nullable T getOrNull(String key, Class<T> type) {
        return (T) object.get(key, wanted(type, true));
    }

    /** The elements of the array {@code key}, none of which may be null. */
    public <T> List<T> list(String key, Class<T> type) {
        return as(object.get(key, Wanted.listOf(wanted(type, false), false)));
    }

    /** As {@link #list}, or null if the member is absent or null. */
    public <T> @Nullable List<T> listOrNull(String key, Class<T> type) {
        return (List<T>) object.get(key, Wanted.listOf(wanted(type, false), true));
    }

    /** As {@link #get}, and it also takes a number that was sent as text, as a strict {@code num} does. */
    public <T extends Number> T num(String key, Class<T> type) {
        return as(object.get(key, coerced(wanted(type, false))));
    }

    /** As {@link #num}, or null if the member is absent or null. */
    public <T extends Number> @Nullable T numOrNull(String key, Class<T> type) {
        return (T) object.get(key, coerced(wanted(type, true)));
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
        return as(object.objects(key, opening(block)));
    }

    /** Notes a fault of your own, unless the member has one already. The client sees {@code detail}. */
    public void reject(String key, String detail) {
        object.reject(key, Objects.requireNonNull(detail, "detail"));
    }

    /** Notes a fault for each member of this object that the block has not asked for when it ends. */
    public void rejectUnknown() {
        object.rejectUnknown();
    }

    private static Function<OpenObject, @Nullable Object> opening(
            Function<MemberReader, ? extends @Nullable Object> block) {
        Objects.requireNonNull(block, "block");
        return inner -> block.apply(new MemberReader(inner));
    }

    private static Wanted wanted(Class<?> type, boolean isOptional) {
        return new Wanted(conversionOf(type), isOptional, null);
    }

    /** Strictly, whatever the default mapping is: a lenient one would make 0 of a client's mistake. */
    static Wanted coerced(Wanted wanted) {
        return wanted.coercedBy(Mapping.STRICT.mapper);
    }

    static Conversion conversionOf(Class<?> type) {
        Conversion known = JsonValue.class.isAssignableFrom(type)
                ? Values.conversionTo(type.asSubclass(JsonValue.class))
                : Conversions.of(
                        type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type);
        if (known == null) {
            throw new IllegalArgumentException("A member cannot be read as " + type.getTypeName()
                    + "; make it from what can be: text, a number, a list, or the members in obj");
        }
        return known;
    }

    /** A null here stands in for something with a fault, and so never leaves {@link #read}. */
    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"})
    private static <T extends @Nullable Object> T as(@Nullable Object value) {
        return (T) value;
    }
}
