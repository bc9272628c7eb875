package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.google.gson.annotations.Expose;
import dev.kvpairs.internal.beans.NoJsonbBean;
import dev.kvpairs.internal.beans.Tripwire;
import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.jackson.Carrier;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.tree.Container;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.write.Style;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON object. Members keep the order in which they were written; equality ignores it. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public final class JsonObject implements JsonValue {
    /** The members, or the text that a view has written of them. */
    @Expose
    final Container slot;

    JsonObject(Container slot) {
        this.slot = slot;
    }

    @SuppressWarnings("UnusedMethod")
    private JsonObject() {
        this(Members.EMPTY);
        Tripwire.refuseHollowInstance();
    }

    /** An empty builder with {@link Mapping#getDefault}. */
    public static Builder builder() {
        return builder(Mapping.getDefault());
    }

    /** An empty builder that maps and coerces values with {@code mapping}. */
    public static Builder builder(Mapping mapping) {
        Mapper mapper = Objects.requireNonNull(mapping, "mapping").mapper;
        return new Builder(new OpenContainer(mapper, true), mapper.outermostGroup);
    }

    /** A builder with {@link Mapping#getDefault} that starts with these members. */
    public Builder toBuilder() {
        Builder builder = builder();
        builder.container.putAll(members());
        return builder;
    }

    /** The value of {@code key}: null if the member is absent, and {@link JsonNull} if it is there as null. */
    public @Nullable JsonValue get(String key) {
        Object value = members().slotOf(key);
        return value == null ? null : Values.of(value);
    }

    /** The number of members. */
    public int size() {
        return members().size();
    }

    /** A read-only view of the members, in order. */
    public Map<String, JsonValue> asMap() {
        return new MemberView(members());
    }

    @Override
    public JsonObject asObject() {
        return this;
    }

    @Override
    public JsonObject withoutNulls() {
        return JsonValue.super.withoutNulls().asObject();
    }

    private Members members() {
        return slot instanceof Members members ? members : (Members) Slots.open(slot);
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
        return other instanceof JsonObject that && members().equals(that.members());
    }

    @Override
    public int hashCode() {
        return members().hashCode();
    }

    @Override
    public String toString() {
        return Values.toString(this, Style.COMPACT);
    }

    /**
     * Builds an object on one thread. A repeated key keeps its first place and its last value.
     *
     * <p>A value that cannot be mapped or coerced throws a {@link JsonException} from the call that adds it, and leaves
     * the builder as it was. The overloads for primitives do what those for {@code Object} do, without boxing.
     */
    public static final class Builder extends BaseBuilder {
        Builder(OpenContainer container, int group) {
            super(container, group);
        }

        /** Adds a member: {@code value} as the mapping gives it, coerced by the group in force. */
        public Builder put(String key, @Nullable Object value) {
            container.put(group, key, value);
            return this;
        }

        public Builder put(String key, int value) {
            container.put(group, key, value);
            return this;
        }

        public Builder put(String key, long value) {
            container.put(group, key, value);
            return this;
        }

        public Builder put(String key, double value) {
            container.put(group, key, value);
            return this;
        }

        public Builder put(String key, float value) {
            container.putMapped(group, key, value);
            return this;
        }

        public Builder put(String key, boolean value) {
            container.put(group, key, value);
            return this;
        }

        public Builder put(String key, char value) {
            container.putMapped(group, key, value);
            return this;
        }

        /**
         * Puts every entry or, if one fails, none. Keys are written as {@link Mapping#str} gives them, and two that
         * come out the same are an error.
         */
        public Builder putAll(Map<?, ? extends @Nullable Object> entries) {
            container.putAll(group, entries);
            return this;
        }

        /** Puts every member or, if one fails, none. */
        public Builder putAll(JsonObject members) {
            return putAll(members.asMap());
        }

        /** Removes the member {@code key}, if there is one. */
        public Builder remove(String key) {
            container.contents().remove(key);
            return this;
        }

        /** Adds a member as {@link Mapping#num} gives it. */
        public Builder num(String key, @Nullable Object value) {
            container.put(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        public Builder num(String key, int value) {
            container.put(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        public Builder num(String key, long value) {
            container.put(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        public Builder num(String key, double value) {
            container.put(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        public Builder num(String key, float value) {
            container.putMapped(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        public Builder num(String key, char value) {
            container.putMapped(Group.nest(group, Group.NUM), key, value);
            return this;
        }

        /** Adds a member as {@link Mapping#str} gives it. */
        public Builder str(String key, @Nullable Object value) {
            container.put(Group.nest(group, Group.STR), key, value);
            return this;
        }

        /** Adds a member as {@link Mapping#bool} gives it. */
        public Builder bool(String key, @Nullable Object value) {
            container.put(Group.nest(group, Group.BOOL), key, value);
            return this;
        }

        public Builder bool(String key, boolean value) {
            container.put(Group.nest(group, Group.BOOL), key, value);
            return this;
        }

        /** A group whose members are all numbers. */
        public Builder num(Consumer<Builder> group) {
            return inGroup(Group.NUM, this, group);
        }

        /** A group whose members are all strings. */
        public Builder str(Consumer<Builder> group) {
            return inGroup(Group.STR, this, group);
        }

        /** A group whose members are all booleans. */
        public Builder bool(Consumer<Builder> group) {
            return inGroup(Group.BOOL, this, group);
        }

        /** A group that leaves out each member that is null or an empty {@code Optional}, before coercion. */
        public Builder withoutNulls(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_NULLS, this, group);
        }

        /** As {@link #withoutNulls}, and it also leaves out {@code ""}, {@code []} and <code>{}</code>. */
        public Builder withoutEmpty(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_EMPTY, this, group);
        }

        /**
         * Adds a nested object, whose errors name their whole path. It starts with no group in force, an exception
         * adds none of it, and its builder must not be used after {@code block}.
         */
        public Builder obj(String key, Consumer<Builder> block) {
            fill(startObject(key), block);
            return this;
        }

        /** As {@link #obj}, for a nested array. */
        public Builder arr(String key, Consumer<JsonArray.Builder> block) {
            fill(startArray(key), block);
            return this;
        }

        /** Adds an array with an object for each of {@code items}. */
        public <T extends @Nullable Object> Builder objects(
                String key, Iterable<? extends T> items, BiConsumer<Builder, T> block) {
            return arr(key, array -> array.objects(items, block));
        }

        /** The object so far. Nothing done to the builder later changes it. */
        @Override
        public JsonObject build() {
            return new JsonObject(container.contents().toMembers());
        }
    }
}
