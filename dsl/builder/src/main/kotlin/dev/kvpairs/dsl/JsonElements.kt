package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonBoolean
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.format.KotlinxFormat
import dev.kvpairs.dsl.internal.format.KotlinxJson
import dev.kvpairs.dsl.internal.types.KotlinDialect
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonPrimitive
import kotlinx.serialization.json.JsonUnquotedLiteral
import kotlinx.serialization.json.JsonArray as ElementArray
import kotlinx.serialization.json.JsonNull as ElementNull
import kotlinx.serialization.json.JsonObject as ElementObject

/** This tree as kotlinx's, with every digit kept. Needs kotlinx-serialization-json. */
@OptIn(ExperimentalSerializationApi::class)
public fun JsonValue.toJsonElement(): JsonElement = when (this) {
    is JsonObject -> ElementObject(asMap().mapValues { it.value.toJsonElement() })
    is JsonArray -> if (tag() == null) ElementArray(map { it.toJsonElement() }) else refuseTag()
    is JsonString -> JsonPrimitive(asString())
    is JsonNumber -> JsonUnquotedLiteral(toString())
    is JsonBoolean -> JsonPrimitive(asBoolean())
    is JsonNull -> ElementNull
}

/** This element as a kvpairs tree, with every digit kept. */
public fun JsonElement.toJsonValue(): JsonValue = KotlinxJson.toTree(this, withKotlinTypes(Mapping.STRICT))

/** As `serializeWith` for a [JsonFormat], by the application's own [format] with all its settings. */
public fun Mapping.Builder.serializeWith(format: Json): Mapping.Builder =
    apply { bridge.setDialect(this, KotlinDialect(KotlinxFormat(format), tagsSubclasses = true)) }

private fun refuseTag(): Nothing = throw buildingError("plain JSON", "a tagged array", "")
