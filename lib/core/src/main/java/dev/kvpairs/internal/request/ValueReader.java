package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Coercion;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a slot of a request is read as one declared type. {@link ValueReaders} finds the one for a type. */
@SuppressWarnings("ReferenceEquality") // Place.FAILED is one object.
public interface ValueReader {
    /**
     * The value of {@code slot}, which is null for a member that is absent. A fault of the value itself is thrown. Those
     * inside it are noted at their places, and the result is then {@link Place#FAILED}.
     */
    @Nullable
    Object read(@Nullable Object slot, Place at);

    /** What a {@code read} block gets in place of a value that has a fault. */
    @Nullable
    Object standIn();

    static Elements array(@Nullable Object slot) {
        return container(slot, Elements.class, "an array");
    }

    static Members object(@Nullable Object slot) {
        return container(slot, Members.class, "an object");
    }

    private static <C> C container(@Nullable Object slot, Class<C> kind, String expected) {
        Object opened = slot == null ? null : Slots.open(slot);
        if (!kind.isInstance(opened)) {
            throw Fault.reading(expected, opened == null ? "nothing" : Slots.describe(opened));
        }
        return kind.cast(opened);
    }

    /** A scalar or a tree. If it {@code takesText}, a number may also come as text that a strict {@code num} takes. */
    record Scalar(ScalarReader reader, boolean takesText) implements ValueReader {
        @Override
        public Object read(@Nullable Object slot, Place at) {
            boolean isText = takesText && slot != null && Slots.isString(slot);
            return reader.read(isText ? Coercion.strictNumber(String.valueOf(slot)) : slot);
        }

        @Override
        public @Nullable Object standIn() {
            return reader.standIn();
        }
    }

    /** A value that may be absent or null. */
    record OrNull(ValueReader present) implements ValueReader {
        @Override
        public @Nullable Object read(@Nullable Object slot, Place at) {
            return slot == null || slot instanceof Null ? null : present.read(slot, at);
        }

        @Override
        public @Nullable Object standIn() {
            return present.standIn();
        }
    }

    /** A list or, if it {@code isSet}, a set. An element that repeats another is then a fault, or it would be lost. */
    record Many(ValueReader element, boolean isSet) implements ValueReader {
        @Override
        public Object read(@Nullable Object slot, Place at) {
            Elements array = array(slot);
            Collection<@Nullable Object> all = isSet ? new LinkedHashSet<>() : new ArrayList<>(array.size());
            boolean isSound = true;
            for (int i = 0; i < array.size() && (isSound || !at.findings().isFull()); i++) {
                Place place = at.element(i);
                Object value = place.read(element, array.slot(i));
                if (value != Place.FAILED && !all.add(value)) {
                    value = place.fail("must not repeat an earlier element");
                }
                isSound &= value != Place.FAILED;
            }
            if (!isSound) {
                return Place.FAILED;
            }
            return all instanceof Set<?> set
                    ? Collections.unmodifiableSet(set)
                    : Collections.unmodifiableList((List<?>) all);
        }

        @Override
        public Object standIn() {
            return isSet ? Set.of() : List.of();
        }
    }

    /** A map. Two keys that are read as the same are a fault, or one member would be lost. */
    record Entries(ValueReader key, ValueReader value) implements ValueReader {
        @Override
        public Object read(@Nullable Object slot, Place at) {
            Members object = object(slot);
            Map<@Nullable Object, @Nullable Object> all = new LinkedHashMap<>();
            boolean isSound = true;
            for (int i = 0; i < object.size() && (isSound || !at.findings().isFull()); i++) {
                Place place = at.member(object.key(i));
                Object name = place.read(key, object.key(i));
                Object content = name == Place.FAILED ? name : place.read(value, object.slot(i));
                int size = all.size();
                if (content != Place.FAILED) {
                    all.put(name, content);
                    content = all.size() > size ? content : place.fail("must not repeat an earlier key");
                }
                isSound &= content != Place.FAILED;
            }
            return isSound ? Collections.unmodifiableMap(all) : Place.FAILED;
        }

        @Override
        public Object standIn() {
            return Map.of();
        }
    }

    /**
     * A value that is made from what {@code source} reads, as an array is from a list. If {@code make} throws {@code
     * IllegalArgumentException}, as a constructor's check does, that is a fault of the value.
     */
    record Made(ValueReader source, UnaryOperator<Object> make, UnaryOperator<Object> makeStandIn)
            implements ValueReader {
        @Override
        public @Nullable Object read(@Nullable Object slot, Place at) {
            Object content = source.read(slot, at);
            try {
                return content == null || content == Place.FAILED ? content : make.apply(content);
            } catch (IllegalArgumentException refusal) {
                return at.fail("is not a valid value");
            }
        }

        @Override
        public @Nullable Object standIn() {
            Object content = source.standIn();
            return content == null ? null : makeStandIn.apply(content);
        }
    }
}
