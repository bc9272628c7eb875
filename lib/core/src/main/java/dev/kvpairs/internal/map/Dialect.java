package dev.kvpairs.internal.map;

import dev.kvpairs.internal.scalar.ScalarType;
import org.jspecify.annotations.Nullable;

/** The types of another JVM language, for a mapper that does not know them. The DSL has Kotlin's. */
public interface Dialect {
    /** A class that stands for the one value in it, as a value class does. */
    interface Wrapper {
        @Nullable
        Object unwrap(Object wrapper);

        /** The type that its content is read as, or null if it cannot be made from that. */
        @Nullable
        DeclaredType content();

        /** Makes an instance, and runs the class's own checks on {@code content} if it {@code isChecked}. */
        Object wrap(Object content, boolean isChecked);
    }

    /** The row that the language adds to the table of scalars for {@code type}, or null. */
    @Nullable
    ScalarType scalarTypeOf(Class<?> type);

    /** Whether the instances of {@code type} are written by {@link #translate}, which alone may fail for them. */
    boolean translates(Class<?> type);

    /** Something that {@code mapper} takes in place of {@code value}. */
    @Nullable
    Object translate(Object value, Mapper mapper);

    /** Null unless {@code type} is a wrapper. In writing it is asked last, when the value would be refused. */
    @Nullable
    Wrapper wrapperOf(Class<?> type);
}
