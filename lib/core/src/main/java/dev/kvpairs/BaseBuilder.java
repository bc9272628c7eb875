package dev.kvpairs;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What object and array builders share: their place, and the group in force. Each container of a response allocates a
 * builder, so fields are few and narrow.
 */
abstract class BaseBuilder {
    Place place;

    private byte group;

    /** The depth of the deepest value so far. */
    short innerDepth;

    BaseBuilder(Place place) {
        this.place = place;
        this.group = place.mapping.outermostGroup;
    }

    /** The token of the path to a value that is about to be added under {@code key}. */
    abstract String pathToken(@Nullable String key);

    /** Adds a slot that needs no mapping. */
    abstract void accept(@Nullable String key, Object slot);

    abstract JsonValue build();

    final Coercion coercion() {
        return Group.coercion(group);
    }

    /** Whether a scalar that already has this {@code type} goes in as it is, under the group in force. */
    final boolean keeps(byte type) {
        return Group.keeps(group, type);
    }

    /** Whether the mapping has no rule of its own for strings, booleans and boxed primitives. */
    final boolean keepsScalars() {
        return !Group.convertsScalars(group);
    }

    /** Whether {@code value} is a decimal for which the mapping has no rule of its own. */
    final boolean isPlainDecimal(Object value) {
        return Slot.isBareDecimal(value) && !Group.convertsDecimals(group);
    }

    /** Whether {@code value} is its own slot, under the group in force. */
    final boolean isReady(Object value) {
        return value instanceof String text
                ? keeps(Group.STR) && !text.isEmpty()
                : isPlainDecimal(value) && keeps(Group.NUM);
    }

    /** Puts {@code inner} in force inside the present group, and returns what {@link #leave} needs. */
    final byte enter(byte inner) {
        byte outer = group;
        group = Group.nest(outer, inner);
        return outer;
    }

    final void leave(byte outer) {
        group = outer;
    }

    /** The slot for {@code value}, or null if the group leaves it out. Changes nothing, so a failure is harmless. */
    final @Nullable Object slotFor(@Nullable String key, @Nullable Object value, Coercion coercion) {
        try {
            Object slot = value == null || (coercion == Coercion.NONE && Slot.isContainer(value))
                    ? value
                    : place.mapping.slotOrText(value, coercion);
            if (slot == null) {
                return Group.omitsNulls(group) ? null : coercion.ofNull();
            }
            if (isLeftOutAsEmpty(slot)) {
                return null;
            }
            if (Slot.depth(slot) + place.level > Limits.DEPTH_CEILING) {
                throw Limits.pastDepthCeiling();
            }
            return place.mapping.coerceText(slot, coercion);
        } catch (JsonException e) {
            throw place.locate(e.under(pathToken(key)));
        }
    }

    private boolean isLeftOutAsEmpty(Object slot) {
        return Group.omitsEmpty(group) && Slot.isEmpty(slot);
    }

    final <B extends BaseBuilder> B inGroup(byte inner, B self, Consumer<? super B> block) {
        byte outer = enter(inner);
        try {
            block.accept(self);
        } finally {
            leave(outer);
        }
        return self;
    }

    final void noteDepthOf(Object slot) {
        innerDepth = (short) Math.max(innerDepth, Slot.depth(slot));
    }

    /** The place for the builder of the value under {@code key}. */
    @SuppressWarnings("ReferenceEquality") // The very place that others have too.
    final Place placeInside(@Nullable String key) {
        if (place.level == Limits.DEPTH_CEILING) {
            throw place.locate(Limits.pastDepthCeiling().under(pathToken(key)));
        }
        if (place == place.mapping.sharedPlace) {
            place = new Place(place.mapping, 1);
        }
        return place.inside(this, key);
    }

    /** Adds this child's value to its parent, unless it has been abandoned. */
    final void finish() {
        Place at = place;
        if (at.isTaken) {
            at.isTaken = false;
            BaseBuilder parent = Objects.requireNonNull(at.parent);
            JsonValue value = build();
            if (!parent.isLeftOutAsEmpty(value)) {
                parent.accept(at.key, value);
            }
        }
    }
}
