package dev.kvpairs.internal.request;

import dev.kvpairs.internal.fault.Fault;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Watches what goes into a hash set or map. Values that share a hash code are searched one by one, unless they are
 * strings or the like, so a client that sends many such values would cost quadratic time.
 */
final class HashCrowding {
    private static final int MAX_SHARING_ONE_HASH = 500;

    private final Map<Integer, Integer> counts = new HashMap<>();

    /** Null for a container that is too small to be a danger. */
    static @Nullable HashCrowding forSize(int size) {
        return size > MAX_SHARING_ONE_HASH ? new HashCrowding() : null;
    }

    void note(@Nullable Object value) {
        boolean isKeptInOrder = value instanceof String || value instanceof Number || value instanceof UUID;
        if (!isKeptInOrder && counts.merge(Objects.hashCode(value), 1, Integer::sum) > MAX_SHARING_ONE_HASH) {
            throw Fault.breaking("must not have over " + MAX_SHARING_ONE_HASH + " entries with one hash code");
        }
    }
}
