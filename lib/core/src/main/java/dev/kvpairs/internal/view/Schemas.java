package dev.kvpairs.internal.view;

import dev.kvpairs.JsonObject;
import dev.kvpairs.Mapping;
import dev.kvpairs.bridge.Bridge;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The schemas of some views and of all that they refer to, each under its name. */
public final class Schemas {
    /** What OpenAPI does not allow in the name of a component. */
    static final Pattern NOT_IN_A_NAME = Pattern.compile("[^A-Za-z0-9._-]");

    final Mapper mapper;

    private final String prefix;
    private final Set<String> takenNames;
    private final Map<Form, String> targets = new HashMap<>();
    private final Deque<Map.Entry<String, Form>> waiting = new ArrayDeque<>();
    private final Map<String, JsonObject> byName = new TreeMap<>();

    private Schemas(List<Form> roots, Mapping mapping, String prefix) {
        Optional<Form> speaker = roots.stream().max(Comparator.comparing(root -> root.language != null));
        this.mapper = speaker.map(root -> root.mapperOf(mapping))
                .orElseGet(() -> Bridge.get().mapperOf(mapping));
        this.prefix = prefix;
        this.takenNames = namesBelow(roots);
    }

    public static JsonObject document(Form root, Mapping mapping) {
        Schemas schemas = new Schemas(List.of(root), mapping, "#/$defs/");
        schemas.targets.put(root, "#");
        return Outline.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", root.name)
                .putAll(schemas.schemaOf(root, root.name))
                .withoutEmpty(g -> g.put("$defs", schemas.all()))
                .build();
    }

    public static JsonObject components(List<Form> roots, Mapping mapping) {
        Schemas schemas = new Schemas(roots, mapping, "#/components/schemas/");
        roots.forEach(schemas::targetOf);
        return schemas.all();
    }

    /**
     * The names of the declared views that {@code roots} lead to.
     *
     * @throws IllegalArgumentException if two of them have one name
     */
    static Set<String> namesBelow(List<Form> roots) {
        Set<String> names = new HashSet<>();
        Set<Form> seen = new HashSet<>();
        Deque<Form> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Form form = waiting.remove();
            if (seen.add(form) && form.isComplete()) {
                if (!form.isSelection && !names.add(form.name)) {
                    throw new IllegalArgumentException("Two different views in one schema are named " + form.name);
                }
                form.run().references().forEach(waiting::add);
            }
        }
        return names;
    }

    JsonObject reference(Form form, boolean orNull) {
        JsonObject reference = Outline.object().put("$ref", targetOf(form)).build();
        return orNull
                ? Outline.object()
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

    private String targetOf(Form form) {
        return targets.computeIfAbsent(form, unused -> {
            String name = form.isSelection ? freeName(form.name) : form.name;
            waiting.add(Map.entry(name, form));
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
            Map.Entry<String, Form> next = waiting.remove();
            byName.put(next.getKey(), schemaOf(next.getValue(), next.getKey()));
        }
        return Outline.object().putAll(byName).build();
    }

    private JsonObject schemaOf(Form form, String name) {
        Outline outline = new Outline(this, name);
        try {
            form.run().describe(outline, true);
        } catch (Fault fault) {
            throw Bridge.get().toPublic(fault);
        }
        return outline.build(form.description);
    }
}
