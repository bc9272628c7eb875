package dev.kvpairs.internal.map;

import dev.kvpairs.internal.memory.ClassCache;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads public records through their public accessors. */
final class Records {
    private static final ClassCache<Method[]> ACCESSORS =
            new ClassCache<>(type -> Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getAccessor)
                    .toArray(Method[]::new));

    private Records() {}

    static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && type.getModule().isExported(type.getPackageName(), Records.class.getModule());
    }

    /** The accessor of each component, in order. An accessor has the name of its component. */
    static Method[] accessors(Record record) {
        return ACCESSORS.get(record.getClass());
    }

    static @Nullable Object read(Method accessor, Record record) {
        try {
            return accessor.invoke(record);
        } catch (InvocationTargetException | IllegalAccessException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new UndeclaredThrowableException(e);
        }
    }
}
