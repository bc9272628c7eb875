package dev.kvpairs.ktor

import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.view.JsonView
import io.ktor.openapi.JsonSchema
import kotlinx.serialization.json.Json

private const val REF = "\$ref"

/** Unknown keys are ignored because Ktor's model of a schema has no `contentEncoding`. */
private val reader = Json { ignoreUnknownKeys = true }

private val referenceInText = Regex("#/components/schemas/([\\w.-]+)")

/**
 * This view's schema for Ktor's own OpenAPI support, as in `describe { responses { OK { schema = … } } }`. Ktor lists
 * it, and each view inside it, among the components. It needs `ktor-server-routing-openapi`.
 */
public fun JsonView<*>.openApiSchema(mapping: Mapping = Mapping.getDefault()): JsonSchema {
    val schema = Inlining(JsonView.components(mapping, this).asMap()).resolve("$this")
    return reader.decodeFromString(JsonSchema.serializer(), "$schema")
}

/**
 * Replaces each reference to one of [components] with the schema itself, under a title. Ktor makes a component of every
 * schema that has a title.
 */
private class Inlining(private val components: Map<String, JsonValue>) {
    private val open = HashSet<String>()
    private val titles = components.keys.associateWith(::titleOf)

    /**
     * Ktor mixes up different schemas that have the same title. So a title starts with a hash of the schema and of all
     * that it refers to, as a class name starts with its package. Ktor shows the hash only where two schemas would
     * otherwise have the same name.
     */
    private fun titleOf(name: String): String {
        val texts = sortedMapOf<String, String>()
        fun add(next: String) {
            val text = components[next]?.takeIf { next !in texts }?.toString() ?: return
            texts[next] = text
            referenceInText.findAll(text).forEach { add(it.groupValues[1]) }
        }
        add(name)
        return "view${Integer.toHexString("$texts".hashCode())}.$name"
    }

    fun resolve(reference: String): JsonObject = jsonObject(Mapping.STRICT) {
        val name = reference.substringAfterLast('/')
        if (open.add(name)) {
            "title" to titles[name]
            putAll(schema(components.getValue(name)))
            open -= name
        } else {
            // A schema that contains itself is referred to by its bare title. Ktor would guess the target of a full
            // reference at once, but it looks a title up when it knows all schemas.
            REF to titles[name]
        }
    }

    private fun schema(node: JsonValue): JsonObject {
        val members = node.asObject().asMap()
        val target = members[REF]?.asString()?.let(::resolve)
        return target?.takeIf { members.size == 1 } ?: jsonObject(Mapping.STRICT) {
            for ((key, value) in members) if (key != REF) key to keyword(key, value)
            // Ktor drops the keywords that stand beside a reference, so the target goes into an allOf.
            if (target != null) "allOf" to listOf(target)
        }
    }

    private fun keyword(name: String, value: JsonValue): Any = when (name) {
        "items", "additionalProperties", "not" -> schema(value)

        "oneOf", "anyOf", "allOf" -> value.asArray().map(::schema)

        "properties" -> value.asObject().asMap().mapValues { schema(it.value) }

        "discriminator" -> jsonObject(Mapping.STRICT) {
            putAll(value.asObject())
            obj("mapping") {
                for ((tag, target) in value.objectAt("/mapping").asMap()) {
                    tag to "#/components/schemas/${titles[target.asString().substringAfterLast('/')]}"
                }
            }
        }

        else -> value
    }
}
