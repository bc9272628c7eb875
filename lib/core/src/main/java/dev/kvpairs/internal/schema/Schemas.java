package dev.kvpairs.internal.schema;

import dev.kvpairs.JsonObject;
import dev.kvpairs.internal.fault.Fault;
import dev.kvpairs.internal.map.Mapper;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The schemas of some components and of all that they refer to, each under its name. */
public final class Schemas {
    private final String prefix;

    /** The component that a document is about, which is referred to as {@code #}. Null in a list of components. */
    private final @Nullable Component root;

    /** The names that no made-up name may take. */
    private final Set<String> takenNames;

    private final Set<String> chosenNames = new HashSet<>();
    private final Map<Object, String> madeUpNames = new HashMap<>();
    private final Set<Map.Entry<Component, Mapper>> seen = new HashSet<>();
    private final Deque<Map.Entry<Component, Mapper>> waiting = new ArrayDeque<>();

    /** For each name, and each source that claims it, the schemas that the source has under the mappers it meets. */
    private final Map<String, Map<Object, Set<JsonObject>>> claims = new TreeMap<>();

    private Schemas(@Nullable Component root, Set<String> reservedNames) {
        this.prefix = root != null ? "#/$defs/" : "#/components/schemas/";
        this.root = root;
        this.takenNames = new HashSet<>(reservedNames);
    }

    /** A self-contained schema of {@code root}. */
    public static JsonObject document(Component root, Mapper mapper) {
        Schemas schemas = collect(root, List.of(root), mapper, Set.of());
        Map<String, JsonObject> all = schemas.byName();
        return document(root.name, Objects.requireNonNull(all.remove(schemas.nameOf(root))), all);
    }

    public static JsonObject document(String title, JsonObject schema, Map<String, JsonObject> definitions) {
        return ObjectSchema.object()
                .put("$schema", "https://json-schema.org/draft/2020-12/schema")
                .put("title", title)
                .putAll(schema)
                .withoutEmpty(g -> g.put("$defs", definitions))
                .build();
    }

    /** The schemas of {@code roots} and of what is inside them, for OpenAPI's {@code components/schemas}. */
    public static JsonObject components(List<? extends Component> roots, Mapper mapper) {
        return ObjectSchema.object()
                .putAll(collect(null, roots, mapper, Set.of()).byName())
                .build();
    }

    /** Whether two components below {@code root} have one name, and so must have equal schemas. */
    public static boolean hasNamesakes(Component root) {
        Set<String> names = new HashSet<>();
        Set<Component> seen = new HashSet<>();
        Deque<Component> waiting = new ArrayDeque<>(List.of(root));
        boolean hasNamesakes = false;
        while (!waiting.isEmpty()) {
            Component next = waiting.remove();
            if (!next.isComplete()) {
                // This is a declaration around the root, which asks again when it ends.
                return false;
            }
            if (seen.add(next)) {
                hasNamesakes |= next.origin() == null && !next.isInPlace() && !names.add(next.name);
                next.references().forEach(waiting::add);
            }
        }
        return hasNamesakes;
    }

    private static Schemas collect(
            @Nullable Component root, List<? extends Component> roots, Mapper mapper, Set<String> reservedNames) {
        Schemas schemas = new Schemas(root, reservedNames);
        roots.forEach(each -> schemas.reference(each, mapper.withDialect(each.dialect)));
        try {
            schemas.describeWaiting();
        } catch (Fault fault) {
            throw mapper.publicTypes.toPublic(fault);
        }
        // Only the walk finds all the names that users chose. If it has given one of them away, it is done again.
        return Collections.disjoint(schemas.chosenNames, schemas.madeUpNames.values())
                ? schemas
                : collect(root, roots, mapper, schemas.chosenNames);
    }

    private void describeWaiting() {
        while (!waiting.isEmpty()) {
            Map.Entry<Component, Mapper> next = waiting.remove();
            Component component = next.getKey();
            ObjectSchema schema = new ObjectSchema(this, next.getValue(), nameOf(component), component);
            define(nameOf(component), component, component.schemaBy(schema));
        }
    }

    /** A reference to the schema that {@code component} has under {@code mapper}. */
    public JsonObject reference(Component component, Mapper mapper) {
        if (seen.add(Map.entry(component, mapper))) {
            waiting.add(Map.entry(component, mapper));
        }
        return referenceTo(nameOf(component));
    }

    JsonObject referenceTo(String name) {
        String target = root != null && name.equals(nameOf(root)) ? "#" : prefix + name;
        return ObjectSchema.object().put("$ref", target).build();
    }

    void define(String name, Object source, JsonObject schema) {
        claims.computeIfAbsent(name, unused -> new LinkedHashMap<>())
                .computeIfAbsent(source, unused -> new LinkedHashSet<>())
                .add(schema);
    }

    /** A name like {@code wanted} that is free, and the same for each call with an equal {@code origin}. */
    String madeUpName(String wanted, Object origin) {
        return madeUpNames.computeIfAbsent(origin, unused -> {
            String stem = Component.asName(wanted);
            String name = stem;
            for (int n = 2; !takenNames.add(name); n++) {
                name = stem + n;
            }
            return name;
        });
    }

    private String nameOf(Component component) {
        String origin = component.origin();
        if (origin != null) {
            return madeUpName(component.name, origin);
        }
        chosenNames.add(component.name);
        return component.name;
    }

    private Map<String, JsonObject> byName() {
        Map<String, JsonObject> all = new TreeMap<>();
        claims.forEach((name, sources) -> all.put(name, agreed(name, sources.values())));
        return all;
    }

    /**
     * The schema that all sources of a name share. One source may have two, as when a Java view is written both alone
     * and inside a Kotlin one, which renames the constants of an enum. Either of them is then true.
     */
    private static JsonObject agreed(String name, Collection<Set<JsonObject>> sources) {
        Set<JsonObject> all = new LinkedHashSet<>();
        for (Set<JsonObject> ofSource : sources) {
            if (!all.isEmpty() && Collections.disjoint(all, ofSource)) {
                throw new IllegalArgumentException("Two different schemas are named " + name + "; rename one");
            }
            all.addAll(ofSource);
        }
        return all.size() == 1
                ? all.iterator().next()
                : ObjectSchema.object().put("anyOf", all).build();
    }
}
