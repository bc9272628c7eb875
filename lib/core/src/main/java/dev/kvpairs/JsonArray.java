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
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Slots;
import dev.kvpairs.internal.write.Style;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A JSON array. */
@SuppressWarnings("serial") // Stored as a SerializedJson.
@NoJsonbBean
public final class JsonArray implements JsonValue, Iterable<JsonValue> {
    /** The elements, or the text that a view has written of them. */
    @Expose
    final Container slot;

    JsonArray(Container slot) {
        this.slot = slot;
    }

    @SuppressWarnings("UnusedMethod")
    private JsonArray() {
        this(Elements.EMPTY);
        Tripwire.refuseHollowInstance();
    }

    /** An empty builder with {@link Mapping#getDefault}. */
    public static Builder builder() {
        return builder(Mapping.getDefault());
    }

    /** An empty builder that maps and coerces values with {@code mapping}. */
    public static Builder builder(Mapping mapping) {
        Mapper mapper = Objects.requireNonNull(mapping, "mapping").mapper;
        return new Builder(new OpenContainer(mapper, false), mapper.outermostGroup);
    }

    /**
     * The element at {@code index}.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public JsonValue get(int index) {
        Elements elements = elements();
        return Values.of(elements.slot(Objects.checkIndex(index, elements.size())));
    }

    /** The number of elements. */
    public int size() {
        return elements().size();
    }

    /** A read-only view of the elements. */
    public List<JsonValue> asList() {
        return new ElementView();
    }

    /** The {@code Point} of {@code ("Point")[1,2]}, an extension that needs {@code allowTags}. Null for plain JSON. */
    public @Nullable String tag() {
        return slot instanceof Elements elements ? elements.tag() : null;
    }

    @Override
    public Iterator<JsonValue> iterator() {
        return new Cursor(elements());
    }

    @Override
    public JsonArray asArray() {
        return this;
    }

    @Override
    public JsonArray withoutNulls() {
        return JsonValue.super.withoutNulls().asArray();
    }

    private Elements elements() {
        return slot instanceof Elements elements ? elements : (Elements) Slots.open(slot);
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
        return other instanceof JsonArray that && elements().equals(that.elements());
    }

    @Override
    public int hashCode() {
        return elements().hashCode();
    }

    @Override
    public String toString() {
        return Values.toString(this, Style.COMPACT);
    }

    private static final class Cursor implements Iterator<JsonValue> {
        private final Elements elements;
        private int next;

        Cursor(Elements elements) {
            this.elements = elements;
        }

        @Override
        public boolean hasNext() {
            return next < elements.size();
        }

        @Override
        public JsonValue next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return Values.of(elements.slot(next++));
        }
    }

    private final class ElementView extends AbstractList<JsonValue> implements RandomAccess {
        @Override
        public JsonValue get(int index) {
            return JsonArray.this.get(index);
        }

        @Override
        public int size() {
            return JsonArray.this.size();
        }
    }

    /**
     * Builds an array on one thread.
     *
     * <p>A value that cannot be mapped or coerced throws a {@link JsonException} from the call that adds it, and leaves
     * the builder as it was. The overloads for primitives do what the one for {@code Object} does, without boxing.
     */
    public static final class Builder extends BaseBuilder {
        Builder(OpenContainer container, int group) {
            super(container, group);
        }

        /** Adds {@code value} as the mapping gives it, coerced by the group in force. */
        public Builder add(@Nullable Object value) {
            container.put(group, null, value);
            return this;
        }

        public Builder add(int value) {
            container.put(group, null, value);
            return this;
        }

        public Builder add(long value) {
            container.put(group, null, value);
            return this;
        }

        public Builder add(double value) {
            container.put(group, null, value);
            return this;
        }

        public Builder add(float value) {
            container.putMapped(group, null, value);
            return this;
        }

        public Builder add(boolean value) {
            container.put(group, null, value);
            return this;
        }

        public Builder add(char value) {
            container.putMapped(group, null, value);
            return this;
        }

        /** Adds every one of {@code values} or, if one fails, none. */
        public Builder addAll(Iterable<? extends @Nullable Object> values) {
            container.addAll(group, values);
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

        /** Adds a nested object: see {@link JsonObject.Builder#obj}. */
        public Builder obj(Consumer<JsonObject.Builder> block) {
            fill(startObject(null), block);
            return this;
        }

        /** As {@link #obj}, for a nested array. */
        public Builder arr(Consumer<Builder> block) {
            fill(startArray(null), block);
            return this;
        }

        /** Adds an object for each of {@code items}. */
        public <T extends @Nullable Object> Builder objects(
                Iterable<? extends T> items, BiConsumer<JsonObject.Builder, T> block) {
            for (T item : items) {
                obj(object -> block.accept(object, item));
            }
            return this;
        }

        /** The array so far. Nothing done to the builder later changes it. */
        @Override
        public JsonArray build() {
            return new JsonArray(container.contents().toElements());
        }
    }
}
