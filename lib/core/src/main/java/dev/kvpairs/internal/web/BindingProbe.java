package dev.kvpairs.internal.web;

/**
 * Lets an adapter find out whether a Jackson mapper that it cannot reach applies bindings. A module that has a mapping
 * writes this as {@link #ANSWER}, where any other mapper takes it for a bean.
 */
public final class BindingProbe {
    public static final String ANSWER = "kvpairs-bindings";

    @Override
    public String toString() {
        return ANSWER;
    }
}
