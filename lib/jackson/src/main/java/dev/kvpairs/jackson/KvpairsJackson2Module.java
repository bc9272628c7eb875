package dev.kvpairs.jackson;

import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Mapping;
import dev.kvpairs.Problem;
import dev.kvpairs.internal.jackson.Bindings;
import dev.kvpairs.internal.jackson.Jackson2Bindings;
import dev.kvpairs.internal.jackson.Jackson2Reader;
import dev.kvpairs.internal.jackson.Jackson2Writer;
import dev.kvpairs.internal.jackson.Trees;
import dev.kvpairs.internal.web.BindingProbe;
import dev.kvpairs.view.JsonBody;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson 2 write a tree as the JSON that it is, with every digit kept, and read one back, whatever the mapper's
 * settings for annotations and access are. A JSON null in a {@link JsonValue} property is read as a tree too.
 */
public final class KvpairsJackson2Module extends SimpleModule {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Bindings bindings;

    /** The module for trees alone, which applies no bindings. {@code findAndAddModules()} finds it too. */
    public KvpairsJackson2Module() {
        this("kvpairs", null);
    }

    /**
     * A module that also writes and reads each class that {@code mapping} binds by its view and its form, at any depth
     * and whatever Jackson's annotations say. If {@code mapping} is the default one, the classes that a later default
     * binds count too. A view may leave members out, so keep this module from a mapper that stores objects.
     */
    public KvpairsJackson2Module(Mapping mapping) {
        // Jackson keeps only one module of each name.
        this("kvpairs-" + UUID.randomUUID(), Bindings.of(mapping));
    }

    private KvpairsJackson2Module(String name, @Nullable Bindings bindings) {
        super(name);
        this.bindings = bindings;
        addSerializer(JsonValue.class, new Jackson2Writer());
        addSerializer(Problem.class, new Jackson2Writer());
        addSerializer(JsonBody.class, new Jackson2Writer());
        Trees.TYPES.forEach(this::addDeserializerOf);
        if (bindings != null) {
            addSerializer(BindingProbe.class, ToStringSerializer.instance);
        }
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        if (bindings != null) {
            Jackson2Bindings.of(bindings).setupModule(context);
        }
    }

    private <T extends JsonValue> void addDeserializerOf(Class<T> type) {
        addDeserializer(type, new Jackson2Reader<>(type));
    }
}
