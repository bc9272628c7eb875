package dev.kvpairs.ktor

import dev.kvpairs.Mapping
import dev.kvpairs.internal.web.BoundClasses
import dev.kvpairs.view.JsonForm
import dev.kvpairs.view.JsonView
import io.ktor.openapi.JsonSchema

/**
 * This view's schema for Ktor's own OpenAPI support, as in `describe { responses { OK { schema = … } } }`. Ktor lists
 * it, and each view inside it, among the components, with an underscore for each dot of a name. It needs Ktor 3.6 and
 * `ktor-server-routing-openapi`.
 */
public fun JsonView<*>.openApiSchema(mapping: Mapping = Mapping.getDefault()): JsonSchema =
    ktorSchemaOf(JsonView.components(mapping, this), "$this")

/** This form's schema, as [JsonView.openApiSchema] gives a view's: `requestBody { schema = form.openApiSchema() }`. */
public fun JsonForm<*>.openApiSchema(mapping: Mapping = Mapping.getDefault()): JsonSchema =
    BoundClasses.of(mapping).schemasOf(this).let { ktorSchemaOf(it.components, it.name) }
