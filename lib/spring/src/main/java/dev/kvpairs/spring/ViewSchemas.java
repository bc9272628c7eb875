package dev.kvpairs.spring;

import dev.kvpairs.JsonValue;
import dev.kvpairs.view.JsonView;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Map;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springframework.beans.factory.ObjectProvider;

/** Lists each view that is a bean, and those inside it, among springdoc's components. */
final class ViewSchemas implements GlobalOpenApiCustomizer {
    private final ObjectProvider<JsonView<?>> beans;

    ViewSchemas(ObjectProvider<JsonView<?>> beans) {
        this.beans = beans;
    }

    @Override
    public void customise(OpenAPI api) {
        Map<String, JsonValue> schemas = schemas();
        if (schemas.isEmpty()) {
            return;
        }
        if (api.getSpecVersion() != SpecVersion.V31) {
            SwaggerSchemas.warnOfOldVersion();
            return;
        }
        Map<String, Schema<?>> listed = SwaggerModel.schemasOf(api);
        schemas.forEach((name, schema) -> SwaggerSchemas.add(listed, name, SwaggerSchemas.of(schema)));
    }

    /** The schema of each view, by its name. */
    Map<String, JsonValue> schemas() {
        return JsonView.components(beans.orderedStream().toArray(JsonView<?>[]::new))
                .asMap();
    }
}
