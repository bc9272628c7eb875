@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.toJsonElement
import dev.kvpairs.dsl.toJsonValue
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationException
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonClassDiscriminator
import kotlinx.serialization.json.JsonDecoder
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonEncoder
import kotlinx.serialization.json.JsonNames
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonTransformingSerializer
import kotlinx.serialization.json.JsonArray as ElementArray
import kotlinx.serialization.json.JsonObject as ElementObject

/** Whether the process has kotlinx-serialization-json, which is optional. */
internal val hasKotlinxJson: Boolean = try {
    JsonElement::class.java.name.isNotEmpty()
} catch (_: LinkageError) {
    false
}

/** The code that touches the classes of kotlinx-serialization-json. Callers check [hasKotlinxJson] first. */
internal object KotlinxJson {
    fun discriminator(annotations: List<Annotation>): String? =
        annotations.firstNotNullOfOrNull { (it as? JsonClassDiscriminator)?.discriminator }

    fun hasName(annotations: List<Annotation>, name: String): Boolean =
        annotations.any { it is JsonNames && name in it.names }

    fun isElement(type: Class<*>): Boolean = JsonElement::class.java.isAssignableFrom(type)

    /** Converts an [element] to a tree. The rules of [mapping] apply to its strings, but not to its keys. */
    fun toTree(element: Any, mapping: Mapping): JsonValue = mapping.toJson(unwrap(element, mapping))

    /** Converts the outermost level of an [element] to a value that the core's mapping takes. */
    fun unwrap(element: Any, mapping: Mapping): Any = when (val it = element as JsonElement) {
        is JsonPrimitive -> if (it.isString) it.content else readWritten { decode(it.content) }
        is ElementObject -> JsonObject.builder(mapping).apply { it.forEach { (key, value) -> put(key, value) } }.build()
        is ElementArray -> ArrayList(it)
    }

    fun encoder(run: EncodingRun, parent: TreeEncoder?, sink: Sink): TreeEncoder = JsonTreeEncoder(run, parent, sink)

    fun decoder(run: DecodingRun, parent: TreeDecoder?, cursor: Cursor): TreeDecoder =
        JsonTreeDecoder(run, parent, cursor)

    fun encode(encoder: Encoder, tree: JsonValue) =
        (encoder as? JsonEncoder ?: refuseFormat()).encodeJsonElement(tree.toJsonElement())

    fun decode(decoder: Decoder): JsonValue =
        (decoder as? JsonDecoder ?: refuseFormat()).decodeJsonElement().toJsonValue()

    private fun refuseFormat(): Nothing =
        throw SerializationException("JsonValueSerializer works under JsonFormat and kotlinx's Json alone")
}

/**
 * The encoder for serializers that demand a [JsonEncoder]. They do their work with kotlinx's own `Json`, and hand over
 * the element that results.
 */
private class JsonTreeEncoder(run: EncodingRun, parent: TreeEncoder?, sink: Sink) :
    TreeEncoder(run, parent, sink),
    JsonEncoder {
    override val json: Json get() = run.kotlinxWriter.json

    override fun encodeJsonElement(element: JsonElement) = encodeSerializableValue(JsonElement.serializer(), element)

    /** Writes a `JsonPrimitive` from its text, since kotlinx's own serializer would round a number to a double. */
    override fun <T> encodeSerializableValue(serializer: SerializationStrategy<T>, value: T) = when {
        serializer !== JsonPrimitive.serializer() -> super<TreeEncoder>.encodeSerializableValue(serializer, value)
        (value as JsonPrimitive).isString -> encodeString(value.content)
        else -> encodeLiteral(value.content)
    }
}

private class JsonTreeDecoder(run: DecodingRun, parent: TreeDecoder?, cursor: Cursor) :
    TreeDecoder(run, parent, cursor),
    JsonDecoder {
    override val json: Json get() = run.format.twin.json

    override fun decodeJsonElement(): JsonElement = cursor.handOver().toJsonElement()

    /** Only kotlinx's own decoder can tell a transforming serializer which member is the discriminator. */
    override fun <T> decodeSubclass(base: DeserializationStrategy<T>, subclass: DeserializationStrategy<T>): T =
        if (subclass is JsonTransformingSerializer<*>) {
            json.decodeFromJsonElement(base, decodeJsonElement())
        } else {
            super.decodeSubclass(base, subclass)
        }
}
