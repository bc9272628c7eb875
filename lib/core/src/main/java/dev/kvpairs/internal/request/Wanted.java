package dev.kvpairs.internal.request;

import dev.kvpairs.internal.map.Group;
import dev.kvpairs.internal.map.Mapper;
import dev.kvpairs.internal.tree.Elements;
import dev.kvpairs.internal.tree.Slots;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The type that a block asks a member for.
 *
 * @param element the type of its elements, if it is a list
 */
public record Wanted(
        Conversion conversion, boolean isOptional, @Nullable Wanted element) {
    static final Conversion ARRAY =
            new Conversion("an array", slot -> Slots.open(slot) instanceof Elements array ? array : null, List.of());

    public static Wanted listOf(Wanted element, boolean isOptional) {
        return new Wanted(ARRAY, isOptional, element);
    }

    /** The same, taking also the text that {@code mapper} makes a number of. */
    public Wanted coercedBy(Mapper mapper) {
        if (element != null) {
            return listOf(element.coercedBy(mapper), isOptional);
        }
        Function<Object, @Nullable Object> coercing =
                slot -> conversion.function().apply(slot instanceof String ? mapper.slotOf(slot, Group.NUM) : slot);
        return new Wanted(new Conversion(conversion.expected(), coercing, conversion.standIn()), isOptional, null);
    }
}
