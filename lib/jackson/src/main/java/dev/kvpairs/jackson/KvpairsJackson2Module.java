package dev.kvpairs.jackson;

import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.jackson.Jackson2Reader;
import dev.kvpairs.internal.jackson.Jackson2Writer;
import dev.kvpairs.internal.jackson.Trees;

/**
 * Has Jackson 2 write a tree as the JSON that it is, with every digit kept, and read one back, whatever the mapper's
 * settings for annotations and access are. A JSON null in a {@link JsonValue} property is read as a tree too.
 */
public final class KvpairsJackson2Module extends SimpleModule {
    private static final long serialVersionUID = 1L;

    /** The module. {@code findAndAddModules()} finds it too. */
    public KvpairsJackson2Module() {
        super("kvpairs");
        addSerializer(JsonValue.class, new Jackson2Writer());
        addSerializer(Problem.class, new Jackson2Writer());
        Trees.TYPES.forEach(this::addDeserializerOf);
    }

    private <T extends JsonValue> void addDeserializerOf(Class<T> type) {
        addDeserializer(type, new Jackson2Reader<>(type));
    }
}
