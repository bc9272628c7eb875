package dev.kvpairs.internal.map;

import org.jspecify.annotations.Nullable;

/** The types of another language, for a mapper that does not know them. */
public interface Dialect {
    /** Whether {@link #translate} takes {@code value}. */
    boolean knows(Object value);

    /** Something that the mapper takes in place of {@code value}. */
    @Nullable
    Object translate(Object value);

    /** Whether {@link #unwrap} takes {@code value}. It is asked last, when the value would otherwise be refused. */
    boolean isWrapper(Object value);

    @Nullable
    Object unwrap(Object wrapper);
}
