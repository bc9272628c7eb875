package dev.kvpairs.jackson;

import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.jackson.Jackson3Reader;
import dev.kvpairs.internal.jackson.Jackson3Writer;
import dev.kvpairs.internal.jackson.Trees;
import tools.jackson.databind.module.SimpleModule;

/**
 * Has Jackson 3 write a tree as the JSON that it is, with every digit kept, and read one back, whatever the mapper's
 * settings for annotations and access are. A JSON null in a {@link JsonValue} property is read as a tree too.
 */
public final class KvpairsJackson3Module extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** The module. {@code findAndAddModules()} finds it too. */
    public KvpairsJackson3Module() {
        super("kvpairs");
        addSerializer(JsonValue.class, new Jackson3Writer());
        addSerializer(Problem.class, new Jackson3Writer());
        Trees.TYPES.forEach(this::addDeserializerOf);
    }

    private <T extends JsonValue> void addDeserializerOf(Class<T> type) {
        addDeserializer(type, new Jackson3Reader<>(type));
    }
}
