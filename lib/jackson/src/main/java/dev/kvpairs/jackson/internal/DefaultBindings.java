package dev.kvpairs.jackson.internal;

import dev.kvpairs.internal.jackson.Bindings;
import dev.kvpairs.internal.jackson.Jackson2Bindings;
import dev.kvpairs.internal.jackson.Jackson3Bindings;

/**
 * Modules for adapters, which go by the default mapping as it is at each call. Add one to a copy of the application's
 * mapper. Each method works with the other Jackson absent.
 */
public final class DefaultBindings {
    private DefaultBindings() {}

    public static com.fasterxml.jackson.databind.Module jackson2() {
        return Jackson2Bindings.of(Bindings.DEFAULT);
    }

    public static tools.jackson.databind.JacksonModule jackson3() {
        return Jackson3Bindings.of(Bindings.DEFAULT);
    }
}
