package dev.kvpairs.spring;

import static io.swagger.v3.oas.models.Components.COMPONENTS_SCHEMAS_REF;

import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.beans.PropertyDescriptor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/** Finds the parts of swagger's model of a document, and follows and changes its references to schemas. */
final class SwaggerModel {
    private SwaggerModel() {}

    /** The document's own map of its schemas, which it is given if it has none. */
    @SuppressWarnings("unchecked") // Swagger declares the values with the raw type.
    static Map<String, Schema<?>> schemasOf(OpenAPI api) {
        if (api.getComponents() == null) {
            api.setComponents(new Components());
        }
        if (api.getComponents().getSchemas() == null) {
            api.getComponents().setSchemas(new LinkedHashMap<>());
        }
        return (Map<String, Schema<?>>) (Map<String, ?>) api.getComponents().getSchemas();
    }

    static Schema<?> referenceTo(String name) {
        return new Schema<>().$ref(COMPONENTS_SCHEMAS_REF + name);
    }

    /** Each part of this {@code kind} in {@code root}, once. */
    static <T> List<T> partsOf(@Nullable Object root, Class<T> kind) {
        List<T> found = new ArrayList<>();
        collect(root, kind, found, Collections.newSetFromMap(new IdentityHashMap<>()));
        return found;
    }

    /** Schemas stand in dozens of places of a document, so this follows every getter of swagger's model. */
    private static <T> void collect(@Nullable Object part, Class<T> kind, List<T> found, Set<Object> seen) {
        if (part == null || !seen.add(part)) {
            return;
        }
        if (kind.isInstance(part)) {
            found.add(kind.cast(part));
        }
        if (part instanceof Map<?, ?> map) {
            map.values().forEach(value -> collect(value, kind, found, seen));
        } else if (part instanceof Collection<?> list) {
            list.forEach(element -> collect(element, kind, found, seen));
        } else if (part instanceof Schema || part.getClass().getName().startsWith(OpenAPI.class.getPackageName())) {
            for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(part.getClass())) {
                if (property.getReadMethod() != null) {
                    collect(ReflectionUtils.invokeMethod(property.getReadMethod(), part), kind, found, seen);
                }
            }
        }
    }

    /** The names of the schemas that {@code part} itself refers to. */
    static Set<String> namesIn(@Nullable Object part) {
        Set<String> names = new LinkedHashSet<>();
        rename(part, name -> {
            names.add(name);
            return name;
        });
        return names;
    }

    /** These {@code names}, and all that they lead to by {@code references}. */
    static Set<String> reachedFrom(Collection<String> names, Function<String, Set<String>> references) {
        Set<String> reached = new LinkedHashSet<>(names);
        Deque<String> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            references.apply(waiting.remove()).stream().filter(reached::add).forEach(waiting::add);
        }
        return reached;
    }

    /** {@code schema} with other names in its references. That takes a copy, since springdoc shares its schemas. */
    static Schema<?> renamed(Schema<?> schema, UnaryOperator<String> newName, boolean isVersion31) {
        Map<String, String> newNames = new LinkedHashMap<>();
        namesIn(schema).forEach(name -> newNames.put(name, newName.apply(name)));
        newNames.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        if (newNames.isEmpty()) {
            return schema;
        }
        Schema<?> copy = AnnotationsUtils.clone(schema, isVersion31);
        rename(copy, name -> newNames.getOrDefault(name, name));
        return copy;
    }

    private static void rename(@Nullable Object part, UnaryOperator<String> newName) {
        for (Schema<?> schema : partsOf(part, Schema.class)) {
            if (schema.get$ref() != null) {
                schema.raw$ref(retargeted(schema.get$ref(), newName));
            }
            Discriminator discriminator = schema.getDiscriminator();
            if (discriminator != null && discriminator.getMapping() != null) {
                for (Map.Entry<String, String> entry :
                        discriminator.getMapping().entrySet()) {
                    // A mapping may give just the name of a schema.
                    String old = entry.getValue();
                    String target = old.contains("/") ? retargeted(old, newName) : newName.apply(old);
                    if (!target.equals(old)) {
                        entry.setValue(target);
                    }
                }
            }
        }
    }

    /** A reference may lead into a schema, or out of the document. */
    private static String retargeted(String reference, UnaryOperator<String> newName) {
        if (!reference.startsWith(COMPONENTS_SCHEMAS_REF)) {
            return reference;
        }
        String[] steps = reference.substring(COMPONENTS_SCHEMAS_REF.length()).split("/", 2);
        steps[0] = newName.apply(steps[0]);
        return COMPONENTS_SCHEMAS_REF + String.join("/", steps);
    }
}
