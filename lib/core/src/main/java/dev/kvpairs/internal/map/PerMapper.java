package dev.kvpairs.internal.map;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Remembers what something comes to under each mapper that it is used with, for as long as that mapper lives. So a
 * value must not refer to its mapper.
 */
public final class PerMapper<V> {
    private static final int FIRST_SWEEP = 16;

    private final Map<WeakReference<Mapper>, V> values = new ConcurrentHashMap<>(1);
    private final Function<Mapper, V> make;

    /** The size at which dead mappers are next swept out. It doubles with the live ones, so sweeping stays linear. */
    private int nextSweep = FIRST_SWEEP;

    public PerMapper(Function<Mapper, V> make) {
        this.make = make;
    }

    public V get(Mapper mapper) {
        V known = values.get(mapper.cacheKey);
        return known != null ? known : add(mapper);
    }

    private V add(Mapper mapper) {
        if (values.size() >= nextSweep) {
            values.keySet().removeIf(key -> key.refersTo(null));
            nextSweep = Math.max(FIRST_SWEEP, 2 * values.size());
        }
        V made = make.apply(mapper);
        V earlier = values.putIfAbsent(mapper.cacheKey, made);
        return earlier != null ? earlier : made;
    }
}
