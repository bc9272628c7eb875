package dev.kvpairs;

import dev.kvpairs.internal.tree.Members;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** An object's members as a read-only map. */
final class MemberView extends AbstractMap<String, JsonValue> {
    private final Members object;

    MemberView(Members object) {
        this.object = object;
    }

    @Override
    public @Nullable JsonValue get(@Nullable Object key) {
        Object slot = key instanceof String name ? object.slotOf(name) : null;
        return slot == null ? null : Values.of(slot);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super JsonValue> action) {
        for (int i = 0; i < object.size(); i++) {
            action.accept(object.key(i), Values.of(object.slot(i)));
        }
    }

    @Override
    public Set<Entry<String, JsonValue>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return object.size();
            }

            @Override
            public Iterator<Entry<String, JsonValue>> iterator() {
                return new Entries(object);
            }
        };
    }

    private static final class Entries implements Iterator<Map.Entry<String, JsonValue>> {
        private final Members object;
        private int next;

        Entries(Members object) {
            this.object = object;
        }

        @Override
        public boolean hasNext() {
            return next < object.size();
        }

        @Override
        public Map.Entry<String, JsonValue> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int member = next++;
            return Map.entry(object.key(member), Values.of(object.slot(member)));
        }
    }
}
