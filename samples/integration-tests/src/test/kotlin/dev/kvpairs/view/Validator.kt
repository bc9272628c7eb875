package dev.kvpairs.view

import com.networknt.schema.InputFormat
import com.networknt.schema.SchemaRegistry
import com.networknt.schema.SpecificationVersion
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue

private val registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)

/** networknt's verdict under [schema], with formats asserted. */
class Validator(schema: JsonValue) {
    private val compiled = registry.getSchema("$schema", InputFormat.JSON)

    fun faultsOf(body: Any): List<String> = compiled.validate("$body", InputFormat.JSON) { context ->
        context.executionConfig { it.formatAssertionsEnabled(true) }
    }.map { "$it" }

    companion object {
        /** For a [schema] that stands in an OpenAPI [document], and refers to its components. */
        fun within(document: JsonValue, schema: JsonObject) =
            Validator(schema.toBuilder().put("components", document.objectAt("/components")).build())
    }
}
