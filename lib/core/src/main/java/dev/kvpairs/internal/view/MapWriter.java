package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.tree.LazyString;
import dev.kvpairs.internal.tree.Null;
import dev.kvpairs.internal.tree.SlotList;
import dev.kvpairs.internal.write.Escapes;
import dev.kvpairs.internal.write.Quoting;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a map as an object, each of its values by {@code content}. */
record MapWriter(ValueWriter content, ValueWriter otherwise) implements ValueWriter {
    @Override
    public int write(int start, ViewOutput out, @Nullable Object value) {
        Mapper mapper = out.mapper();
        if (value == null || !mapper.handlingOf(value.getClass()).is(Handling.Way.MAP)) {
            return otherwise.write(start, out, value);
        }
        Map<?, ?> entries = (Map<?, ?>) value;
        SlotList keys = new SlotList();
        out.enter();
        int pos = start;
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            String key = mapper.keyOf(entry.getKey(), entries);
            try {
                if (!keys.put(key, Null.INSTANCE)) {
                    throw Fault.keysCollide();
                }
                pos = Quoting.writeCompactKey(out, pos, ',', key, Escapes.MINIMAL);
                pos = content.write(out.reserve(pos, LazyString.ROOM), out, entry.getValue());
            } catch (Fault fault) {
                throw fault.under(key);
            }
        }
        return out.leave(start, pos, '{', '}');
    }
}
