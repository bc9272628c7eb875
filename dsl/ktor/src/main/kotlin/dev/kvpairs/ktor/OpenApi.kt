package dev.kvpairs.ktor

import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.view.JsonView
import io.ktor.openapi.JsonSchema
import kotlinx.serialization.json.Json

private const val REF = "\$ref"
private const val DEFS = "\$defs"

/** Ktor's model has no `contentEncoding`. */
private val reader = Json { ignoreUnknownKeys = true }

/**
 * This view's schema for Ktor's own OpenAPI support, as in `describe { responses { OK { schema = … } } }`. Ktor lists
 * it, and each view inside it, among the components. It needs `ktor-server-routing-openapi`.
 */
public fun JsonView<*>.openApiSchema(mapping: Mapping = Mapping.getDefault()): JsonSchema =
    reader.decodeFromString(JsonSchema.serializer(), "${Inlining(schema(mapping)).root()}")

/** Ktor knows a component by its title, so each definition stands in the place of the first reference to it. */
private class Inlining(private val document: JsonObject) {
    private val seen = hashSetOf("#")

    fun root() = schema(document.toBuilder().remove(DEFS).build())

    private fun schema(node: JsonValue): JsonObject {
        val members = node.asObject().asMap()
        val target = members[REF]?.asString()?.let(::resolve)
        return target?.takeIf { members.size == 1 } ?: jsonObject(Mapping.STRICT) {
            for ((key, value) in members) if (key != REF) key to keyword(key, value)
            // Ktor drops whatever stands beside a reference.
            if (target != null) "allOf" to listOf(target)
        }
    }

    private fun keyword(name: String, value: JsonValue): Any = when (name) {
        "items", "additionalProperties", "not" -> schema(value)

        "oneOf", "anyOf", "allOf" -> value.asArray().map(::schema)

        "properties" -> value.asObject().asMap().mapValues { schema(it.value) }

        "discriminator" -> jsonObject(Mapping.STRICT) {
            putAll(value.asObject())
            "mapping" to value.objectAt("/mapping").asMap().mapValues { componentOf(it.value.asString()) }
        }

        else -> value
    }

    private fun resolve(reference: String) = jsonObject(Mapping.STRICT) {
        if (seen.add(reference)) {
            "title" to nameOf(reference)
            putAll(schema(document.objectAt(reference.drop(1))))
        } else {
            REF to componentOf(reference)
        }
    }

    private fun nameOf(reference: String) =
        if (reference == "#") document.stringAt("/title") else reference.substringAfterLast('/')

    private fun componentOf(reference: String) = "#/components/schemas/${nameOf(reference)}"
}
