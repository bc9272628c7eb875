package dev.kvpairs.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The way out for a value that no rule maps. */
final class Advice {
    private static final String KOTLIN_ONLY = "add it in a Kotlin block, or use a mapping that has serializeWith";

    /** By the name of a supertype. The first that fits is given. */
    private static final List<Map.Entry<String, String>> BY_SUPERTYPE = List.of(
            Map.entry("dev.kvpairs.JsonObject$Builder", "call build() on it"),
            Map.entry("dev.kvpairs.JsonArray$Builder", "call build() on it"),
            Map.entry("dev.kvpairs.Problem$Builder", "call build() on it"),
            Map.entry("kotlinx.coroutines.Deferred", "await() it, and add the result"),
            Map.entry("kotlinx.coroutines.flow.Flow", "collect it first, as toList() does"),
            Map.entry("java.util.concurrent.Future", "wait for it, as get() or join() does, and add the result"),
            Map.entry("java.util.concurrent.CompletionStage", "build the value in its thenApply"),
            Map.entry("java.util.concurrent.Flow$Publisher", "collect its items, and add those"),
            Map.entry("org.reactivestreams.Publisher", "build the value in its map, after collectList() for a Flux"),
            Map.entry("java.nio.file.Path", "add its toString(), or a ToJson of your own"),
            Map.entry("kotlin.Result", "add its getOrThrow() or getOrNull()"),
            Map.entry("kotlin.Lazy", "add its value"),
            Map.entry("kotlin.Function", "call it, and add the result"),
            Map.entry("kotlin.sequences.Sequence", KOTLIN_ONLY),
            Map.entry("kotlin.time.Duration", KOTLIN_ONLY),
            Map.entry("kotlin.time.Instant", KOTLIN_ONLY),
            Map.entry("kotlin.uuid.Uuid", KOTLIN_ONLY));

    private Advice() {}

    static String on(Class<?> type) {
        for (Map.Entry<String, String> entry : BY_SUPERTYPE) {
            if (Supertypes.find(type, entry.getKey()) != null) {
                return entry.getValue();
            }
        }
        if (Supertypes.isSerializable(type)) {
            return "call toJsonValue() on it, " + KOTLIN_ONLY;
        }
        if (Arrays.stream(type.getMethods()).anyMatch(method -> method.getName().equals("unbox-impl"))) {
            return KOTLIN_ONLY;
        }
        return "bind a view to it, nest it with obj, implement ToJson, or "
                + (type.isRecord()
                        ? "make it public and enable Mapping.Builder.convertRecords"
                        : "give the mapping a rule with Mapping.Builder.convert");
    }
}
