package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.number.FixedNumber;
import dev.kvpairs.internal.number.Numeral;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a tree and makes plain Java objects of it, passing them through the user's filters, innermost first. */
public record Unmapper(
        @Nullable Function<Map<String, Object>, ? extends @Nullable Object> objectFilter,
        Map<String, Function<Object, ? extends Optional<?>>> singleKeyFilters,
        Map<String, Function<List<Object>, ? extends @Nullable Object>> thaws) {

    public @Nullable Object make(Object value) {
        Object slot = Slots.open(value);
        if (slot instanceof Members object) {
            return filter(members(object));
        }
        if (slot instanceof Elements array) {
            String tag = array.tag();
            return tag == null ? elements(array) : thaw(tag, elements(array));
        }
        if (slot instanceof Numeral number) {
            return number(number);
        }
        return slot instanceof Null ? null : slot;
    }

    private Map<String, Object> members(Members object) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < object.size(); i++) {
            try {
                members.put(object.key(i), make(object.slot(i)));
            } catch (RuntimeException e) {
                throw Fault.of(e).under(object.key(i));
            }
        }
        return members;
    }

    private List<Object> elements(Elements array) {
        List<Object> elements = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            try {
                elements.add(make(array.slot(i)));
            } catch (RuntimeException e) {
                throw Fault.of(e).under(i);
            }
        }
        return elements;
    }

    private @Nullable Object filter(Map<String, Object> members) {
        if (members.size() == 1) {
            Map.Entry<String, Object> only = members.entrySet().iterator().next();
            Function<Object, ? extends Optional<?>> filter = singleKeyFilters.get(only.getKey());
            Optional<?> replacement = filter == null ? Optional.empty() : filter.apply(only.getValue());
            if (replacement.isPresent()) {
                return replacement.get();
            }
        }
        return objectFilter == null ? members : objectFilter.apply(members);
    }

    private @Nullable Object thaw(String tag, List<Object> values) {
        Function<List<Object>, ? extends @Nullable Object> thaw = thaws.get(tag);
        if (thaw == null) {
            throw Fault.reading("a tag that Mapping.Builder.tag has registered", "another");
        }
        try {
            return thaw.apply(values);
        } catch (RuntimeException e) {
            throw Fault.reading("values that the tag can thaw", "others").causedBy(e);
        }
    }

    private static Number number(Numeral number) {
        if (!number.isInteger()) {
            return number.asBigDecimal();
        }
        if (number instanceof FixedNumber fixed) {
            return fixed.unscaled;
        }
        BigInteger integer = number.asBigInteger();
        return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
    }
}
