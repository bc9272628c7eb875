package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonValue;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.scalar.JsonType;
import dev.kvpairs.internal.scalar.ScalarType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes JSON of the schemas of the members of {@code owner}.
 *
 * @param examples makes a slot of a user's example
 */
public record SchemaPrinter(ObjectSchema owner, Function<Object, @Nullable Object> examples) {
    private static final Bridge BRIDGE = Bridge.get();

    public JsonObject print(ValueSchema schema) {
        ValueSchema.Target target = schema.target();
        JsonObject.Builder json = target == null ? inPlace(schema) : referring(schema, target);
        schema.keywords().terms.forEach(term -> json.put(term.name(), BRIDGE.valueOf(term.value())));
        List<JsonValue> shown =
                schema.examples(examples).stream().map(BRIDGE::valueOf).toList();
        return json.withoutEmpty(g -> g.put("examples", shown)).build();
    }

    private JsonObject.Builder referring(ValueSchema schema, ValueSchema.Target target) {
        Component component = target.component();
        JsonObject named =
                owner.schemaOf(component, target.isAlone() ? owner.mapper.alone(component.dialect) : owner.mapper);
        List<Object> alternatives = new ArrayList<>(List.of(named));
        schema.types().stream()
                .filter(type -> type != target.type())
                .forEach(other -> alternatives.add(Map.of("type", other.keyword())));
        return alternatives.size() == 1
                ? ObjectSchema.object().putAll(named)
                : ObjectSchema.object().put("anyOf", alternatives);
    }

    private JsonObject.Builder inPlace(ValueSchema schema) {
        JsonObject.Builder json = ObjectSchema.object();
        if (!schema.hasAnyType()) {
            List<String> names = schema.typeNames();
            json.put("type", names.size() == 1 ? names.get(0) : names);
        }
        String format = schema.format();
        if (format != null) {
            json.put(format.equals(ScalarType.BASE64) ? "contentEncoding" : "format", format);
        }
        if (!schema.constants().isEmpty()) {
            json.arr("enum", all -> {
                all.addAll(schema.constants());
                if (schema.types().contains(JsonType.NULL)) {
                    all.add(JsonNull.INSTANCE);
                }
            });
        }
        ValueSchema content = schema.content();
        if (content != null) {
            json.put(schema.types().contains(JsonType.ARRAY) ? "items" : "additionalProperties", print(content));
        }
        ValueSchema keys = schema.keys();
        return keys == null ? json : json.put("propertyNames", print(keys));
    }
}
