package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.scalar.ScalarReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the inner packages need to know of the core's public types, which lie above them and cannot be imported. */
public interface PublicTypes {
    boolean isTree(Class<?> type);

    /** The slot that {@code value} wraps if it is a tree, and else null. */
    @Nullable
    Object slotOrNull(Object value);

    /** How a slot is read as this kind of tree. */
    ScalarReader readerOf(Class<?> tree);

    /** Whether {@code entries} are the members of a tree, whose keys are never mapped. */
    boolean areMembersOfTree(Map<?, ?> entries);

    boolean isToJson(Class<?> type);

    @Nullable
    Object toJson(Object value);

    /** The exception that a user gets for {@code fault}. */
    RuntimeException toPublic(Fault fault);
}
