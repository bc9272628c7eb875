package dev.kvpairs;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What object and array builders share: the mapping, the group in force, and their place in a document. */
abstract class BaseBuilder {
    /** Who adds a child builder's result, and under which key; the key is null in an array. */
    record Place(BaseBuilder parent, @Nullable String key, int level) {}

    final Mapping mapping;

    /** Set while this builds a part of another builder's value, as the DSL's nested blocks do. */
    @Nullable
    Place place;

    private byte group = Group.NONE;

    /** The depth of the deepest value so far. */
    short innerDepth;

    BaseBuilder(Mapping mapping) {
        this.mapping = mapping;
    }

    /** The token of the path to a value that is about to be added under {@code key}. */
    abstract String pathToken(@Nullable String key);

    /** Adds a slot that needs no mapping. */
    abstract void accept(@Nullable String key, Object slot);

    abstract JsonValue build();

    final Coercion coercion() {
        return Group.coercion(group);
    }

    /** Whether a scalar that already has this {@code type} goes in as it is. */
    final boolean keeps(Coercion type) {
        return Group.keeps(group, type) && mapping.keepsScalars;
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

    final <B extends BaseBuilder> B inGroup(byte inner, B self, Consumer<? super B> block) {
        byte outer = enter(inner);
        try {
            block.accept(self);
        } finally {
            leave(outer);
        }
        return self;
    }

    /** The slot for {@code value}, or null if the group leaves it out. Changes nothing, so a failure is harmless. */
    final @Nullable Object slotFor(@Nullable String key, @Nullable Object value, Coercion coercion) {
        try {
            Object slot = mapping.slotOrNull(value, coercion);
            if (slot == null) {
                return Group.omitsNulls(group) ? null : coercion.ofNull();
            }
            if (Slot.depth(slot) + level() > Limits.DEPTH_CEILING) {
                throw Limits.pastDepthCeiling();
            }
            return slot;
        } catch (JsonException e) {
            throw locate(e.under(pathToken(key)));
        }
    }

    final void noteDepthOf(Object slot) {
        innerDepth = (short) Math.max(innerDepth, Slot.depth(slot));
    }

    /** Makes {@code child} the builder of the value under {@code key}. */
    final <B extends BaseBuilder> B adopt(@Nullable String key, B child) {
        if (level() == Limits.DEPTH_CEILING) {
            throw locate(Limits.pastDepthCeiling().under(pathToken(key)));
        }
        child.place = new Place(this, key, level() + 1);
        return child;
    }

    /** Adds this child's value to its parent, unless it has been cut loose. */
    final void finish() {
        Place at = place;
        if (at != null) {
            place = null;
            at.parent().accept(at.key(), build());
        }
    }

    private int level() {
        return place == null ? 1 : place.level();
    }

    /** Puts the path of this builder's value in front of the path of {@code e}. */
    final JsonException locate(JsonException e) {
        for (Place at = place; at != null; at = at.parent().place) {
            e.under(at.parent().pathToken(at.key()));
        }
        return e;
    }
}
