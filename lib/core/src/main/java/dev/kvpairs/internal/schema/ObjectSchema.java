package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.internal.map.Mapper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The schema of one component under one mapper, as its members describe it. */
public final class ObjectSchema {
    private record Choice(String tagKey, Map<String, ? extends Component> cases, boolean isAlwaysThere) {}

    public final Schemas schemas;
    public final Mapper mapper;
    private final String name;

    /** What this is the schema of. Two sources of one name must have equal schemas. */
    private final Object source;

    private final Map<String, JsonObject> properties = new LinkedHashMap<>();
    private final Set<String> required = new LinkedHashSet<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<JsonObject> conditions = new ArrayList<>();
    private boolean isClosed;

    ObjectSchema(Schemas schemas, Mapper mapper, String name, Object source) {
        this.schemas = schemas;
        this.mapper = mapper;
        this.name = name;
        this.source = source;
    }

    public static JsonObject.Builder object() {
        return JsonObject.builder(Mapping.STRICT);
    }

    /** The schema of a member's value that {@code inner} describes, or a reference to that. */
    JsonObject schemaOf(Component inner, Mapper innerMapper) {
        return inner.isInPlace()
                ? inner.schemaBy(
                        new ObjectSchema(schemas, innerMapper, name + "_" + inner.name, List.of(source, inner)))
                : schemas.reference(inner, innerMapper);
    }

    /** Says that the object has no other members. */
    public void close() {
        isClosed = true;
    }

    public void property(String key, JsonObject schema, @Nullable String description, boolean isRequired) {
        properties.put(
                key,
                object().putAll(schema)
                        .withoutNulls(g -> g.put("description", description))
                        .build());
        if (isRequired) {
            required.add(key);
        }
    }

    /** Adds a tag, and the members of the one of the {@code cases} that it names. */
    public void oneOf(String tagKey, Map<String, ? extends Component> cases, boolean isAlwaysThere) {
        property(tagKey, among(cases.keySet()), null, isAlwaysThere);
        choices.add(new Choice(tagKey, cases, isAlwaysThere));
    }

    /** Says that the object also meets at least one of these schemas. */
    public void anyOf(List<JsonObject> alternatives) {
        conditions.add(object().put("anyOf", alternatives).build());
    }

    JsonObject build(@Nullable String description) {
        List<JsonObject> all = Stream.concat(choices.stream().map(this::schemaOf), conditions.stream())
                .toList();
        JsonObject.Builder schema = object().put("type", "object")
                .withoutEmpty(g -> g.put("description", description)
                        .put("properties", properties)
                        .put("required", required));
        // Only the cases of a choice know all the members, so it is they that are closed.
        if (isClosed && choices.isEmpty()) {
            schema.put("additionalProperties", false);
        }
        return all.size() == 1
                ? schema.putAll(all.get(0)).build()
                : schema.withoutEmpty(g -> g.put("allOf", all)).build();
    }

    private JsonObject schemaOf(Choice choice) {
        Map<String, String> targets = new LinkedHashMap<>();
        choice.cases.forEach((tag, component) -> targets.put(tag, defineCase(choice.tagKey, tag, component)));
        JsonObject oneOf = object().objects("oneOf", targets.values(), (one, target) -> one.put("$ref", target))
                .obj(
                        "discriminator",
                        tag -> tag.put("propertyName", choice.tagKey).put("mapping", targets))
                .build();
        Object untagged = Map.of("not", Map.of("required", List.of(choice.tagKey)));
        return choice.isAlwaysThere
                ? oneOf
                : object().put("anyOf", List.of(oneOf, untagged)).build();
    }

    /**
     * Gives a case a schema of its own, and returns where that is. It lists the members beside the tag too, since a
     * generated client makes the case's class from this schema alone.
     */
    private String defineCase(String tagKey, String tag, Component component) {
        String caseName = schemas.madeUpName(name + "_" + tag, List.of(name, tagKey, tag));
        ObjectSchema whole = new ObjectSchema(schemas, mapper, caseName, List.of(source, tagKey, tag));
        whole.properties.putAll(properties);
        whole.required.addAll(required);
        whole.isClosed = isClosed;
        whole.property(tagKey, among(Set.of(tag)), null, true);
        schemas.define(caseName, whole.source, component.schemaBy(whole));
        return schemas.referenceTo(caseName).stringAt("/$ref");
    }

    static JsonObject among(Set<String> constants) {
        return object().put("type", "string").put("enum", constants).build();
    }
}
