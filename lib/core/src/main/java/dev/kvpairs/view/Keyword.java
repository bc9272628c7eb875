package dev.kvpairs.view;

import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.keyword.Term;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Slots;
import java.util.Arrays;
import java.util.Objects;

/**
 * A keyword of JSON Schema, for a member of a view or of a form. It judges the member's JSON value, unless that is
 * null. A view throws on a value that breaks it, and a form reports a fault. {@link #example}, {@link #format} and
 * {@link #deprecated} only describe. A keyword that does not fit its member's type throws {@code
 * IllegalArgumentException}.
 */
public final class Keyword {
    private final Keywords keywords;

    private Keyword(Keywords keywords) {
        this.keywords = keywords;
    }

    /** A string has at least so many code points. */
    public static Keyword minLength(int min) {
        return of(Term.minLength(min));
    }

    /** A string has at most so many code points. */
    public static Keyword maxLength(int max) {
        return of(Term.maxLength(max));
    }

    /**
     * A string has a match of this ECMA-262 regular expression somewhere in it, so a whole match needs {@code ^} and
     * {@code $}. The search takes linear time. Back references are refused, and so is syntax that only Java has.
     */
    public static Keyword pattern(String regex) {
        return of(Term.pattern(regex));
    }

    /** A number is at least {@code bound}. All bounds are compared as decimals, so {@code 0.1} is one tenth. */
    public static Keyword minimum(Number bound) {
        return of(Term.minimum(decimalOf(bound)));
    }

    /** A number is at most {@code bound}. */
    public static Keyword maximum(Number bound) {
        return of(Term.maximum(decimalOf(bound)));
    }

    /** A number is greater than {@code bound}. */
    public static Keyword exclusiveMinimum(Number bound) {
        return of(Term.exclusiveMinimum(decimalOf(bound)));
    }

    /** A number is less than {@code bound}. */
    public static Keyword exclusiveMaximum(Number bound) {
        return of(Term.exclusiveMaximum(decimalOf(bound)));
    }

    /** A number is a whole multiple of {@code step}, which is greater than 0. */
    public static Keyword multipleOf(Number step) {
        return of(Term.multipleOf(decimalOf(step)));
    }

    /** An array has at least so many elements. */
    public static Keyword minItems(int min) {
        return of(Term.minItems(min));
    }

    /** An array has at most so many elements. */
    public static Keyword maxItems(int max) {
        return of(Term.maxItems(max));
    }

    /** No two elements of an array are equal as JSON, where {@code 1} equals {@code 1.0}. */
    public static Keyword uniqueItems() {
        return of(Term.UNIQUE_ITEMS);
    }

    /** Each element of an array has these {@code keywords}. */
    public static Keyword items(Keyword... keywords) {
        return new Keyword(Keywords.ofItems(all(keywords)));
    }

    /** Lists {@code value} under {@code examples}. It must have the member's type, and meet its other keywords. */
    public static Keyword example(Object value) {
        return new Keyword(Keywords.ofExample(Objects.requireNonNull(value, "value")));
    }

    /** Names a format, such as {@code email}. It is not checked. */
    public static Keyword format(String name) {
        return of(Term.describing("format", Objects.requireNonNull(name, "name")));
    }

    /** Marks the member as deprecated. */
    public static Keyword deprecated() {
        return of(Term.describing("deprecated", true));
    }

    static Keywords all(Keyword... keywords) {
        return Arrays.stream(keywords).map(each -> each.keywords).reduce(Keywords.NONE, Keywords::and);
    }

    private static Keyword of(Term term) {
        return new Keyword(Keywords.of(term));
    }

    private static Numeral decimalOf(Number number) {
        try {
            Mapper strict = Bridge.get().mapperOf(Mapping.STRICT);
            return (Numeral) Slots.open(strict.slotOf(Objects.requireNonNull(number, "number"), Group.NUM));
        } catch (Fault fault) {
            throw new Mistake("A bound must be a finite decimal, not " + number);
        }
    }
}
