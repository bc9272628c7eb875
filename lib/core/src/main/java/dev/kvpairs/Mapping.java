package dev.kvpairs;

import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.bridge.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * The rules that turn your objects into a tree. Immutable and thread-safe.
 *
 * <p>With no set-up it takes null, {@code Optional} and its primitive kin, booleans, the JDK's numbers, {@code
 * CharSequence}, {@code Character}, enums, {@code UUID}, {@code URI}, dates and times, arrays, {@code Iterable}, {@code
 * Map}, {@link JsonValue} and {@link ToJson}. Anything else, and a cycle, throws {@link JsonDataException}.
 */
public final class Mapping {
    /** The default: a value that is not clearly of the group's type is an error. */
    public static final Mapping STRICT = new Mapping(false, null);

    /** Coerces as Perl's JSON::Types does. Warnings go to the {@code System.Logger} named {@code dev.kvpairs}. */
    public static final Mapping LENIENT = new Mapping(true, null);

    static {
        Bridge.install(new CoreBridge());
    }

    /** Whether strings, booleans and boxed primitives become just themselves, so that builders may skip the mapping. */
    final boolean keepsScalars = true;

    private final boolean lenient;
    private final TreeMaker maker;

    /** This mapping with the DSL's dialect, made on first use. Threads may race to make it. */
    private @Nullable Mapping taught;

    private Mapping(boolean lenient, @Nullable Dialect dialect) {
        this.lenient = lenient;
        this.maker = new TreeMaker(this, lenient, dialect);
    }

    /** {@code value} as a tree. */
    public JsonValue toJson(@Nullable Object value) {
        return Slot.toValue(maker.slot(value, Coercion.NONE));
    }

    /** {@code value} as a tree whose scalars are numbers. Text keeps every digit, and null stays null. */
    public JsonValue num(@Nullable Object value) {
        return Slot.toValue(maker.slot(value, Coercion.NUM));
    }

    /** {@code value} as a tree whose scalars are strings. Null stays null. */
    public JsonValue str(@Nullable Object value) {
        return Slot.toValue(maker.slot(value, Coercion.STR));
    }

    /** {@code value} as a tree whose scalars are booleans. Null and zero are false. */
    public JsonValue bool(@Nullable Object value) {
        return Slot.toValue(maker.slot(value, Coercion.BOOL));
    }

    @Nullable
    Object slotOrNull(@Nullable Object value, Coercion coercion) {
        return maker.slotOrNull(value, coercion);
    }

    String key(@Nullable Object key) {
        return maker.key(key);
    }

    Mapping taught(Dialect dialect) {
        Mapping known = taught;
        if (known == null) {
            known = new Mapping(lenient, dialect);
            taught = known;
        }
        return known;
    }
}
