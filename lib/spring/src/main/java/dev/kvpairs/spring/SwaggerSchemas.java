package dev.kvpairs.spring;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.kvpairs.JsonValue;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Discriminator;
import io.swagger.v3.oas.models.media.Schema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Puts our schemas into swagger's model, where customizers can read them. Swagger's own parser will not do: it rounds
 * decimals, drops the nulls in an example, and converts a default to what it takes for the schema's type.
 */
final class SwaggerSchemas {
    private static final ObjectMapper EXACT = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private SwaggerSchemas() {}

    /** {@code source} for OpenAPI 3.1. */
    static Schema<?> of(JsonValue source) {
        Schema<?> schema;
        try {
            schema = modelOf(EXACT.readTree(source.toBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        schema.setJsonSchemaImpl(source);
        return schema;
    }

    /** What OpenAPI 3.0 can truly say of the {@code source} of a view or a form: that it is an object. */
    static Schema<?> outlineOf(JsonValue source) {
        Schema<?> schema = new Schema<>();
        schema.setType(source.asObject().get("enum") == null ? "object" : null);
        schema.setJsonSchemaImpl(source);
        return schema;
    }

    static void warnOfOldVersion() {
        LogFactory.getLog("dev.kvpairs")
                .warn("Views are left out of the OpenAPI document, and so are forms, since version 3.0 cannot hold"
                        + " their schemas. Set springdoc.api-docs.version=openapi_3_1");
    }

    /** Whether {@code schema} was made of {@code source}, whatever a customizer has done to it since. */
    static boolean isMadeOf(@Nullable Schema<?> schema, @Nullable Object source) {
        return schema != null && source != null && source.equals(schema.getJsonSchemaImpl());
    }

    /** Lists {@code schema}, unless it is there already. Another schema of that name is an error. */
    static void add(Map<String, Schema<?>> listed, String name, Schema<?> schema) {
        Schema<?> other = listed.putIfAbsent(name, schema);
        if (other != null
                && !isMadeOf(other, schema.getJsonSchemaImpl())
                && !treeOf(other).equals(treeOf(schema))) {
            throw new IllegalStateException("A view or a form and another schema are both named " + name
                    + " in the OpenAPI document. If it is meant for that class, bind it. If not, rename it, or the"
                    + " class with @Schema(name = ...)");
        }
    }

    private static JsonNode treeOf(Schema<?> schema) {
        return Json31.mapper().valueToTree(schema);
    }

    private static Schema<Object> modelOf(JsonNode node) {
        Schema<Object> schema = new Schema<>(SpecVersion.V31);
        if (node.isBoolean()) {
            schema.setBooleanSchemaValue(node.booleanValue());
        }
        node.properties().forEach(keyword -> set(schema, keyword.getKey(), keyword.getValue()));
        return schema;
    }

    private static void set(Schema<Object> schema, String keyword, JsonNode value) {
        switch (keyword) {
            case "$ref" -> schema.raw$ref(value.asText());
            case "type" -> (value.isArray() ? value : List.of(value)).forEach(type -> schema.addType(type.asText()));
            case "title" -> schema.setTitle(value.asText());
            case "description" -> schema.setDescription(value.asText());
            case "format" -> schema.setFormat(value.asText());
            case "pattern" -> schema.setPattern(value.asText());
            case "contentEncoding" -> schema.setContentEncoding(value.asText());
            case "deprecated" -> schema.setDeprecated(value.booleanValue());
            case "uniqueItems" -> schema.setUniqueItems(value.booleanValue());
            case "minLength" -> schema.setMinLength(value.intValue());
            case "maxLength" -> schema.setMaxLength(value.intValue());
            case "minItems" -> schema.setMinItems(value.intValue());
            case "maxItems" -> schema.setMaxItems(value.intValue());
            case "minimum" -> schema.setMinimum(value.decimalValue());
            case "maximum" -> schema.setMaximum(value.decimalValue());
            case "exclusiveMinimum" -> schema.setExclusiveMinimumValue(value.decimalValue());
            case "exclusiveMaximum" -> schema.setExclusiveMaximumValue(value.decimalValue());
            case "multipleOf" -> schema.setMultipleOf(value.decimalValue());
            case "const" -> schema.setConst(dataOf(value));
            case "default" -> schema.setDefault(dataOf(value));
            case "enum" -> value.forEach(each -> schema.addEnumItemObject(each.isNull() ? null : dataOf(each)));
            case "examples" -> value.forEach(each -> schema.addExample(dataOf(each)));
            case "required" -> value.forEach(key -> schema.addRequiredItem(key.asText()));
            case "items" -> schema.setItems(modelOf(value));
            case "propertyNames" -> schema.setPropertyNames(modelOf(value));
            case "additionalProperties" ->
                schema.setAdditionalProperties(value.isBoolean() ? value.booleanValue() : modelOf(value));
            case "allOf" -> value.forEach(each -> schema.addAllOfItem(modelOf(each)));
            case "anyOf" -> value.forEach(each -> schema.addAnyOfItem(modelOf(each)));
            case "oneOf" -> value.forEach(each -> schema.addOneOfItem(modelOf(each)));
            case "discriminator" -> schema.setDiscriminator(EXACT.convertValue(value, Discriminator.class));
            case "properties" -> {
                schema.setProperties(new LinkedHashMap<>());
                value.properties().forEach(each -> schema.addProperty(each.getKey(), modelOf(each.getValue())));
            }
            default -> {
                // Swagger writes extensions as they are, and checks their names only in addExtension.
                Map<String, Object> others = new LinkedHashMap<>();
                if (schema.getExtensions() != null) {
                    others.putAll(schema.getExtensions());
                }
                others.put(keyword, value);
                schema.setExtensions(others);
            }
        }
    }

    /** Customizers expect a text to be a string. Anything else stays a node, which is written as it was read. */
    private static Object dataOf(JsonNode value) {
        return value.isTextual() ? value.asText() : value;
    }
}
