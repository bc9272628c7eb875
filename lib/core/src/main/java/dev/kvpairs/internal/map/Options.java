package dev.kvpairs.internal.map;

import dev.kvpairs.internal.scalar.TimePrinter;
import java.util.List;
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
        List<Rule> rules,
        Unmapper unmapper) {

    public boolean hasRuleFor(Class<?> type) {
        return rules.stream().anyMatch(rule -> rule.type().isAssignableFrom(type));
    }

    public Options withMoreRules(List<Rule> more) {
        List<Rule> all = Stream.concat(rules.stream(), more.stream()).toList();
        return new Options(lenient, convertRecords, allowUnknown, timeDecimals, all, unmapper);
    }
}
