package dev.kvpairs.internal.map;

import dev.kvpairs.internal.fault.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Reads JDBC's large objects and arrays through their public interfaces, with no need of the java.sql module. */
final class JdbcValues {
    private JdbcValues() {}

    /** The bytes of a {@code Blob}, the text of a {@code Clob} or the elements of an {@code Array}; else null. */
    static @Nullable Object contentOf(Object value) {
        try {
            if (call(value, "java.sql.Blob", "getBinaryStream") instanceof InputStream bytes) {
                try (bytes) {
                    return bytes.readAllBytes();
                }
            }
            if (call(value, "java.sql.Clob", "getCharacterStream") instanceof Reader chars) {
                try (chars) {
                    StringWriter text = new StringWriter();
                    chars.transferTo(text);
                    return text.toString();
                }
            }
            return call(value, "java.sql.Array", "getArray");
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw unreadable(e.getCause());
        } catch (IOException | ReflectiveOperationException e) {
            throw unreadable(e);
        }
    }

    private static @Nullable Object call(Object value, String typeName, String method)
            throws ReflectiveOperationException {
        Class<?> type = Supertypes.find(value.getClass(), typeName);
        return type == null ? null : type.getMethod(method).invoke(value);
    }

    private static Fault unreadable(@Nullable Throwable cause) {
        return Fault.building("a JDBC value that can be read", "one that fails", "add it while its result set is open")
                .causedBy(cause);
    }
}
