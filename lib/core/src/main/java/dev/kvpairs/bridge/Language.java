package dev.kvpairs.bridge;

import dev.kvpairs.Mapping;
import org.jspecify.annotations.Nullable;

/** The types of another language, for a mapping that does not know them. */
public interface Language {
    /** Whether {@link #translate} takes {@code value}. */
    boolean knows(Object value);

    /** Something that {@code mapping} takes in place of {@code value}. */
    @Nullable
    Object translate(Object value, Mapping mapping);

    /** Whether {@link #unwrap} takes {@code value}. It is asked last, when the value would otherwise be refused. */
    boolean isWrapper(Object value);

    @Nullable
    Object unwrap(Object wrapper);
}
