package dev.kvpairs;

import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.build.Plain;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a builder's values: a scalar that its group keeps goes straight in, and any other by way of the mapper. */
final class Puts {
    private Puts() {}

    static void put(OpenContainer into, Mapper mapper, int group, @Nullable String key, @Nullable Object value) {
        if (!into.putPlain(key, value, 0, group)) {
            map(into, mapper, group, key, value);
        }
    }

    static void put(OpenContainer into, Mapper mapper, int group, @Nullable String key, int value) {
        if (!into.putPlain(key, Plain.LONG, value, group)) {
            map(into, mapper, group, key, value);
        }
    }

    static void put(OpenContainer into, Mapper mapper, int group, @Nullable String key, long value) {
        if (!into.putPlain(key, Plain.LONG, value, group)) {
            map(into, mapper, group, key, value);
        }
    }

    static void put(OpenContainer into, Mapper mapper, int group, @Nullable String key, double value) {
        if (!into.putPlain(key, Plain.DOUBLE, Double.doubleToRawLongBits(value), group)) {
            map(into, mapper, group, key, value);
        }
    }

    static void put(OpenContainer into, Mapper mapper, int group, @Nullable String key, boolean value) {
        if (!into.putPlain(key, Plain.BOOLEAN, value ? 1 : 0, group)) {
            map(into, mapper, group, key, value);
        }
    }

    static void map(OpenContainer into, Mapper mapper, int group, @Nullable String key, @Nullable Object value) {
        try {
            check(into, group, key);
            if (value != null || !Group.omitsNulls(group)) {
                mapper.putUnder(into, key, value, group);
            }
        } catch (Fault fault) {
            throw located(fault, into);
        }
    }

    static void putAll(OpenContainer into, Mapper mapper, int group, Map<?, ?> entries) {
        try {
            check(into, group, "");
            mapper.putAll(into, entries, group);
        } catch (Fault fault) {
            throw located(fault, into);
        }
    }

    static void addAll(OpenContainer into, Mapper mapper, int group, Iterable<?> values) {
        try {
            check(into, group, null);
            mapper.addAll(into, values, group);
        } catch (Fault fault) {
            throw located(fault, into);
        }
    }

    static OpenContainer open(OpenContainer into, int group, @Nullable String key, boolean isObject) {
        try {
            checkNotEnded(group);
            if (into.level() == Limits.DEPTH_CEILING) {
                throw Limits.pastDepthCeiling().underPointer(into.stepTo(key));
            }
            return into.open(key, isObject, into.level() + 1, Group.omitsEmpty(group));
        } catch (Fault fault) {
            throw located(fault, into);
        }
    }

    private static void check(OpenContainer into, int group, @Nullable String key) {
        checkNotEnded(group);
        into.check(key);
    }

    private static void checkNotEnded(int group) {
        if ((group & Group.ENDED) != 0) {
            throw OpenContainer.ended();
        }
    }

    private static RuntimeException located(Fault fault, OpenContainer in) {
        return Faults.toPublic(fault.underPointer(in.pointer()));
    }
}
