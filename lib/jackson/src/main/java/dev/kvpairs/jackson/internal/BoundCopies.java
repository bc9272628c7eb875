package dev.kvpairs.jackson.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.kvpairs.internal.jackson.Bindings;
import dev.kvpairs.internal.jackson.Jackson2Bindings;
import dev.kvpairs.internal.jackson.Jackson3Bindings;

/**
 * Copies an application's mapper, and has the copy apply the default mapping's bindings. Each version of Jackson has a
 * class of its own, so that it is loaded only where that version is.
 */
public final class BoundCopies {
    private BoundCopies() {}

    /** For a mapper of Jackson 2. */
    public static final class Jackson2 {
        private Jackson2() {}

        public static Object of(Object mapper) {
            return copyOf((ObjectMapper) mapper).registerModule(Jackson2Bindings.of(Bindings.DEFAULT));
        }

        private static ObjectMapper copyOf(ObjectMapper mapper) {
            try {
                return mapper.copy();
            } catch (IllegalStateException subclassWithoutCopy) {
                return new ObjectMapper(mapper) {
                    private static final long serialVersionUID = 1L;
                };
            }
        }
    }

    /** For a mapper of Jackson 3. */
    public static final class Jackson3 {
        private Jackson3() {}

        public static Object of(Object mapper) {
            return ((tools.jackson.databind.ObjectMapper) mapper)
                    .rebuild()
                    .addModule(Jackson3Bindings.of(Bindings.DEFAULT))
                    .build();
        }
    }
}
