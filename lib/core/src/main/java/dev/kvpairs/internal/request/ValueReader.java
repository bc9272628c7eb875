package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.keyword.Term;
import dev.kvpairs.internal.map.Coercion;
import dev.kvpairs.internal.scalar.ScalarReader;
import dev.kvpairs.internal.scalar.ScalarType;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.Slots;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How a slot of a request is read as one declared type. {@link ValueReaders} finds the one for a type. A collection or
 * a map is new and may be changed, since it may be declared as a {@code MutableList}, or go into an entity.
 */
@SuppressWarnings("ReferenceEquality") // Place.FAILED is one object.
public interface ValueReader {
    /**
     * The value of {@code slot}, which is null for a member that is absent. A fault of the value itself is thrown.
     * Those inside it are noted at their places, and the result is then {@link Place#FAILED}.
     */
    @Nullable
    Object read(@Nullable Object slot, Place at);

    /** What a {@code read} block gets in place of a value that has a fault. */
    @Nullable
    Object standIn();

    /** This reader, enforcing {@code keywords} before any user's code sees the value. Objects have none to enforce. */
    default ValueReader judging(Keywords keywords) {
        return this;
    }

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
    record Scalar(ScalarType type, ScalarReader reader, boolean takesText, Keywords keywords) implements ValueReader {
        public static Scalar of(ScalarType type, boolean takesText) {
            return new Scalar(type, Objects.requireNonNull(type.reader()), takesText, Keywords.NONE);
        }

        @Override
        public Object read(@Nullable Object slot, Place at) {
            boolean isText = takesText && slot != null && Slots.isString(slot);
            Object meant = isText ? Coercion.strictNumber(String.valueOf(slot)) : slot;
            Object value = reader.read(meant);
            return keywords == Keywords.NONE || at.judge(Objects.requireNonNull(meant), keywords)
                    ? value
                    : Place.FAILED;
        }

        @Override
        public ValueReader judging(Keywords given) {
            return new Scalar(type, reader, takesText, given);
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
        public ValueReader judging(Keywords keywords) {
            return new OrNull(present.judging(keywords));
        }

        @Override
        public @Nullable Object standIn() {
            return present.standIn();
        }
    }

    /** A list or, if it {@code isSet}, a set. An element that repeats another is then a fault, or it would be lost. */
    record Many(ValueReader element, boolean isSet, Keywords keywords) implements ValueReader {
        private static final Keywords OF_SET = Keywords.of(Term.UNIQUE_ITEMS);

        public static Many listOf(ValueReader element) {
            return new Many(element, false, Keywords.NONE);
        }

        static Many setOf(ValueReader element) {
            return new Many(element, true, OF_SET);
        }

        @Override
        public Object read(@Nullable Object slot, Place at) {
            Elements array = array(slot);
            List<@Nullable Object> all = new ArrayList<>(array.size());
            boolean isSound = at.judge(array, keywords);
            for (int i = 0; i < array.size() && (isSound || !at.findings().isFull()); i++) {
                Object value = at.element(i).read(element, array.slot(i));
                all.add(value);
                isSound &= value != Place.FAILED;
            }
            return !isSound ? Place.FAILED : isSet ? toSet(all) : all;
        }

        /** Elements that differ as JSON may still be read as equal, as a UUID is in upper and in lower case. */
        private static Set<?> toSet(List<@Nullable Object> all) {
            HashCrowding crowding = HashCrowding.forSize(all.size());
            if (crowding != null) {
                all.forEach(crowding::note);
            }
            Set<@Nullable Object> set = new LinkedHashSet<>(all);
            if (set.size() < all.size()) {
                throw Fault.breaking(Term.UNIQUE_ITEMS.detail());
            }
            return set;
        }

        @Override
        public ValueReader judging(Keywords given) {
            Keywords own = isSet ? given.withoutItems().within(Term.UNIQUE_ITEMS) : given.withoutItems();
            return new Many(given.hasItems() ? element.judging(given.items()) : element, isSet, own);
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
            HashCrowding crowding = HashCrowding.forSize(object.size());
            boolean isSound = true;
            for (int i = 0; i < object.size() && (isSound || !at.findings().isFull()); i++) {
                Place place = at.member(object.key(i));
                Object name = place.read(key, object.key(i));
                Object content = name == Place.FAILED ? name : place.read(value, object.slot(i));
                int size = all.size();
                if (content != Place.FAILED) {
                    if (crowding != null) {
                        crowding.note(name);
                    }
                    all.put(name, content);
                    content = all.size() > size ? content : place.fail("must not repeat an earlier key");
                }
                isSound &= content != Place.FAILED;
            }
            return isSound ? all : Place.FAILED;
        }

        @Override
        public Object standIn() {
            return Map.of();
        }
    }

    /**
     * A value that is made from what {@code source} reads, as an array is from a list. If {@code make} throws {@code
     * IllegalArgumentException}, as a constructor's check does, or gives null, that is a fault of the value.
     */
    record Made(
            ValueReader source,
            Function<Object, ? extends @Nullable Object> make,
            Function<Object, ? extends @Nullable Object> makeStandIn)
            implements ValueReader {
        @Override
        public @Nullable Object read(@Nullable Object slot, Place at) {
            Object content = source.read(slot, at);
            if (content == null || content == Place.FAILED) {
                return content;
            }
            try {
                Object made = make.apply(content);
                return made != null ? made : at.refuse(null);
            } catch (IllegalArgumentException refusal) {
                return at.refuse(refusal);
            }
        }

        @Override
        public ValueReader judging(Keywords keywords) {
            return new Made(source.judging(keywords), make, makeStandIn);
        }

        @Override
        public @Nullable Object standIn() {
            Object content = source.standIn();
            return content == null ? null : makeStandIn.apply(content);
        }
    }
}
