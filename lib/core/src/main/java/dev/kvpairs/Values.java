package dev.kvpairs;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.PublicTypes;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.write.Encoder;
import dev.kvpairs.internal.write.Style;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Goes between the public values and the slots that they wrap. */
final class Values implements PublicTypes {
    static final PublicTypes TYPES = new Values();

    private Values() {}

    static JsonValue of(Object slot) {
        if (slot instanceof String text) {
            return new JsonString(text);
        }
        if (slot instanceof Container container) {
            return container.isObject() ? new JsonObject(container) : new JsonArray(container);
        }
        if (slot instanceof Numeral number) {
            return JsonNumber.of(number);
        }
        if (slot instanceof Boolean flag) {
            return JsonBoolean.of(flag);
        }
        return slot instanceof Null ? JsonNull.INSTANCE : of(Slots.open(slot));
    }

    static Object slotOf(JsonValue value) {
        return Objects.requireNonNull(TYPES.slotOrNull(value), "value");
    }

    @Override
    public @Nullable Object slotOrNull(Object value) {
        if (value instanceof JsonObject object) {
            return object.slot;
        }
        if (value instanceof JsonArray array) {
            return array.slot;
        }
        if (value instanceof JsonString string) {
            return string.asString();
        }
        if (value instanceof JsonNumber number) {
            return number.value;
        }
        if (value instanceof JsonBoolean flag) {
            return flag.asBoolean();
        }
        return value instanceof JsonNull ? Null.INSTANCE : null;
    }

    @Override
    public boolean isTree(Class<?> type) {
        return JsonValue.class.isAssignableFrom(type);
    }

    @Override
    public ScalarReader readerOf(Class<?> tree) {
        Object sample = sampleOf(tree);
        String expected = tree == JsonValue.class ? "a value" : Slots.describe(sample);
        return new ScalarReader(expected, slot -> tree.isInstance(of(slot)) ? of(slot) : null, of(sample));
    }

    @Override
    public boolean areMembersOfTree(Map<?, ?> entries) {
        return entries instanceof MemberView;
    }

    @Override
    public boolean isToJson(Class<?> type) {
        return ToJson.class.isAssignableFrom(type);
    }

    @Override
    public Object toJson(Object value) {
        return ((ToJson) value).toJson();
    }

    @Override
    public RuntimeException toPublic(Fault fault) {
        return Faults.toPublic(fault);
    }

    static String toString(JsonValue value, Style style) {
        try {
            return Encoder.toString(slotOf(value), style);
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    static byte[] toBytes(JsonValue value, Style style) {
        try {
            return Encoder.toBytes(slotOf(value), style);
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    static void write(JsonValue value, Style style, OutputStream out) throws IOException {
        try {
            Encoder.write(slotOf(value), style, out);
        } catch (Fault fault) {
            throw Faults.toPublic(fault);
        }
    }

    /** What {@code reader} makes of the value at {@code pointer}, which its errors then name. */
    static <T> T readAt(JsonValue root, String pointer, String expected, Function<JsonValue, T> reader) {
        JsonValue found = root.at(pointer);
        if (found == null) {
            throw Faults.toPublic(Fault.reading(expected, "nothing").underPointer(pointer));
        }
        try {
            return reader.apply(found);
        } catch (JsonException e) {
            throw e.underPointer(pointer);
        }
    }

    /** The kind of value that {@code type} holds, for messages. */
    static String describe(Class<? extends JsonValue> type) {
        return Slots.describe(sampleOf(type));
    }

    private static Object sampleOf(Class<?> type) {
        for (Object sample : List.of(Members.EMPTY, Elements.EMPTY, "", false, Null.INSTANCE)) {
            if (type.isInstance(of(sample))) {
                return sample;
            }
        }
        return BigDecimal.ZERO;
    }
}
