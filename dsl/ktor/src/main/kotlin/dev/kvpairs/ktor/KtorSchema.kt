package dev.kvpairs.ktor

import io.ktor.openapi.JsonSchema
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.jsonArray
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import java.util.UUID
import kotlin.math.nextDown
import kotlin.math.nextUp

// Ktor takes no components. It takes one schema, and makes a component of each schema inside it that has a title. This
// file nests our components in that way, as kotlinx's trees, from which Ktor's model is then decoded.

private const val REF = "\$ref"
private const val PREFIX = "#/components/schemas/"
private const val HASH_LENGTH = 8

/** Unknown keys are ignored because Ktor's model has no `contentEncoding` and no `propertyNames`. */
private val reader = Json { ignoreUnknownKeys = true }

/** The component that is named [root], holding each of the [components] that it leads to once. */
internal fun ktorSchemaOf(components: dev.kvpairs.JsonObject, root: String): JsonSchema {
    val nesting = Nesting(reader.parseToJsonElement("$components").jsonObject)
    return reader.decodeFromJsonElement(JsonSchema.serializer(), nesting.component(root))
}

private class Nesting(private val components: JsonObject) {
    private val titles = titlesOf(components)
    private val begun = HashSet<String>()
    private val ended = HashSet<String>()

    /** The schema itself where Ktor first meets it, and a reference from then on. */
    fun component(name: String): JsonObject {
        val title = titles.getValue(name)
        if (begun.add(name)) {
            val titled = components.getValue(name).jsonObject + ("title" to JsonPrimitive(title))
            return schema(JsonObject(titled)).also { ended += name }
        }
        // Ktor resolves a full reference at once, and guesses if it has not yet come to the end of the target. It looks
        // a bare title up when it knows all schemas, so a schema that contains itself is referred to by that.
        return JsonObject(mapOf(REF to JsonPrimitive(if (name in ended) PREFIX + title else title)))
    }

    private fun schema(node: JsonObject): JsonObject {
        val target = node[REF] ?: return node.mapSchemas(::schema).mapKeywords()
        // Ktor drops the keywords that stand beside a reference, so such a reference goes into an allOf.
        val all = JsonArray(listOf(JsonObject(mapOf(REF to target))) + node["allOf"]?.jsonArray.orEmpty())
        return if (node.size == 1) component(target.name) else schema(JsonObject(node - REF + ("allOf" to all)))
    }

    private fun JsonObject.mapKeywords() =
        JsonObject(mapNotNull { (key, value) -> keyword(key, value)?.let { key to it } }.toMap())

    /** Ktor holds numbers as doubles. Where that loses digits, a bound is widened and a `multipleOf` is left out. */
    private fun keyword(key: String, value: JsonElement): JsonElement? = when (key) {
        "minimum", "exclusiveMinimum" -> value.asDouble { near, error -> if (error > 0) near.nextDown() else near }
        "maximum", "exclusiveMaximum" -> value.asDouble { double, error -> if (error < 0) double.nextUp() else double }
        "multipleOf" -> value.asDouble { double, error -> double.takeIf { error == 0 } }
        "discriminator" -> JsonObject(value.jsonObject + ("mapping" to tags(value.jsonObject.getValue("mapping"))))
        else -> value
    }

    private fun tags(mapping: JsonElement) =
        JsonObject(mapping.jsonObject.mapValues { JsonPrimitive(PREFIX + titles.getValue(it.value.name)) })
}

/** The name of the component that this reference points to. */
private val JsonElement.name: String get() = jsonPrimitive.content.removePrefix(PREFIX)

/** Gives [adjust] the nearest double, and the sign of what its text is above this number. Null if there is none. */
private fun JsonElement.asDouble(adjust: (double: Double, error: Int) -> Double?): JsonElement? {
    val exact = jsonPrimitive.content.toBigDecimal()
    return exact.toDouble().takeIf { it.isFinite() }
        ?.let { adjust(it, it.toBigDecimal().compareTo(exact)) }
        ?.takeIf { it.isFinite() }
        ?.let(::JsonPrimitive)
}

/**
 * Applies [change] to the schemas right inside this one, in the order in which Ktor visits them. What stands under any
 * other keyword is data, whatever it looks like.
 */
private fun JsonObject.mapSchemas(change: (JsonObject) -> JsonObject): JsonObject {
    fun one(schema: JsonElement) = if (schema is JsonObject) change(schema) else schema
    val changed = toMutableMap()
    for (key in listOf("allOf", "anyOf", "oneOf", "not", "properties", "items", "additionalProperties")) {
        val value = this[key] ?: continue
        changed[key] = when {
            key == "properties" -> JsonObject(value.jsonObject.mapValues { one(it.value) })
            value is JsonArray -> JsonArray(value.map(::one))
            else -> one(value)
        }
    }
    return JsonObject(changed)
}

private fun JsonObject.referredNames(): List<String> = buildList {
    this@referredNames[REF]?.let { add(it.name) }
    mapSchemas { inner -> inner.also { addAll(it.referredNames()) } }
}

/**
 * Ktor mixes up different schemas that have the same title. So a title starts with a hash of the schema and of all that
 * it refers to, as a class name starts with its package. Ktor shows the hash only where two schemas would otherwise
 * have the same name. It would take a name's own dots for those of a package too, so they are replaced.
 */
private fun titlesOf(components: JsonObject): Map<String, String> {
    val referred = components.mapValues { it.value.jsonObject.referredNames() }
    val hashes = components.mapValues { hashOf("${it.key}=${it.value}") }
    val taken = components.keys.toHashSet()
    return components.mapValues { (name, _) ->
        val reached = sortedSetOf<String>()
        fun reach(next: String) {
            if (reached.add(next)) referred.getValue(next).forEach(::reach)
        }
        reach(name)
        val dotless = if ('.' in name) generateSequence(name.replace('.', '_')) { "${it}_" }.first(taken::add) else name
        "view${hashOf(name + reached.map(hashes::getValue))}.$dotless"
    }
}

private fun hashOf(text: String) = "${UUID.nameUUIDFromBytes(text.toByteArray())}".take(HASH_LENGTH)
