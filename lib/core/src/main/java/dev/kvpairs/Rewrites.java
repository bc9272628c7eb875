package dev.kvpairs;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Trees derived from trees. None is deeper than what it is made from. */
final class Rewrites {
    private Rewrites() {}

    /** RFC 7396. A null {@code target} is an absent member. */
    static JsonValue mergePatch(@Nullable JsonValue target, JsonValue patch) {
        if (!(patch instanceof JsonObject changes)) {
            return patch;
        }
        JsonObject original = target instanceof JsonObject object ? object : JsonObject.EMPTY;
        MemberBuilder merged = original.toBuilder();
        for (int i = 0; i < changes.size(); i++) {
            String key = changes.key(i);
            JsonValue change = Slot.toValue(changes.slot(i));
            if (change.isNull()) {
                merged.delete(key);
            } else {
                merged.accept(key, Slot.of(mergePatch(original.get(key), change)));
            }
        }
        return merged.build();
    }

    /** {@code object} with its own members in order. Their values stay as they are. */
    static JsonObject sorted(JsonObject object, Comparator<String> keyOrder) {
        Integer[] order = new Integer[object.size()];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(object::key, keyOrder));
        Object[] members = new Object[2 * order.length];
        for (int i = 0; i < order.length; i++) {
            members[2 * i] = object.key(order[i]);
            members[2 * i + 1] = object.slot(order[i]);
        }
        return new JsonObject(members, order.length, object.depth);
    }

    static Object withoutNulls(Object slot) {
        if (slot instanceof JsonObject object) {
            MemberBuilder kept = new MemberBuilder();
            for (int i = 0; i < object.size(); i++) {
                if (!(object.slot(i) instanceof JsonNull)) {
                    kept.accept(object.key(i), withoutNulls(object.slot(i)));
                }
            }
            return kept.build();
        }
        if (slot instanceof JsonArray array) {
            ElementBuilder elements = new ElementBuilder();
            for (int i = 0; i < array.size(); i++) {
                elements.accept(null, withoutNulls(array.slot(i)));
            }
            return elements.buildTagged(array.tag());
        }
        return slot;
    }
}
