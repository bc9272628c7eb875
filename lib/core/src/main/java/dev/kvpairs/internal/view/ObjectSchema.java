package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The schema of one view, as its parts describe it. */
final class ObjectSchema {
    final Schemas schemas;

    private final String name;
    private final JsonObject.Builder properties = object();
    private final List<String> required = new ArrayList<>();
    private final List<JsonObject> choices = new ArrayList<>();

    ObjectSchema(Schemas schemas, String name) {
        this.schemas = schemas;
        this.name = name;
    }

    void property(String key, JsonObject schema, @Nullable String description, boolean isRequired) {
        properties.put(
                key,
                object().putAll(schema)
                        .withoutNulls(g -> g.put("description", description))
                        .build());
        if (isRequired) {
            required.add(key);
        }
    }

    /** Each case gets a schema of its own with its tag, since its view may also be used without one. */
    void choice(@Nullable String tagKey, List<Choice.Case> cases, boolean isAlwaysWritten) {
        if (tagKey == null) {
            if (isAlwaysWritten) {
                List<JsonObject> views = cases.stream()
                        .map(c -> schemas.reference(c.view(), false))
                        .toList();
                choices.add(object().put("anyOf", views).build());
            }
            return;
        }
        Map<String, String> targets = new LinkedHashMap<>();
        for (Choice.Case known : cases) {
            targets.put(known.tag(), schemas.define(name + "_" + known.tag(), tagged(tagKey, known)));
        }
        property(tagKey, among(targets.keySet()), null, isAlwaysWritten);
        JsonObject oneOf = object().objects("oneOf", targets.values(), (one, target) -> one.put("$ref", target))
                .obj("discriminator", tag -> tag.put("propertyName", tagKey).put("mapping", targets))
                .build();
        Object untagged = Map.of("not", Map.of("required", List.of(tagKey)));
        choices.add(
                isAlwaysWritten
                        ? oneOf
                        : object().put("anyOf", List.of(oneOf, untagged)).build());
    }

    private JsonObject tagged(String tagKey, Choice.Case known) {
        return object().put("type", "object")
                .obj("properties", all -> all.put(tagKey, among(Set.of(known.tag()))))
                .put("required", List.of(tagKey))
                .put("allOf", List.of(schemas.reference(known.view(), false)))
                .build();
    }

    private static JsonObject among(Set<String> tags) {
        return object().put("type", "string").put("enum", tags).build();
    }

    JsonObject build(@Nullable String description) {
        JsonObject.Builder schema = object().put("type", "object")
                .withoutEmpty(g -> g.put("description", description)
                        .put("properties", properties.build())
                        .put("required", required));
        return choices.size() == 1
                ? schema.putAll(choices.get(0)).build()
                : schema.withoutEmpty(g -> g.put("allOf", choices)).build();
    }

    static JsonObject.Builder object() {
        return JsonObject.builder(Mapping.STRICT);
    }
}
