package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Composites;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Writes each element of a collection or an array by {@code element}.
 *
 * @param takesAnyIterable false where the mapper has a say, and may have a rule for the collection's own class
 */
record ArrayWriter(ValueWriter element, ValueWriter otherwise, boolean takesAnyIterable) implements ValueWriter {
    /** The writer for an array of a view's objects, whose getter gives an {@code Iterable} or null. */
    static ArrayWriter ofObjects(ValueWriter object, boolean nullable) {
        return new ArrayWriter(object, (pos, out, value) -> out.writeNullIf(nullable, pos), true);
    }

    @Override
    public int write(int start, ViewOutput out, @Nullable Object value) {
        Iterator<?> elements = value == null ? null : elementsOf(value, out.mapper());
        if (elements == null) {
            return otherwise.write(start, out, value);
        }
        out.enter();
        int pos = start;
        for (int index = 0; elements.hasNext(); index++) {
            try {
                pos = element.write(out.writeComma(pos), out, elements.next());
            } catch (Fault fault) {
                throw fault.under(index);
            }
        }
        return out.leave(start, pos, '[', ']');
    }

    private @Nullable Iterator<?> elementsOf(Object value, Mapper mapper) {
        if (takesAnyIterable || mapper.handlingOf(value.getClass()).is(Handling.Way.ITERABLE)) {
            return ((Iterable<?>) value).iterator();
        }
        return mapper.handlingOf(value.getClass()).is(Handling.Way.ARRAY) ? Composites.iterate(value) : null;
    }
}
