package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.kvpairs.internal.jackson.Carrier;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON object. Members keep the order in which they were written; equality ignores it. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
public final class JsonObject implements JsonValue {
    static final JsonObject EMPTY = new JsonObject(new Object[0], 0, 1);

    /** Each key, followed by its {@link Slot}. Items past the members may belong to a builder. */
    final Object[] members;

    private final int size;
    final int depth;

    /** Made by the first look-up in a large object. Threads may race to make it. */
    private @Nullable KeyIndex index;

    JsonObject(Object[] members, int size, int depth) {
        this.members = members;
        this.size = size;
        this.depth = depth;
    }

    /** An empty builder with {@link Mapping#getDefault}. */
    public static Builder builder() {
        return new Builder(Mapping.getDefault().sharedPlace);
    }

    /** An empty builder that maps and coerces values with {@code mapping}. */
    public static Builder builder(Mapping mapping) {
        return new Builder(Objects.requireNonNull(mapping, "mapping").sharedPlace);
    }

    /** A builder with {@link Mapping#getDefault} that starts with these members. */
    public Builder toBuilder() {
        Builder builder = builder();
        builder.acceptAll(this);
        return builder;
    }

    /** The value of {@code key}: null if the member is absent, and {@link JsonNull} if it is there as null. */
    public @Nullable JsonValue get(String key) {
        Object slot = slotOf(key);
        return slot == null ? null : Slot.toValue(slot);
    }

    /** The number of members. */
    public int size() {
        return size;
    }

    /** A read-only view of the members, in order. */
    public Map<String, JsonValue> asMap() {
        return new MemberView(this);
    }

    @Override
    public JsonObject asObject() {
        return this;
    }

    @Override
    public JsonObject withoutNulls() {
        return (JsonObject) Rewrites.withoutNulls(this);
    }

    String key(int member) {
        return (String) members[2 * member];
    }

    Object slot(int member) {
        return members[2 * member + 1];
    }

    @Nullable
    Object slotOf(String key) {
        int at =
                2 * size <= KeyIndex.MAX_UNINDEXED_LENGTH ? KeyIndex.search(members, 2 * size, key) : index().find(key);
        return at < 0 ? null : members[at + 1];
    }

    private KeyIndex index() {
        KeyIndex known = index;
        if (known == null) {
            known = new KeyIndex(members, 2 * size);
            index = known;
        }
        return known;
    }

    @JsonCreator
    private static JsonObject fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonObject.class);
    }

    private Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof JsonObject that) || size != that.size) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            Object theirs = that.slotOf(key(i));
            if (theirs == null || !Slot.comparable(slot(i)).equals(Slot.comparable(theirs))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < size; i++) {
            hash += key(i).hashCode() ^ Slot.comparable(slot(i)).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return Encoder.toString(this, Style.COMPACT);
    }

    /**
     * Builds an object on one thread. A repeated key keeps its first place and its last value.
     *
     * <p>A value that cannot be mapped or coerced throws a {@link JsonException} from the call that adds it, and leaves
     * the builder as it was. The overloads for primitives do what those for {@code Object} do, without boxing.
     */
    public static final class Builder extends MemberBuilder {
        Builder(Place place) {
            super(place);
        }

        /** Adds a member: {@code value} as the mapping gives it, coerced by the group in force. */
        public Builder put(String key, @Nullable Object value) {
            return value != null && isReady(value) ? set(key, value) : map(key, value, coercion());
        }

        public Builder put(String key, int value) {
            return keeps(Group.NUM) ? set(key, JsonNumber.of(value)) : map(key, value, coercion());
        }

        public Builder put(String key, long value) {
            return keeps(Group.NUM) ? set(key, JsonNumber.of(value)) : map(key, value, coercion());
        }

        public Builder put(String key, double value) {
            boolean kept = keeps(Group.NUM) && Double.isFinite(value);
            return kept ? set(key, FloatingNumber.ofDouble(value)) : map(key, value, coercion());
        }

        public Builder put(String key, float value) {
            boolean kept = keeps(Group.NUM) && Float.isFinite(value);
            return kept ? set(key, FloatingNumber.ofFloat(value)) : map(key, value, coercion());
        }

        public Builder put(String key, boolean value) {
            return keeps(Group.BOOL) ? set(key, JsonBoolean.of(value)) : map(key, value, coercion());
        }

        public Builder put(String key, char value) {
            return map(key, value, coercion());
        }

        /**
         * Puts every entry or, if one fails, none. Keys are written as {@link Mapping#str} gives them, and two that
         * come out the same are an error.
         */
        public Builder putAll(Map<?, ? extends @Nullable Object> entries) {
            MemberBuilder mapped = new MemberBuilder();
            for (Map.Entry<?, ?> entry : entries.entrySet()) {
                String key = keyFor(entry.getKey(), entries);
                Object slot = slotFor(key, entry.getValue(), coercion());
                if (slot != null && !mapped.acceptNew(key, slot)) {
                    throw place.locate(TreeMaker.keysCollide().under(key));
                }
            }
            acceptAll(mapped.build());
            return this;
        }

        /** Puts every member or, if one fails, none. */
        public Builder putAll(JsonObject members) {
            return putAll(members.asMap());
        }

        /** Removes the member {@code key}, if there is one. */
        public Builder remove(String key) {
            delete(key);
            return this;
        }

        /** Adds a member as {@link Mapping#num} gives it. */
        public Builder num(String key, @Nullable Object value) {
            return value != null && isPlainDecimal(value) ? set(key, value) : map(key, value, Coercion.NUM);
        }

        public Builder num(String key, int value) {
            return keepsScalars() ? set(key, JsonNumber.of(value)) : map(key, value, Coercion.NUM);
        }

        public Builder num(String key, long value) {
            return keepsScalars() ? set(key, JsonNumber.of(value)) : map(key, value, Coercion.NUM);
        }

        public Builder num(String key, double value) {
            boolean kept = keepsScalars() && Double.isFinite(value);
            return kept ? set(key, FloatingNumber.ofDouble(value)) : map(key, value, Coercion.NUM);
        }

        public Builder num(String key, float value) {
            boolean kept = keepsScalars() && Float.isFinite(value);
            return kept ? set(key, FloatingNumber.ofFloat(value)) : map(key, value, Coercion.NUM);
        }

        public Builder num(String key, char value) {
            return map(key, value, Coercion.NUM);
        }

        /** A group whose members are all numbers. */
        public Builder num(Consumer<Builder> group) {
            return inGroup(Group.NUM, this, group);
        }

        /** Adds a member as {@link Mapping#str} gives it. */
        public Builder str(String key, @Nullable Object value) {
            boolean kept = value instanceof String text && !text.isEmpty() && keepsScalars();
            return kept && value != null ? set(key, value) : map(key, value, Coercion.STR);
        }

        /** A group whose members are all strings. */
        public Builder str(Consumer<Builder> group) {
            return inGroup(Group.STR, this, group);
        }

        /** Adds a member as {@link Mapping#bool} gives it. */
        public Builder bool(String key, @Nullable Object value) {
            return map(key, value, Coercion.BOOL);
        }

        public Builder bool(String key, boolean value) {
            return keepsScalars() ? set(key, JsonBoolean.of(value)) : map(key, value, Coercion.BOOL);
        }

        /** A group whose members are all booleans. */
        public Builder bool(Consumer<Builder> group) {
            return inGroup(Group.BOOL, this, group);
        }

        /** A group that leaves out each member whose value is null or an empty {@code Optional}, before coercion. */
        public Builder withoutNulls(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_NULLS, this, group);
        }

        /** As {@link #withoutNulls}, and it also leaves out {@code ""}, {@code []} and <code>{}</code>. */
        public Builder withoutEmpty(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_EMPTY, this, group);
        }

        /** The object so far. Nothing done to the builder later changes it. */
        @Override
        public JsonObject build() {
            return super.build();
        }

        private Builder set(String key, Object scalar) {
            setScalar(key, scalar);
            return this;
        }

        private Builder map(String key, @Nullable Object value, Coercion coercion) {
            Object slot = slotFor(requireKey(key), value, coercion);
            if (slot != null) {
                accept(key, slot);
            }
            return this;
        }

        private String keyFor(@Nullable Object key, Map<?, ?> owner) {
            try {
                return place.mapping.key(key, owner);
            } catch (JsonException e) {
                throw place.locate(e);
            }
        }
    }
}
