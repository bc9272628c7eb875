package dev.kvpairs.internal.map;

import dev.kvpairs.internal.scalar.TimePrinter;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What a user has set on a mapping.
 *
 * @param timeDecimals how many decimals a time of day gets, or {@link TimePrinter#AS_NEEDED}
 */
public record Options(
        boolean lenient,
        boolean convertRecords,
        boolean allowUnknown,
        int timeDecimals,
        boolean sharedEnums,
        List<Rule> rules,
        Map<Class<?>, ReadRule> readRules,
        Unmapper unmapper) {

    public boolean hasRuleFor(Class<?> type) {
        return rules.stream().anyMatch(rule -> rule.type().isAssignableFrom(type));
    }

    /** Whether a class is bound to a view or to a form. */
    public boolean hasBindings() {
        return rules.stream().anyMatch(rule -> rule.view() != null)
                || readRules.values().stream().anyMatch(rule -> !(rule instanceof ReadRule.FromScalar));
    }

    public Options withMoreRules(List<Rule> more) {
        List<Rule> all = Stream.concat(rules.stream(), more.stream()).toList();
        return new Options(lenient, convertRecords, allowUnknown, timeDecimals, sharedEnums, all, readRules, unmapper);
    }

    /** The options that write a value as a request would send it, so with only the rules that also read. */
    public Options asInRequests() {
        List<Rule> inverses = readRules.values().stream()
                .flatMap(rule -> rule instanceof ReadRule.FromScalar both ? Stream.of(both.inverse()) : Stream.empty())
                .toList();
        return new Options(false, false, false, TimePrinter.AS_NEEDED, sharedEnums, inverses, readRules, unmapper);
    }
}
