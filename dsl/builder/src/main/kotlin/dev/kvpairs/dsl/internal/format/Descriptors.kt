@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.dsl.JsonFormat
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder.Companion.UNKNOWN_NAME

// These functions read from a descriptor how its class appears in JSON. They respect the annotations of kotlinx's
// `Json`, since ignoring those would silently change the JSON of an existing class.

private val unsignedNames = setOf("kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong")

internal val SerialDescriptor.isUnsigned: Boolean
    get() = isInline && serialName in unsignedNames

internal val SerialDescriptor.isUnquotedLiteral: Boolean
    get() = isInline && serialName == "kotlinx.serialization.json.JsonUnquotedLiteral"

internal fun SerialDescriptor.discriminator(default: String): String =
    (if (hasKotlinxJson) KotlinxJson.discriminator(annotations) else null) ?: default

/** Looks for the annotation by its name, since it is newer than the oldest kotlinx that the DSL runs on. */
internal fun SerialDescriptor.ignoresUnknownKeys(format: JsonFormat): Boolean = format.ignoreUnknownKeys ||
    annotations.any { it.annotationClass.java.name == "kotlinx.serialization.json.JsonIgnoreUnknownKeys" }

/** The index of the element that has this name or alternative name, or null. */
internal fun SerialDescriptor.indexOf(name: String): Int? = getElementIndex(name).takeIf { it != UNKNOWN_NAME }
    ?: (0 until elementsCount).find { hasKotlinxJson && KotlinxJson.hasName(getElementAnnotations(it), name) }
