package dev.kvpairs.internal.schema;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.scalar.TimePrinter;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the schema says of a value. A view checks the same as it writes a mapped value, so the schema never lies.
 *
 * @param constants the only strings that it may be, if there are any
 * @param content the schema of its elements or of its members' values, if anything is known of them
 * @param target the component that describes it, unless it is null
 * @param keys what the keys of a request's map must be, if anything
 */
public record ValueSchema(
        Set<JsonType> types,
        @Nullable String format,
        Set<String> constants,
        @Nullable ValueSchema content,
        @Nullable Target target,
        Keywords keywords,
        @Nullable ValueSchema keys) {

    /**
     * A component that is referred to.
     *
     * @param isAlone whether it goes by its own dialect alone, and not by that of the view around it
     */
    public record Target(Component component, JsonType type, boolean isAlone) {}

    public static final ValueSchema ANY =
            of(JsonType.STRING, JsonType.NUMBER, JsonType.BOOLEAN, JsonType.ARRAY, JsonType.OBJECT, JsonType.NULL);

    public static ValueSchema of(JsonType first, JsonType... more) {
        return new ValueSchema(EnumSet.of(first, more), null, Set.of(), null, null, Keywords.NONE, null);
    }

    public static ValueSchema of(ScalarType scalar, Mapper mapper) {
        return scalar.constants().isEmpty()
                ? new ValueSchema(
                        EnumSet.of(scalar.jsonType()), scalar.format(), Set.of(), null, null, Keywords.NONE, null)
                : ofEnum(scalar.type(), scalar.constants(), mapper);
    }

    public static ValueSchema ofEnum(Class<?> type, Set<String> names, Mapper mapper) {
        Target shared =
                mapper.options.sharedEnums() ? new Target(new SharedEnum(type, names), JsonType.STRING, false) : null;
        return new ValueSchema(EnumSet.of(JsonType.STRING), null, names, null, shared, Keywords.NONE, null);
    }

    public static ValueSchema ofObject(Component component, boolean isAlone) {
        Target target = new Target(component, JsonType.OBJECT, isAlone);
        return new ValueSchema(EnumSet.of(JsonType.OBJECT), null, Set.of(), null, target, Keywords.NONE, null);
    }

    public ValueSchema holding(ValueSchema inner) {
        boolean saysNothing = inner.hasAnyType() && inner.content == null && inner.keywords.isEmpty();
        return new ValueSchema(types, format, constants, saysNothing ? null : inner, target, keywords, keys);
    }

    public ValueSchema keyedBy(@Nullable ValueSchema names) {
        return new ValueSchema(types, format, constants, content, target, keywords, names);
    }

    public ValueSchema or(JsonType other) {
        Set<JsonType> wider = EnumSet.copyOf(types);
        wider.add(other);
        return new ValueSchema(wider, format, constants, content, target, keywords, keys);
    }

    /** This schema with {@code given} as its keywords. It throws if one of them could never apply. */
    public ValueSchema with(Keywords given) {
        given.terms.forEach(term -> checkFits(term.name(), term.type()));
        ValueSchema inner = content;
        if (given.hasItems()) {
            checkFits("items", JsonType.ARRAY);
            inner = (content == null ? ANY : content).with(given.items());
        }
        return new ValueSchema(types, format, constants, inner, target, given, keys);
    }

    private void checkFits(String keyword, @Nullable JsonType judged) {
        if (judged != null
                && !types.contains(judged)
                && !(judged == JsonType.NUMBER && types.contains(JsonType.INTEGER))) {
            throw new Mistake(keyword + " is for the type " + judged.keyword() + ", and does not fit " + typeNames());
        }
    }

    boolean hasAnyType() {
        return types.containsAll(ANY.types);
    }

    List<String> typeNames() {
        return types.stream().map(JsonType::keyword).toList();
    }

    /** The view or form that describes this value or, at any depth, its content. Null if there is none. */
    public @Nullable Component objectInside() {
        if (target != null && target.type == JsonType.OBJECT) {
            return target.component;
        }
        return content == null ? null : content.objectInside();
    }

    public static Fault undeclaredNull() {
        return Fault.building(
                "a value",
                "a null that the view does not declare",
                "put a member in nullable or withoutNulls; filter out an element");
    }

    /** The fault of a view whose value breaks a keyword, as {@code breach} says. */
    public static Fault breaking(String breach) {
        return Fault.building("a value that meets the view's keywords", "one that " + breach, "mend the value");
    }

    /** Throws unless {@code slot}, which a mapper has made, meets this schema. */
    public void check(Object slot) {
        check(slot, false);
    }

    /** The slots that {@code toSlot} makes of the examples, but for those that it gives null for. */
    public List<Object> examples(Function<Object, @Nullable Object> toSlot) {
        List<Object> slots = new ArrayList<>();
        for (Object example : keywords.examples) {
            try {
                Object slot = toSlot.apply(example);
                if (slot != null) {
                    check(slot, true);
                    slots.add(slot);
                }
            } catch (Fault fault) {
                throw new Mistake("an example does not fit: " + fault.problem());
            }
        }
        return slots;
    }

    /** Throws if an example at any depth does not fit. One that only another mapping can write is judged with that. */
    public void checkExamples(Mapper mapper, int group) {
        examples(example -> {
            try {
                return mapper.slotOf(example, group);
            } catch (Fault unknownHere) {
                return null;
            }
        });
        if (content != null) {
            content.checkExamples(mapper, group);
        }
    }

    private void check(Object slot, boolean isExample) {
        JsonType type = JsonType.of(slot);
        if (!types.contains(type) && !(types.contains(JsonType.INTEGER) && isInteger(slot))) {
            throw type == JsonType.NULL ? undeclaredNull() : mismatch(Slots.describe(slot));
        }
        if (type == JsonType.OBJECT && target != null && !isExample) {
            throw mismatch("an object that the view " + target.component + " has not written");
        }
        String breach = keywords.breachBy(slot);
        if (breach != null) {
            throw breaking(breach);
        }
        if (type == JsonType.STRING) {
            checkText(slot);
        } else if (content != null && type == (types.contains(JsonType.ARRAY) ? JsonType.ARRAY : JsonType.OBJECT)) {
            content.checkEachIn(Slots.open(slot), isExample);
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

    private void checkEachIn(Object container, boolean isExample) {
        Members members = container instanceof Members object ? object : null;
        int size = members != null ? members.size() : ((Elements) container).size();
        for (int i = 0; i < size; i++) {
            try {
                check(members != null ? members.slot(i) : ((Elements) container).slot(i), isExample);
            } catch (Fault fault) {
                throw members != null ? fault.under(members.key(i)) : fault.under(i);
            }
        }
    }

    private Fault mismatch(String found) {
        String said = String.join(" or ", typeNames()) + (format == null ? "" : ", " + format);
        return Fault.building(
                "what the view's schema says (" + said + ")", found, "mend the value, or its declared type");
    }
}
