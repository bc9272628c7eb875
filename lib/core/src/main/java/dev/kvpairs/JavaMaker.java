package dev.kvpairs;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Walks a tree and makes plain Java objects of it, passing them through the user's filters, innermost first. */
record JavaMaker(
        @Nullable Function<Map<String, Object>, ? extends @Nullable Object> objectFilter,
        Map<String, Function<Object, ? extends Optional<?>>> singleKeyFilters,
        Map<String, Function<List<Object>, ? extends @Nullable Object>> thaws) {

    @Nullable
    Object make(Object slot) {
        if (slot instanceof JsonObject object) {
            return filter(members(object));
        }
        if (slot instanceof JsonArray array) {
            String tag = array.tag();
            return tag == null ? elements(array) : thaw(tag, elements(array));
        }
        if (Slot.comparable(slot) instanceof JsonNumber number) {
            return number(number);
        }
        if (slot instanceof JsonBoolean flag) {
            return flag.asBoolean();
        }
        return slot instanceof String ? slot : null;
    }

    private Map<String, Object> members(JsonObject object) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (int i = 0; i < object.size(); i++) {
            try {
                members.put(object.key(i), make(object.slot(i)));
            } catch (JsonException e) {
                throw e.under(object.key(i));
            }
        }
        return members;
    }

    private List<Object> elements(JsonArray array) {
        List<Object> elements = new ArrayList<>(array.size());
        for (int i = 0; i < array.size(); i++) {
            try {
                elements.add(make(array.slot(i)));
            } catch (JsonException e) {
                throw e.under(i);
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
            throw JsonDataException.reading("a tag that Mapping.Builder.tag has registered", "another");
        }
        try {
            return thaw.apply(values);
        } catch (RuntimeException e) {
            JsonException refused = JsonDataException.reading("values that the tag can thaw", "others");
            refused.initCause(e);
            throw refused;
        }
    }

    /** An integer is a number written without fraction and exponent. */
    private static Number number(JsonNumber number) {
        if (number instanceof FixedNumber fixed) {
            return fixed.scale == 0 ? Long.valueOf(fixed.unscaled) : fixed.asBigDecimal();
        }
        if (!number.toString().chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
            return number.asBigDecimal();
        }
        BigInteger integer = number.asBigInteger();
        return integer.bitLength() < Long.SIZE ? Long.valueOf(integer.longValue()) : integer;
    }
}
