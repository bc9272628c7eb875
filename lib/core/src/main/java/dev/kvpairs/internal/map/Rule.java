package dev.kvpairs.internal.map;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A user's rule for writing one type and its subtypes.
 *
 * @param wire the scalar class that the function gives, if the user has named it
 * @param view the view that the type is bound to, which writes it in place of the function
 */
public record Rule(
        Class<?> type,
        Function<Object, ? extends @Nullable Object> function,
        @Nullable Class<?> wire,
        @Nullable View view) {

    /** What this package knows of a view. */
    public interface View {
        /** The object for {@code value}, which is met while {@code outer} is mapping. */
        Object slotOf(Object value, Mapper outer);
    }

    public Rule(Class<?> type, Function<Object, ? extends @Nullable Object> function) {
        this(type, function, null, null);
    }

    public static Rule binding(Class<?> type, View view) {
        return new Rule(DeclaredType.boxed(type), Function.identity(), null, view);
    }

    public Rule giving(Class<?> scalar) {
        return new Rule(type, function, DeclaredType.boxed(scalar), null);
    }
    /** What the rule of a tag gives: the makings of a tagged array. */
    public record Tagged(String tag, List<? extends @Nullable Object> values) {}

    @SuppressWarnings("unchecked") // It is applied only to instances of the type.
    public static <T> Rule of(Class<T> type, Function<? super T, ? extends @Nullable Object> function) {
        // Kotlin's Int::class.java is the primitive class, which has no instances.
        return new Rule(DeclaredType.boxed(type), value -> function.apply((T) value));
    }

    /** The last of {@code rules} that applies to {@code type}, and that no more specific one covers. */
    static @Nullable Rule find(List<Rule> rules, Class<?> type) {
        List<Rule> fitting =
                rules.stream().filter(rule -> rule.type.isAssignableFrom(type)).toList();
        for (int i = fitting.size() - 1; i >= 0; i--) {
            if (fitting.stream().noneMatch(fitting.get(i)::isMoreGeneralThan)) {
                return fitting.get(i);
            }
        }
        return null;
    }

    private boolean isMoreGeneralThan(Rule other) {
        return type != other.type && type.isAssignableFrom(other.type);
    }
}
