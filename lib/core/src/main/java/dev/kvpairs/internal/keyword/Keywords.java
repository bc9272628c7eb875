package dev.kvpairs.internal.keyword;

import dev.kvpairs.internal.fault.Mistake;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.tree.Slots;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords of one value, with those of its elements. Immutable. */
public final class Keywords {
    public static final Keywords NONE = new Keywords(List.of(), List.of(), null);

    public final List<Term> terms;

    /** The user's own objects, which only a mapper can make JSON of. */
    public final List<Object> examples;

    private final @Nullable Keywords items;

    /** The terms that are enforced. Counts come first, so that a text that is too long is never searched. */
    private final List<Term> checks;

    private Keywords(List<Term> terms, List<Object> examples, @Nullable Keywords items) {
        this.terms = terms;
        this.examples = examples;
        this.items = items;
        this.checks = terms.stream()
                .filter(term -> term.type() != null)
                .sorted(Comparator.comparing(term -> term.holdsForCount() == null))
                .toList();
    }

    public static Keywords of(Term term) {
        return new Keywords(List.of(term), List.of(), null);
    }

    public static Keywords ofExample(Object example) {
        return new Keywords(List.of(), List.of(example), null);
    }

    public static Keywords ofItems(Keywords items) {
        return new Keywords(List.of(), List.of(), items);
    }

    public Keywords and(Keywords more) {
        for (Term term : more.terms) {
            if (find(term.name()) != null) {
                throw new Mistake(term.name() + " is given twice");
            }
        }
        return new Keywords(
                Stream.concat(terms.stream(), more.terms.stream()).toList(),
                Stream.concat(examples.stream(), more.examples.stream()).toList(),
                more.items == null ? items : items().and(more.items));
    }

    /** These keywords with one that the type itself sets. Where both name one bound, the tighter of them stays. */
    public Keywords within(Term ofType) {
        Term given = find(ofType.name());
        if (given != null && ofType.type() == JsonType.NUMBER && ofType.holds().test(given.value())) {
            return this;
        }
        return new Keywords(Stream.concat(termsBut(ofType), Stream.of(ofType)).toList(), examples, items);
    }

    /** These keywords without {@code term}, at every depth. */
    public Keywords without(Term term) {
        return new Keywords(termsBut(term).toList(), examples, items == null ? null : items.without(term));
    }

    private Stream<Term> termsBut(Term other) {
        return terms.stream().filter(term -> !term.name().equals(other.name()));
    }

    private @Nullable Term find(String name) {
        return terms.stream().filter(term -> term.name().equals(name)).findAny().orElse(null);
    }

    public boolean hasItems() {
        return items != null;
    }

    public Keywords items() {
        return items == null ? NONE : items;
    }

    public Keywords withoutItems() {
        return new Keywords(terms, examples, null);
    }

    public boolean isEmpty() {
        return terms.isEmpty() && examples.isEmpty() && items == null;
    }

    /** Whether any is enforced on the value itself. */
    public boolean judges() {
        return !checks.isEmpty();
    }

    /** The detail of the first keyword that {@code slot} itself breaks, or null. Its elements are not judged. */
    public @Nullable String breachBy(Object slot) {
        if (checks.isEmpty()) {
            return null;
        }
        JsonType type = JsonType.of(slot);
        Object opened = Slots.open(slot);
        for (int i = 0; i < checks.size(); i++) {
            Term term = checks.get(i);
            if (term.type() == type && !term.holds().test(opened)) {
                return term.detail();
            }
        }
        return null;
    }

    /** As {@link #breachBy}, for an array of this {@code size} whose slot takes work to get, and is seldom needed. */
    public @Nullable String breachByArray(int size, Supplier<Object> slot) {
        for (Term term : checks) {
            IntPredicate holdsForCount = term.holdsForCount();
            if (term.type() == JsonType.ARRAY
                    && !(holdsForCount != null
                            ? holdsForCount.test(size)
                            : size < 2 || term.holds().test(slot.get()))) {
                return term.detail();
            }
        }
        return null;
    }
}
