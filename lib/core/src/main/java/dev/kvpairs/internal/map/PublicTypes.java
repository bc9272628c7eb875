package dev.kvpairs.internal.map;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a mapper needs to know of the core's public types, which lie above it. */
public interface PublicTypes {
    /** The slot of a tree, and null for any other value. */
    @Nullable
    Object slotOrNull(Object value);

    /** Whether it is the members of a tree, whose keys are never mapped. */
    boolean isOfTree(Map<?, ?> entries);

    /** Whether {@code value} knows its own JSON form. */
    boolean hasOwnForm(Object value);

    @Nullable
    Object ownFormOf(Object value);
}
