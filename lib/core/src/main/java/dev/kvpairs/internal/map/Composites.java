package dev.kvpairs.internal.map;

import dev.kvpairs.internal.build.OpenContainer;
import dev.kvpairs.internal.tree.ElementList;
import dev.kvpairs.internal.tree.MemberList;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a collection, a map or a record as a block inside its parent, each value by way of the {@link Mapper}. */
final class Composites {
    /** A mapped value is held to the ceiling on its own first, and where it stands only when it is whole. */
    private static final int LEVEL = 1;

    private final Mapper mapper;

    Composites(Mapper mapper) {
        this.mapper = mapper;
    }

    void putArray(OpenContainer into, @Nullable String key, Iterator<?> values, int group) {
        OpenContainer array = into.open(key, false, LEVEL, Group.omitsEmpty(group));
        try {
            putElements(array, values, Group.inside(group));
            array.finish();
        } finally {
            array.abandon();
        }
    }

    /** Only a list can take a tag. */
    void putTagged(OpenContainer into, @Nullable String key, Converter.Frozen frozen, int group) {
        ElementList elements = new ElementList();
        putElements(OpenContainer.of(elements, LEVEL), frozen.values().iterator(), Group.inside(group));
        into.putSlot(key, elements.build().withTag(frozen.tag()));
    }

    void putObject(OpenContainer into, @Nullable String key, Map<?, ?> entries, int group) {
        OpenContainer object = into.open(key, true, LEVEL, Group.omitsEmpty(group));
        try {
            putEntries(object, entries, Group.inside(group));
            object.finish();
        } finally {
            object.abandon();
        }
    }

    void putRecord(OpenContainer into, @Nullable String key, Record record, int group) {
        OpenContainer object = into.open(key, true, LEVEL, Group.omitsEmpty(group));
        try {
            for (Method accessor : Records.accessors(record)) {
                mapper.putUnder(object, accessor.getName(), Records.read(accessor, record), Group.inside(group));
            }
            object.finish();
        } finally {
            object.abandon();
        }
    }

    void putElements(OpenContainer array, Iterator<?> values, int group) {
        while (values.hasNext()) {
            mapper.putUnder(array, null, values.next(), group);
        }
    }

    /** Into an {@code object} that is empty. */
    void putEntries(OpenContainer object, Map<?, ?> entries, int group) {
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            String key = mapper.keyOf(entry.getKey(), entries);
            int size = object.size();
            mapper.putUnder(object, key, entry.getValue(), group);
            if (object.size() == size && !(Group.omitsNulls(group) && isOnlyLeftOut(object, key))) {
                throw Mapper.keysCollide().under(key);
            }
        }
    }

    private static boolean isOnlyLeftOut(OpenContainer object, String key) {
        return !((MemberList) object.asList()).contains(key);
    }

    /** The elements of an array of any component type. */
    static Iterator<?> elementsOf(Object array) {
        return IntStream.range(0, Array.getLength(array))
                .mapToObj(i -> Array.get(array, i))
                .iterator();
    }
}
