package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Dialect;
import dev.kvpairs.internal.map.Mapper;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The schemas of some views and of all that they refer to, each under its name. */
public final class Schemas {
    /** What OpenAPI does not allow in the name of a component. */
    static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9._-]");

    final Mapper mapper;

    private final String prefix;
    private final Set<String> takenNames;
    private final Map<ViewDefinition, String> targets = new HashMap<>();
    private final Deque<Map.Entry<String, ViewDefinition>> waiting = new ArrayDeque<>();
    private final Map<String, JsonObject> byName = new TreeMap<>();

    private Schemas(List<ViewDefinition> roots, Mapping mapping, String prefix) {
        Dialect dialect = roots.stream()
                .flatMap(root -> Stream.ofNullable(root.dialect))
                .findAny()
                .orElse(null);
        this.mapper = Bridge.get().mapperOf(mapping).withDialect(dialect);
        this.prefix = prefix;
        this.takenNames = namesBelow(roots);
    }

    public static JsonObject document(ViewDefinition root, Mapping mapping) {
        Schemas schemas = new Schemas(List.of(root), mapping, "#/$defs/");
        schemas.targets.put(root, "#");
        return ObjectSchema.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", root.name)
                .putAll(schemas.schemaOf(root, root.name))
                .withoutEmpty(g -> g.put("$defs", schemas.all()))
                .build();
    }

    public static JsonObject components(List<ViewDefinition> roots, Mapping mapping) {
        Schemas schemas = new Schemas(roots, mapping, "#/components/schemas/");
        roots.forEach(schemas::targetOf);
        return schemas.all();
    }

    /**
     * The names of the declared views that {@code roots} lead to.
     *
     * @throws IllegalArgumentException if two of them have one name
     */
    static Set<String> namesBelow(List<ViewDefinition> roots) {
        Set<String> names = new HashSet<>();
        Set<ViewDefinition> seen = new HashSet<>();
        Deque<ViewDefinition> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            ViewDefinition view = waiting.remove();
            if (seen.add(view) && view.isComplete()) {
                if (!view.isSelection && !names.add(view.name)) {
                    throw new IllegalArgumentException("Two different views in one schema are named " + view.name);
                }
                view.parts().references().forEach(waiting::add);
            }
        }
        return names;
    }

    JsonObject reference(ViewDefinition view, boolean orNull) {
        JsonObject reference = ObjectSchema.object().put("$ref", targetOf(view)).build();
        return orNull
                ? ObjectSchema.object()
                        .put("anyOf", List.of(reference, Map.of("type", "null")))
                        .build()
                : reference;
    }

    /** Adds a schema that is no view's, and gives the reference to it. */
    String define(String wantedName, JsonObject schema) {
        String name = freeName(wantedName);
        byName.put(name, schema);
        return prefix + name;
    }

    private String targetOf(ViewDefinition view) {
        return targets.computeIfAbsent(view, unused -> {
            String name = view.isSelection ? freeName(view.name) : view.name;
            waiting.add(Map.entry(name, view));
            return prefix + name;
        });
    }

    private String freeName(String wanted) {
        String stem = NOT_IN_A_NAME.matcher(wanted).replaceAll("_");
        String name = stem;
        for (int n = 2; !takenNames.add(name); n++) {
            name = stem + n;
        }
        return name;
    }

    private JsonObject all() {
        while (!waiting.isEmpty()) {
            Map.Entry<String, ViewDefinition> next = waiting.remove();
            byName.put(next.getKey(), schemaOf(next.getValue(), next.getKey()));
        }
        return ObjectSchema.object().putAll(byName).build();
    }

    private JsonObject schemaOf(ViewDefinition view, String name) {
        ObjectSchema schema = new ObjectSchema(this, name);
        try {
            view.parts().describe(schema, true);
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
        return schema.build(view.description);
    }
}
