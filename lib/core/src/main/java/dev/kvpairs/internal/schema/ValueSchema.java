package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.TimePrinter;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the schema says of a mapped value. The same is checked as the value is written, so the schema never lies.
 *
 * @param constants the only strings that it may be, if there are any
 * @param content the schema of its elements or of its members' values, if anything is known of them
 */
public record ValueSchema(
        Set<JsonType> types,
        @Nullable String format,
        Set<String> constants,
        @Nullable ValueSchema content) {
    public static final ValueSchema ANY =
            of(JsonType.STRING, JsonType.NUMBER, JsonType.BOOLEAN, JsonType.ARRAY, JsonType.OBJECT, JsonType.NULL);

    public static ValueSchema of(JsonType first, JsonType... more) {
        return new ValueSchema(EnumSet.of(first, more), null, Set.of(), null);
    }

    public static ValueSchema of(ScalarType scalar) {
        return new ValueSchema(EnumSet.of(scalar.jsonType()), scalar.format(), scalar.constants(), null);
    }

    public ValueSchema holding(ValueSchema inner) {
        return new ValueSchema(types, format, constants, inner.isAny() ? null : inner);
    }

    public ValueSchema or(JsonType other) {
        Set<JsonType> wider = EnumSet.copyOf(types);
        wider.add(other);
        return new ValueSchema(wider, format, constants, content);
    }

    /** This must not call a record's own {@code equals}, which on JDK 17 pins our class loader in a cache. */
    private boolean isAny() {
        return types.containsAll(ANY.types) && constants.isEmpty() && content == null && format == null;
    }

    public static Fault undeclaredNull() {
        return Fault.building(
                "a value",
                "a null that the view does not declare",
                "put a member in nullable or withoutNulls; filter out an element");
    }

    public void check(Object slot) {
        JsonType type = JsonType.of(slot);
        if (!types.contains(type) && !(types.contains(JsonType.INTEGER) && isInteger(slot))) {
            throw type == JsonType.NULL ? undeclaredNull() : mismatch(Slots.describe(slot));
        }
        if (type == JsonType.STRING) {
            checkText(slot);
        } else if (content != null && Slots.isContainer(slot)) {
            content.checkEachIn(Slots.open(slot));
        }
    }

    private static boolean isInteger(Object slot) {
        return Slots.open(slot) instanceof Numeral number && number.isInteger();
    }

    private void checkText(Object slot) {
        if (format != null && format.startsWith("date") && !TimePrinter.hasFourDigitYear(slot.toString())) {
            throw mismatch("a year outside 0 to 9999");
        }
        if (!constants.isEmpty() && !constants.contains(slot.toString())) {
            throw mismatch("another constant");
        }
    }

    private void checkEachIn(Object container) {
        Members members = container instanceof Members object ? object : null;
        int size = members != null ? members.size() : ((Elements) container).size();
        for (int i = 0; i < size; i++) {
            try {
                check(members != null ? members.slot(i) : ((Elements) container).slot(i));
            } catch (Fault fault) {
                throw members != null ? fault.under(members.key(i)) : fault.under(i);
            }
        }
    }

    private Fault mismatch(String found) {
        return Fault.building(
                "what the view's schema says (" + toJson() + ")", found, "mend the value, or its declared type");
    }

    public JsonObject toJson() {
        JsonObject.Builder schema = ObjectSchema.object();
        if (!isAny()) {
            List<String> names = types.stream().map(JsonType::keyword).toList();
            schema.put("type", names.size() == 1 ? names.get(0) : names);
        }
        if (format != null) {
            schema.put(format.equals(ScalarType.BASE64) ? "contentEncoding" : "format", format);
        }
        if (!constants.isEmpty()) {
            schema.arr("enum", all -> {
                all.addAll(constants);
                if (types.contains(JsonType.NULL)) {
                    all.add(JsonNull.INSTANCE);
                }
            });
        }
        if (content != null) {
            schema.put(types.contains(JsonType.ARRAY) ? "items" : "additionalProperties", content.toJson());
        }
        return schema.build();
    }
}
