package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.fault.Limits;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Members;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.tree.Slots;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes containers of collections, maps and records, each value by way of the {@link Mapper}. */
public final class Composites {
    private Composites() {}

    /** The elements, which an error numbers from {@code firstIndex}. */
    public static Elements elements(Mapper mapper, Iterator<?> values, int group, int firstIndex) {
        SlotList elements = new SlotList();
        while (values.hasNext()) {
            try {
                Object slot = mapper.slotOrNull(values.next(), group);
                if (slot != null) {
                    elements.add(withRoomAround(slot));
                }
            } catch (Fault fault) {
                throw fault.under(firstIndex + elements.length());
            }
        }
        return elements.toElements();
    }

    public static Members members(Mapper mapper, Map<?, ?> entries, int group) {
        SlotList members = new SlotList();
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            put(mapper, members, mapper.keyOf(entry.getKey(), entries), entry.getValue(), group);
        }
        return members.toMembers();
    }

    static Members components(Mapper mapper, Record record, int group) {
        SlotList members = new SlotList();
        for (Method accessor : Records.accessors(record)) {
            put(mapper, members, accessor.getName(), Records.read(accessor, record), group);
        }
        return members.toMembers();
    }

    static Elements tagged(Mapper mapper, Rule.Tagged tagged, int group) {
        return elements(mapper, tagged.values().iterator(), group, 0).withTag(tagged.tag());
    }

    private static void put(Mapper mapper, SlotList members, String key, @Nullable Object value, int group) {
        try {
            Object slot = mapper.slotOrNull(value, group);
            if (slot == null ? members.contains(key) : !members.put(key, withRoomAround(slot))) {
                throw Fault.keysCollide();
            }
        } catch (Fault fault) {
            throw fault.under(key);
        }
    }

    private static Object withRoomAround(Object slot) {
        if (Slots.depth(slot) >= Limits.DEPTH_CEILING) {
            throw Limits.pastDepthCeiling();
        }
        return slot;
    }

    /** The elements of an array of any component type. */
    public static Iterator<?> iterate(Object array) {
        return array instanceof Object[] objects
                ? Arrays.asList(objects).iterator()
                : IntStream.range(0, Array.getLength(array))
                        .mapToObj(i -> Array.get(array, i))
                        .iterator();
    }

    /**
     * What stands for a value that only wraps another: the content of an optional or a value class, or a stream's list.
     */
    public static @Nullable Object unwrap(Mapper mapper, Object value) {
        Handling.Way way = mapper.handlingOf(value.getClass()).way();
        Dialect dialect = mapper.dialect;
        if (way == Handling.Way.OPTIONAL) {
            return contentOf(value);
        }
        if (way == Handling.Way.TRANSLATED && dialect != null) {
            return dialect.translate(value, mapper);
        }
        if (value instanceof BaseStream<?, ?> stream) {
            try (stream) {
                return unwrap(mapper, stream.iterator());
            }
        }
        if (value instanceof Iterator<?> elements) {
            List<@Nullable Object> all = new ArrayList<>();
            elements.forEachRemaining(all::add);
            return all;
        }
        Dialect.Wrapper wrapper = dialect == null ? null : dialect.wrapperOf(value.getClass());
        return wrapper == null ? value : wrapper.unwrap(value);
    }

    /** What an {@code Optional}, or one of its primitive kin, holds. */
    static @Nullable Object contentOf(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }
}
