package dev.kvpairs;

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
    private final JsonObject object;

    MemberView(JsonObject object) {
        this.object = object;
    }

    @Override
    public @Nullable JsonValue get(@Nullable Object key) {
        return key instanceof String name ? object.get(name) : null;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public void forEach(BiConsumer<? super String, ? super JsonValue> action) {
        for (int i = 0; i < object.size(); i++) {
            action.accept(object.key(i), Slot.toValue(object.slot(i)));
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
        private final JsonObject object;
        private int next;

        Entries(JsonObject object) {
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
            return Map.entry(object.key(member), Slot.toValue(object.slot(member)));
        }
    }
}
