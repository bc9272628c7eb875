package dev.kvpairs.spring;

import dev.kvpairs.JsonArray;
import dev.kvpairs.JsonBoolean;
import dev.kvpairs.JsonNull;
import dev.kvpairs.JsonNumber;
import dev.kvpairs.JsonObject;
import dev.kvpairs.JsonString;
import dev.kvpairs.JsonValue;
import dev.kvpairs.Problem;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells springdoc that a tree is free-form JSON of its kind, and no bean. */
final class TreeSchemas implements ModelConverter {
    // The descriptions by which Placeholders knows what a placeholder stands for.
    static final String ANY = "Any JSON value";
    static final String NULL = "JSON's null";

    private static final Map<Class<?>, String> KINDS = Map.of(
            JsonObject.class, "object",
            Problem.class, "object",
            JsonArray.class, "array",
            JsonString.class, "string",
            JsonNumber.class, "number",
            JsonBoolean.class, "boolean");

    @Override
    public @Nullable Schema<?> resolve(
            AnnotatedType type, ModelConverterContext context, Iterator<ModelConverter> rest) {
        Class<?> raw = type.getType() == null
                ? Object.class
                : Json.mapper().constructType(type.getType()).getRawClass();
        if (raw == JsonValue.class || raw == JsonNull.class) {
            return placeholder(raw == JsonValue.class ? ANY : NULL);
        }
        String kind = KINDS.get(raw);
        if (kind == null || BoundTypes.isMarked(raw)) {
            return rest.hasNext() ? rest.next().resolve(type, context, rest) : null;
        }
        // OpenAPI 3.0 reads what setType sets, and OpenAPI 3.1 what addType adds.
        Schema<?> schema = new Schema<>();
        schema.setType(kind);
        schema.addType(kind);
        schema.setAdditionalProperties(kind.equals("object") ? true : null);
        schema.setItems(kind.equals("array") ? placeholder(ANY) : null);
        return schema;
    }

    private static Schema<?> placeholder(String description) {
        return new Schema<>().addAnyOfItem(new Schema<>().description(description));
    }
}
