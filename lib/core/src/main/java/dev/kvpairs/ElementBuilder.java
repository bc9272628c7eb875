package dev.kvpairs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The storage behind {@link JsonArray.Builder}. It only appends, so a built array can share it. */
class ElementBuilder extends BaseBuilder {
    private static final int FIRST_LENGTH = 4;

    private Object[] slots = new Object[FIRST_LENGTH];
    private int size;

    ElementBuilder(Place place) {
        super(place);
    }

    /** For the core's own rewrites of a tree, which add slots and map nothing. */
    ElementBuilder() {
        this(Mapping.STRICT.sharedPlace);
    }

    @Override
    final String pathToken(@Nullable String key) {
        return Integer.toString(size);
    }

    @Override
    final void accept(@Nullable String key, Object slot) {
        addScalar(slot);
        noteDepthOf(slot);
    }

    /** As {@link #accept}, for a slot that has no depth. */
    final void addScalar(Object slot) {
        if (size == slots.length) {
            slots = Arrays.copyOf(slots, size + Math.max(size / 2, 8));
        }
        slots[size++] = slot;
    }

    final void addMapped(@Nullable Object value) {
        Object slot = slotFor(null, value, coercion());
        if (slot != null) {
            accept(null, slot);
        }
    }

    /** Adds all of {@code values} or, if one fails, none. */
    final void addAllMapped(Iterable<?> values) {
        int oldSize = size;
        short oldDepth = innerDepth;
        try {
            for (Object value : values) {
                addMapped(value);
            }
        } catch (RuntimeException e) {
            slots = Arrays.copyOf(slots, oldSize);
            size = oldSize;
            innerDepth = oldDepth;
            throw e;
        }
    }

    @Override
    JsonArray build() {
        return buildTagged(null);
    }

    final JsonArray buildTagged(@Nullable String tag) {
        return new JsonArray(slots, size, innerDepth + 1, tag);
    }
}
