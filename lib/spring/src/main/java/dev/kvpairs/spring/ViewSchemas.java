package dev.kvpairs.spring;

import dev.kvpairs.JsonValue;
import dev.kvpairs.view.JsonView;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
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
            LogFactory.getLog("dev.kvpairs")
                    .warn("Views are left out of the OpenAPI document, since version 3.0 cannot hold their schemas."
                            + " Set springdoc.api-docs.version=openapi_3_1");
            return;
        }
        if (api.getComponents() == null) {
            api.setComponents(new Components());
        }
        schemas.forEach((name, schema) -> add(api.getComponents(), name, schema));
    }

    /** The schema of each view, by its name. */
    Map<String, JsonValue> schemas() {
        return JsonView.components(beans.orderedStream().toArray(JsonView<?>[]::new))
                .asMap();
    }

    private static void add(Components components, String name, JsonValue tree) {
        Schema<?> schema;
        try {
            schema = Json31.mapper().readValue(tree.toBytes(), Schema.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, ?> known = components.getSchemas();
        Object other = known == null ? null : known.get(name);
        if (other != null && !other.equals(schema)) {
            throw new IllegalStateException("A view and another schema are both named " + name
                    + " in the OpenAPI document; rename the view, or the class with @Schema(name = ...)");
        }
        components.addSchemas(name, schema);
    }
}
