package dev.kvpairs.internal.keyword;

import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.pattern.Automaton;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.tree.Elements;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One keyword with its value, and the one check of it that views and forms share.
 *
 * @param value the slot that the schema shows
 * @param type the type of the values that it judges, or null if it only describes
 * @param holdsForCount the check of a keyword that needs only the length of a string or the size of an array
 * @param detail what a client is told of a value that breaks it
 */
public record Term(
        String name,
        Object value,
        @Nullable JsonType type,
        @Nullable IntPredicate holdsForCount,
        Predicate<Object> holds,
        String detail) {

    public static final Term UNIQUE_ITEMS = new Term(
            "uniqueItems",
            true,
            JsonType.ARRAY,
            null,
            array -> !SlotOrder.hasRepeats((Elements) array),
            "must not repeat an element");

    public static Term describing(String name, Object value) {
        return new Term(name, value, null, null, slot -> true, "");
    }

    public static Term minLength(int min) {
        return counting("minLength", min, JsonType.STRING, count -> count >= min, "at least", "character");
    }

    public static Term maxLength(int max) {
        return counting("maxLength", max, JsonType.STRING, count -> count <= max, "at most", "character");
    }

    public static Term minItems(int min) {
        return counting("minItems", min, JsonType.ARRAY, count -> count >= min, "at least", "element");
    }

    public static Term maxItems(int max) {
        return counting("maxItems", max, JsonType.ARRAY, count -> count <= max, "at most", "element");
    }

    public static Term pattern(String source) {
        Automaton pattern = Automaton.of(source);
        Predicate<Object> holds = text -> pattern.isFoundIn((String) text);
        return new Term("pattern", source, JsonType.STRING, null, holds, "must match the pattern " + source);
    }

    public static Term minimum(Numeral bound) {
        return numeric("minimum", bound, number -> number.compareWith(bound) >= 0, "at least");
    }

    public static Term maximum(Numeral bound) {
        return numeric("maximum", bound, number -> number.compareWith(bound) <= 0, "at most");
    }

    public static Term exclusiveMinimum(Numeral bound) {
        return numeric("exclusiveMinimum", bound, number -> number.compareWith(bound) > 0, "greater than");
    }

    public static Term exclusiveMaximum(Numeral bound) {
        return numeric("exclusiveMaximum", bound, number -> number.compareWith(bound) < 0, "less than");
    }

    public static Term multipleOf(Numeral step) {
        if (step.compareWith(Numeral.of(0)) <= 0) {
            throw new Mistake("multipleOf must be greater than 0, not " + step);
        }
        return numeric("multipleOf", step, number -> number.isMultipleOf(step), "a multiple of");
    }

    private static Term numeric(String name, Numeral bound, Predicate<Numeral> holds, String relation) {
        String detail = "must be " + relation + " " + bound;
        return new Term(name, bound, JsonType.NUMBER, null, number -> holds.test((Numeral) number), detail);
    }

    private static Term counting(
            String name, int bound, JsonType type, IntPredicate holds, String relation, String unit) {
        if (bound < 0) {
            throw new Mistake(name + " must be at least 0, not " + bound);
        }
        String detail = "must have " + relation + " " + bound + " " + unit + (bound == 1 ? "" : "s");
        return new Term(name, Numeral.of(bound), type, holds, slot -> holds.test(countOf(slot)), detail);
    }

    private static int countOf(Object slot) {
        return slot instanceof String text ? text.codePointCount(0, text.length()) : ((Elements) slot).size();
    }
}
