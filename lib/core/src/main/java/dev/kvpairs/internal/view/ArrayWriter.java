package dev.kvpairs.internal.view;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.keyword.Keywords;
import dev.kvpairs.internal.map.Composites;
import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Handling;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.schema.ValueSchema;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Writes each element of a collection or an array by {@code element}.
 *
 * @param takesAnyIterable false where the mapper has a say, and may have a rule for the collection's own class
 * @param vanishesIfEmpty whether its group leaves an empty array out, which the {@code keywords} then do not judge
 */
record ArrayWriter(
        ValueWriter element,
        ValueWriter otherwise,
        boolean takesAnyIterable,
        Keywords keywords,
        boolean vanishesIfEmpty)
        implements ValueWriter {

    /** The writer for an array of a view's objects, whose getter gives an {@code Iterable} or null. */
    static ArrayWriter ofObjects(ValueWriter object, boolean nullable, Keywords keywords, int groups) {
        ValueWriter ofNull = (pos, out, value) -> out.writeNullIf(nullable, pos);
        return new ArrayWriter(object, ofNull, true, keywords, Group.omitsEmpty(groups));
    }

    @Override
    public int write(int start, ViewOutput out, @Nullable Object value) {
        Iterator<?> elements = value == null ? null : elementsOf(value, out.mapper());
        if (elements == null) {
            return otherwise.write(start, out, value);
        }
        out.enter();
        int pos = start;
        int index = 0;
        for (; elements.hasNext(); index++) {
            try {
                pos = element.write(out.writeComma(pos), out, elements.next());
            } catch (Fault fault) {
                throw fault.under(index);
            }
        }
        int end = out.leave(start, pos, '[', ']');
        if (keywords.judges() && (index > 0 || !vanishesIfEmpty)) {
            judge(index, out, start, end);
        }
        return end;
    }

    private void judge(int size, ViewOutput out, int start, int end) {
        String breach = keywords.breachByArray(size, () -> out.readBack(start, end));
        if (breach != null) {
            throw ValueSchema.breaking(breach);
        }
    }

    private @Nullable Iterator<?> elementsOf(Object value, Mapper mapper) {
        if (takesAnyIterable || mapper.handlingOf(value.getClass()).is(Handling.Way.ITERABLE)) {
            return ((Iterable<?>) value).iterator();
        }
        return mapper.handlingOf(value.getClass()).is(Handling.Way.ARRAY) ? Composites.iterate(value) : null;
    }
}
