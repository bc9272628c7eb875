package dev.kvpairs.internal.jackson;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import dev.kvpairs.ToJson;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for null, emptiness and type ids that the readers and writers for Jackson 2 and 3 share. */
public final class Trees {
    /** The types of tree that a property may be declared as. {@code JsonValue} is last, as every tree is one. */
    public static final List<Class<? extends JsonValue>> TYPES = List.of(
            JsonObject.class,
            JsonArray.class,
            JsonString.class,
            JsonNumber.class,
            JsonBoolean.class,
            JsonNull.class,
            JsonValue.class);

    private Trees() {}

    /**
     * The tree in a {@link Carrier} or in a {@link ToJson} of ours, such as a problem, or else {@code value} itself.
     */
    static JsonValue in(Object value) {
        if (value instanceof Carrier carrier) {
            return carrier.tree();
        }
        return value instanceof ToJson holder ? holder.toJson() : (JsonValue) value;
    }

    /** Returns {@code tree} as {@code type}, which may be {@link Carrier}, or null if the tree is of another type. */
    static <T> @Nullable T as(Class<T> type, JsonValue tree) {
        Object value = type == Carrier.class ? new Carrier(tree) : tree;
        return type.isInstance(value) ? type.cast(value) : null;
    }

    /** A JSON null is {@link JsonNull} in a property whose {@code type} can hold that. */
    static <T> @Nullable T nullOf(Class<T> type) {
        return as(type, JsonNull.INSTANCE);
    }

    static boolean isEmpty(JsonValue tree) {
        return tree instanceof JsonObject object ? object.size() == 0 : tree instanceof JsonArray a && a.size() == 0;
    }

    /** The tree's public class. Users store type ids, and the private classes behind {@link JsonNumber} may change. */
    static Class<?> classForTypeId(JsonValue tree) {
        return TYPES.stream().filter(type -> type.isInstance(tree)).findFirst().orElseThrow();
    }

    /**
     * Whether {@code value} needs a type id under polymorphic typing. JSON shows which kind of tree it is, so a
     * property that is declared as a tree needs none. The exceptions are places where Jackson's own reader will ask for
     * an id, and trees that look like an id with a value.
     */
    static boolean needsTypeId(Object value, @Nullable String declaredTypeId, boolean atRoot) {
        return !(value instanceof JsonValue tree) || atRoot || !isTypeId(declaredTypeId) || wrappedIn(tree) != null;
    }

    static JsonValue withoutTypeId(JsonValue tree) {
        JsonValue wrapped = wrappedIn(tree);
        return wrapped == null ? tree : wrapped;
    }

    /**
     * If {@code tree} is {@code [id, value]} or <code>{id: value}</code> with one of our type ids, returns the value.
     */
    private static @Nullable JsonValue wrappedIn(JsonValue tree) {
        if (tree instanceof JsonArray pair && pair.size() == 2 && pair.get(0) instanceof JsonString id) {
            return isTypeId(id.asString()) ? pair.get(1) : null;
        }
        if (tree instanceof JsonObject object && object.size() == 1) {
            Map.Entry<String, JsonValue> only =
                    object.asMap().entrySet().iterator().next();
            return isTypeId(only.getKey()) ? only.getValue() : null;
        }
        return null;
    }

    private static boolean isTypeId(@Nullable String id) {
        return TYPES.stream().anyMatch(type -> type.getName().equals(id));
    }
}
