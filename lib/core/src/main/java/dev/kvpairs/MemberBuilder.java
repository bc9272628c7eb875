package dev.kvpairs;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The storage behind {@link JsonObject.Builder}: members in order, each key once. */
class MemberBuilder extends BaseBuilder {
    private static final int FIRST_LENGTH = 2 * 6;

    /** Stands where a removed key was, until the next build, so that removing moves nothing. */
    private static final Object REMOVED = new Object();

    private Object[] members = new Object[FIRST_LENGTH];
    private int length;
    private long filter;
    private @Nullable KeyIndex index;

    /** Whether a built object reads {@link #members}. Appending cannot disturb it; any other change copies first. */
    private boolean shared;

    /** Whether a member has been replaced or removed, so that there may be gaps and the depth may be too high. */
    private boolean edited;

    MemberBuilder(Mapping mapping) {
        super(mapping);
    }

    /** For the core's own rewrites of a tree, which add slots and map nothing. */
    MemberBuilder() {
        this(Mapping.STRICT);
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

    final void acceptAll(JsonObject object) {
        for (int i = 0; i < object.size(); i++) {
            accept(object.key(i), object.slot(i));
        }
    }

    /** As {@link #accept}, for a slot that has no depth. */
    final void setScalar(String key, Object slot) {
        long bit = KeyIndex.filterBit(requireKey(key));
        if (((filter & bit) != 0 || length >= KeyIndex.MAX_UNINDEXED_LENGTH) && replace(key, slot)) {
            return;
        }
        filter |= bit;
        if (length == members.length) {
            members = Arrays.copyOf(members, 2 * length);
        }
        members[length] = key;
        members[length + 1] = slot;
        length += 2;
    }

    final String requireKey(@Nullable String key) {
        if (key == null) {
            throw locate(JsonDataException.building("a key", "null", ""));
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
        }
        return index;
    }

    private Object[] edit() {
        if (shared) {
            members = members.clone();
            shared = false;
        }
        edited = true;
        return members;
    }

    @Override
    JsonObject build() {
        if (edited) {
            closeGaps();
        }
        shared = true;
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
        edited = false;
    }
}
