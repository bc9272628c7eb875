package dev.kvpairs;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The storage behind {@link JsonObject.Builder}: members in order, each key once. */
class MemberBuilder extends BaseBuilder {
    private static final Object[] NO_MEMBERS = {};

    /** Stands where a removed key was, until the next build, so that removing moves nothing. */
    private static final Object REMOVED = new Object();

    /** The members have only been appended to, and no built object reads them. */
    private static final byte OWN = 0;

    /** A built object reads the members. Appending cannot disturb it; any other change copies first. */
    private static final byte SHARED = 1;

    /** A member has been replaced or removed, so that there may be gaps and the depth may be too high. */
    private static final byte EDITED = 2;

    private Object[] members = NO_MEMBERS;
    private int length;
    private long filter;
    private @Nullable KeyIndex index;
    private byte state = OWN;

    MemberBuilder(Place place) {
        super(place);
    }

    /** For the core's own rewrites of a tree, which add slots and map nothing. */
    MemberBuilder() {
        this(Mapping.STRICT.sharedPlace);
    }

    @Override
    final String pathToken(@Nullable String key) {
        return Objects.requireNonNull(key);
    }

    @Override
    final void accept(@Nullable String key, Object slot) {
        setScalar(Objects.requireNonNull(key), slot);
        noteDepthOf(slot);
    }

    /** As {@link #accept}. False if the key was known, whose slot is then lost. */
    final boolean acceptNew(String key, Object slot) {
        int before = length;
        accept(key, slot);
        return length > before;
    }

    final void acceptAll(JsonObject object) {
        for (int i = 0; i < object.size(); i++) {
            accept(object.key(i), object.slot(i));
        }
    }

    /** As {@link #accept}, for a slot that has no depth. */
    final void setScalar(String key, Object slot) {
        long bits = KeyIndex.filterBits(requireKey(key));
        if ((filter & bits) == bits && replace(key, slot)) {
            return;
        }
        filter |= bits;
        int at = length;
        Object[] room = at < members.length ? members : grow(key);
        room[at + 1] = slot;
        room[at] = key;
        length = at + 2;
    }

    private Object[] grow(String key) {
        if (length == 0) {
            members = new Object[FirstLengths.of(key)];
            return members;
        }
        if (members[0] instanceof String firstKey) {
            FirstLengths.outgrown(firstKey, length);
        }
        members = Arrays.copyOf(members, 2 * length);
        return members;
    }

    final String requireKey(@Nullable String key) {
        if (key == null) {
            throw place.locate(JsonDataException.building("a key", "null", ""));
        }
        return key;
    }

    /** Replaces the slot of a known key. For a new one it returns false, and the caller must append it. */
    private boolean replace(String key, Object slot) {
        int at = isLarge() ? index().add(key, length) : KeyIndex.search(members, length, key);
        if (at >= 0) {
            edit()[at + 1] = slot;
        }
        return at >= 0;
    }

    final void delete(String key) {
        int at = isLarge() ? index().find(key) : KeyIndex.search(members, length, key);
        if (at >= 0) {
            Arrays.fill(edit(), at, at + 2, REMOVED);
            if (index != null) {
                index.remove(key);
            }
        }
    }

    private boolean isLarge() {
        return length >= KeyIndex.MAX_UNINDEXED_LENGTH;
    }

    private KeyIndex index() {
        if (index == null) {
            index = new KeyIndex(members, length);
            // From now on the index must hear of every key.
            filter = -1;
        }
        return index;
    }

    private Object[] edit() {
        if (state == SHARED) {
            members = members.clone();
        }
        state = EDITED;
        return members;
    }

    @Override
    JsonObject build() {
        if (state == EDITED) {
            closeGaps();
        }
        state = SHARED;
        return new JsonObject(members, length / 2, innerDepth + 1);
    }

    private void closeGaps() {
        int kept = 0;
        innerDepth = 0;
        for (int at = 0; at < length; at += 2) {
            if (members[at] instanceof String key) {
                Object slot = members[at + 1];
                members[kept++] = key;
                members[kept++] = slot;
                noteDepthOf(slot);
            }
        }
        Arrays.fill(members, kept, length, REMOVED);
        length = kept;
        index = null;
    }
}
