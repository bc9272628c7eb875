@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder.Companion.UNKNOWN_NAME

// What a descriptor says of the wire format. The annotations of kotlinx's `Json` count, since ignoring them would
// change that format silently.

private val unsignedNames = setOf("kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong")

internal val SerialDescriptor.isUnsigned: Boolean
    get() = isInline && serialName in unsignedNames

/** Whether this describes `JsonElement` or one of its subclasses, whose serializers work under `Json` alone. */
internal val SerialDescriptor.isJsonElement: Boolean
    get() = serialName.startsWith(KOTLINX_JSON)

internal fun SerialDescriptor.discriminator(format: JsonFormat): String =
    annotations.ofKotlinxJson("JsonClassDiscriminator")?.let(KotlinxJson::discriminator) ?: format.classDiscriminator

internal fun SerialDescriptor.ignoresUnknownKeys(format: JsonFormat): Boolean =
    format.ignoreUnknownKeys || annotations.ofKotlinxJson("JsonIgnoreUnknownKeys") != null

/** The element with this name or alternative name, or null. */
internal fun SerialDescriptor.indexOf(name: String): Int? = getElementIndex(name).takeIf { it != UNKNOWN_NAME }
    ?: (0 until elementsCount).find { index ->
        getElementAnnotations(index).ofKotlinxJson("JsonNames")?.let { name in KotlinxJson.names(it) } == true
    }

private fun List<Annotation>.ofKotlinxJson(simpleName: String): Annotation? =
    find { it.annotationClass.java.name == "$KOTLINX_JSON.$simpleName" }
