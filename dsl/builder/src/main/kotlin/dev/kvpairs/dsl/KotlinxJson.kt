@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationException
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonClassDiscriminator
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonEncoder
import kotlinx.serialization.json.JsonNames
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.Json as KotlinxFormat

internal const val KOTLINX_JSON = "kotlinx.serialization.json"

/**
 * What the DSL needs of kotlinx-serialization-json, which is optional. Callers come here only when they hold something
 * from that library, which they tell by its name.
 */
internal object KotlinxJson {
    fun discriminator(annotation: Annotation): String = (annotation as JsonClassDiscriminator).discriminator

    fun names(annotation: Annotation): Array<out String> = (annotation as JsonNames).names

    /** One level of an element, as something that the core's mapping takes. */
    fun unwrap(element: Any): Any = when (element) {
        is JsonPrimitive -> if (element.isString) element.content else Json.decode(element.content)
        is JsonObject -> LinkedHashMap(element)
        is List<*> -> ArrayList(element)
        else -> throw bridge.buildingError("a value that maps to JSON", "an instance of ${element.javaClass.name}", "")
    }

    fun <T> toElement(deserializer: DeserializationStrategy<T>, tree: JsonValue): T =
        KotlinxFormat.decodeFromJsonElement(deserializer, tree.toJsonElement())

    fun encode(encoder: Encoder, tree: JsonValue) =
        (encoder as? JsonEncoder ?: refuseFormat()).encodeJsonElement(tree.toJsonElement())

    fun decode(decoder: Decoder): JsonValue =
        (decoder as? JsonDecoder ?: refuseFormat()).decodeJsonElement().toJsonValue()

    private fun refuseFormat(): Nothing =
        throw SerializationException("JsonValueSerializer works under JsonFormat and kotlinx's Json alone")
}
