package dev.kvpairs;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.kvpairs.internal.jackson.Carrier;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON array. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
public final class JsonArray implements JsonValue, Iterable<JsonValue> {
    static final JsonArray EMPTY = new JsonArray(new Object[0], 0, 1, null);

    /** One {@link Slot} for each element. Items past the elements may belong to a builder. */
    final Object[] slots;

    private final int size;
    final int depth;
    private final @Nullable String tag;

    JsonArray(Object[] slots, int size, int depth, @Nullable String tag) {
        this.slots = slots;
        this.size = size;
        this.depth = depth;
        this.tag = tag;
    }

    /** An empty builder with {@link Mapping#getDefault}. */
    public static Builder builder() {
        return new Builder(Mapping.getDefault().sharedPlace);
    }

    /** An empty builder that maps and coerces values with {@code mapping}. */
    public static Builder builder(Mapping mapping) {
        return new Builder(Objects.requireNonNull(mapping, "mapping").sharedPlace);
    }

    /**
     * The element at {@code index}.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public JsonValue get(int index) {
        return Slot.toValue(slots[Objects.checkIndex(index, size)]);
    }

    /** The number of elements. */
    public int size() {
        return size;
    }

    /** A read-only view of the elements. */
    public List<JsonValue> asList() {
        return new ElementView();
    }

    /** The {@code Point} of {@code ("Point")[1,2]}, an extension that needs {@code allowTags}. Null for plain JSON. */
    public @Nullable String tag() {
        return tag;
    }

    @Override
    public Iterator<JsonValue> iterator() {
        return new Elements();
    }

    @Override
    public JsonArray asArray() {
        return this;
    }

    @Override
    public JsonArray withoutNulls() {
        return (JsonArray) Rewrites.withoutNulls(this);
    }

    Object slot(int index) {
        return slots[index];
    }

    @JsonCreator
    private static JsonArray fromJackson(Carrier carrier) {
        return carrier.tree().asType(JsonArray.class);
    }

    private Object writeReplace() {
        return new SerializedJson(this);
    }

    private void readObject(ObjectInputStream unused) throws InvalidObjectException {
        throw SerializedJson.required();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof JsonArray that) || size != that.size || !Objects.equals(tag, that.tag)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            if (!Slot.comparable(slots[i]).equals(Slot.comparable(that.slots[i]))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 1 + Objects.hashCode(tag);
        for (int i = 0; i < size; i++) {
            hash = 31 * hash + Slot.comparable(slots[i]).hashCode();
        }
        return hash;
    }

    @Override
    public String toString() {
        return Encoder.toString(this, Style.COMPACT);
    }

    private final class Elements implements Iterator<JsonValue> {
        private int next;

        @Override
        public boolean hasNext() {
            return next < size;
        }

        @Override
        public JsonValue next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return Slot.toValue(slots[next++]);
        }
    }

    private final class ElementView extends AbstractList<JsonValue> implements RandomAccess {
        @Override
        public JsonValue get(int index) {
            return JsonArray.this.get(index);
        }

        @Override
        public int size() {
            return size;
        }
    }

    /**
     * Builds an array on one thread.
     *
     * <p>A value that cannot be mapped or coerced throws a {@link JsonException} from the call that adds it, and leaves
     * the builder as it was. The overloads for primitives do what the one for {@code Object} does, without boxing.
     */
    public static final class Builder extends ElementBuilder {
        Builder(Place place) {
            super(place);
        }

        /** Adds {@code value} as the mapping gives it, coerced by the group in force. */
        public Builder add(@Nullable Object value) {
            return value != null && isReady(value) ? append(value) : map(value);
        }

        public Builder add(int value) {
            return keeps(Group.NUM) ? append(JsonNumber.of(value)) : map(value);
        }

        public Builder add(long value) {
            return keeps(Group.NUM) ? append(JsonNumber.of(value)) : map(value);
        }

        public Builder add(double value) {
            return keeps(Group.NUM) && Double.isFinite(value) ? append(FloatingNumber.ofDouble(value)) : map(value);
        }

        public Builder add(float value) {
            return keeps(Group.NUM) && Float.isFinite(value) ? append(FloatingNumber.ofFloat(value)) : map(value);
        }

        public Builder add(boolean value) {
            return keeps(Group.BOOL) ? append(JsonBoolean.of(value)) : map(value);
        }

        public Builder add(char value) {
            return map(value);
        }

        /** Adds every one of {@code values} or, if one fails, none. */
        public Builder addAll(Iterable<? extends @Nullable Object> values) {
            addAllMapped(values);
            return this;
        }

        /** A group whose elements are all numbers. */
        public Builder num(Consumer<Builder> group) {
            return inGroup(Group.NUM, this, group);
        }

        /** A group whose elements are all strings. */
        public Builder str(Consumer<Builder> group) {
            return inGroup(Group.STR, this, group);
        }

        /** A group whose elements are all booleans. */
        public Builder bool(Consumer<Builder> group) {
            return inGroup(Group.BOOL, this, group);
        }

        /** A group that leaves out each element that is null or an empty {@code Optional}, before coercion. */
        public Builder withoutNulls(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_NULLS, this, group);
        }

        /** As {@link #withoutNulls}, and it also leaves out {@code ""}, {@code []} and <code>{}</code>. */
        public Builder withoutEmpty(Consumer<Builder> group) {
            return inGroup(Group.WITHOUT_EMPTY, this, group);
        }

        /** The array so far. Nothing done to the builder later changes it. */
        @Override
        public JsonArray build() {
            return super.build();
        }

        private Builder append(Object scalar) {
            addScalar(scalar);
            return this;
        }

        private Builder map(@Nullable Object value) {
            addMapped(value);
            return this;
        }
    }
}
