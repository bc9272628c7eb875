package dev.kvpairs.internal.view;

import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Times;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the schema says of a mapped value. The same is checked as the value is written, so the schema never lies.
 *
 * @param constants the only strings that it may be, if there are any
 * @param content the shape of its elements or of its members' values, if that is known
 */
record Shape(
        Set<Kind> kinds,
        @Nullable String format,
        Set<String> constants,
        @Nullable Shape content) {
    /** The types of JSON Schema, in the order in which a schema lists them. */
    enum Kind {
        STRING,
        INTEGER,
        NUMBER,
        BOOLEAN,
        ARRAY,
        OBJECT,
        NULL;

        String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final Shape ANY = of(Kind.STRING, Kind.NUMBER, Kind.BOOLEAN, Kind.ARRAY, Kind.OBJECT, Kind.NULL);

    /** Not a format in JSON Schema, which has a keyword for it. */
    static final String BASE64 = "base64";

    static Shape of(Kind first, Kind... more) {
        return new Shape(EnumSet.of(first, more), null, Set.of(), null);
    }

    Shape inFormat(String name) {
        return new Shape(kinds, name, constants, content);
    }

    Shape holding(Shape inner) {
        return new Shape(kinds, format, constants, inner.equals(ANY) ? null : inner);
    }

    Shape or(Kind other) {
        Set<Kind> wider = EnumSet.copyOf(kinds);
        wider.add(other);
        return new Shape(wider, format, constants, content);
    }

    static Fault undeclaredNull() {
        return Fault.building(
                "a value",
                "a null that the view does not declare",
                "put a member in nullable or withoutNulls; filter out an element");
    }

    void check(Object slot) {
        if (!allows(slot)) {
            throw slot instanceof Null ? undeclaredNull() : mismatch(Slots.describe(slot));
        }
        if (slot instanceof String text && !allowsText(text)) {
            throw mismatch(constants.isEmpty() ? "a year outside 0 to 9999" : "another constant");
        }
        if (content != null && Slots.isContainer(slot)) {
            content.checkEachIn(Slots.open(slot));
        }
    }

    private Fault mismatch(String found) {
        return Fault.building(
                "what the view's schema says (" + toSchema() + ")", found, "mend the value, or its declared type");
    }

    private boolean allows(Object slot) {
        if (slot instanceof String) {
            return kinds.contains(Kind.STRING);
        }
        if (slot instanceof Container container) {
            return kinds.contains(container.isObject() ? Kind.OBJECT : Kind.ARRAY);
        }
        if (slot instanceof Boolean || slot instanceof Null) {
            return kinds.contains(slot instanceof Null ? Kind.NULL : Kind.BOOLEAN);
        }
        return kinds.contains(Kind.NUMBER) || (kinds.contains(Kind.INTEGER) && isInteger(Slots.open(slot)));
    }

    private static boolean isInteger(Object number) {
        return number instanceof FixedNumber fixed
                ? fixed.scale == 0
                : number.toString().chars().allMatch(c -> c == '-' || Character.isDigit(c));
    }

    private boolean allowsText(String text) {
        if (format != null && format.startsWith("date")) {
            return Times.hasFourDigitYear(text);
        }
        return constants.isEmpty() || constants.contains(text);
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

    JsonObject toSchema() {
        JsonObject.Builder schema = JsonObject.builder(Mapping.STRICT);
        if (!equals(ANY)) {
            List<String> names = kinds.stream().map(Kind::keyword).toList();
            schema.put("type", names.size() == 1 ? names.get(0) : names);
        }
        if (format != null) {
            schema.put(format.equals(BASE64) ? "contentEncoding" : "format", format);
        }
        if (!constants.isEmpty()) {
            schema.arr("enum", all -> {
                all.addAll(constants);
                if (kinds.contains(Kind.NULL)) {
                    all.add(JsonNull.INSTANCE);
                }
            });
        }
        if (content != null) {
            schema.put(kinds.contains(Kind.ARRAY) ? "items" : "additionalProperties", content.toSchema());
        }
        return schema.build();
    }
}
