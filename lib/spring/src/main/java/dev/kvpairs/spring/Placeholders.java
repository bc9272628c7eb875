package dev.kvpairs.spring;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.beans.PropertyDescriptor;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Finishes the two schemas that do not survive springdoc. It gives the type {@code object} to a schema that has none,
 * unless that is composed of others; and under OpenAPI 3.0, a property of the type {@code null} costs its class all its
 * properties. So {@link TreeSchemas} hands it a composed placeholder for each.
 */
final class Placeholders implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
        collect(api, parts);
        for (Object part : parts) {
            if (part instanceof Schema<?> schema) {
                finish(schema, api.getSpecVersion());
            }
        }
    }

    private static void finish(Schema<?> schema, SpecVersion version) {
        List<?> options = schema.getAnyOf();
        if (options == null || options.size() != 1 || !(options.get(0) instanceof Schema<?> only)) {
            return;
        }
        if (TreeSchemas.ANY.equals(only.getDescription())) {
            schema.setAnyOf(null);
        } else if (TreeSchemas.NULL.equals(only.getDescription())) {
            schema.setAnyOf(null);
            if (version == SpecVersion.V31) {
                schema.addType("null");
            } else {
                schema.setNullable(true);
                schema.addEnumItemObject(null);
            }
        }
    }

    /** Schemas stand in dozens of places of a document, so this follows every getter of swagger's model. */
    private static void collect(@Nullable Object part, Set<Object> parts) {
        if (part == null || !parts.add(part)) {
            return;
        }
        if (part instanceof Map<?, ?> map) {
            map.values().forEach(value -> collect(value, parts));
        } else if (part instanceof Collection<?> list) {
            list.forEach(element -> collect(element, parts));
        } else if (part.getClass().getName().startsWith(OpenAPI.class.getPackageName())) {
            for (PropertyDescriptor property : BeanUtils.getPropertyDescriptors(part.getClass())) {
                if (property.getReadMethod() != null) {
                    collect(ReflectionUtils.invokeMethod(property.getReadMethod(), part), parts);
                }
            }
        }
    }
}
