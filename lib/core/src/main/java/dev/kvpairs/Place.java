package dev.kvpairs;

import org.jspecify.annotations.Nullable;

/**
 * Where a builder stands in a document, and with which mapping. A builder on its own has its mapping's shared place. The
 * DSL's nested blocks have a place for each level, which siblings take in turn.
 */
final class Place {
    final Mapping mapping;

    /** How many containers are open here, the builder's own included. */
    final int level;

    /** Who adds the builder's result. Null at the top. */
    @Nullable
    BaseBuilder parent;

    /** Null in an array. */
    @Nullable
    String key;

    /** Whether a builder is at work here, whose result is yet to be added. */
    boolean isTaken;

    private @Nullable Place inner;

    Place(Mapping mapping, int level) {
        this.mapping = mapping;
        this.level = level;
    }

    /** The place of a child of {@code owner}, whose own place this is, and not a shared one. */
    Place inside(BaseBuilder owner, @Nullable String childKey) {
        Place free = inner;
        if (free == null || free.isTaken) {
            free = new Place(mapping, level + 1);
            inner = free;
        }
        free.isTaken = true;
        free.parent = owner;
        free.key = childKey;
        return free;
    }

    /** Puts the path of this place in front of the path of {@code e}. */
    JsonException locate(JsonException e) {
        for (Place at = this; at.parent != null; at = at.parent.place) {
            e.under(at.parent.pathToken(at.key));
        }
        return e;
    }
}
