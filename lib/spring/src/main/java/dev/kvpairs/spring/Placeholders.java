package dev.kvpairs.spring;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.List;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;

/**
 * Finishes the two schemas that do not survive springdoc. It gives the type {@code object} to a schema that has none,
 * unless that is composed of others; and under OpenAPI 3.0, a property of the type {@code null} costs its class all its
 * properties. So {@link TreeSchemas} hands it a composed placeholder for each.
 */
final class Placeholders implements GlobalOpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        SwaggerModel.partsOf(api, Schema.class).forEach(schema -> finish(schema, api.getSpecVersion()));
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
}
