@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonException
import dev.kvpairs.dsl.JsonFormat
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.encodeToStream
import kotlinx.serialization.modules.SerializersModule
import java.io.ByteArrayOutputStream

/** Has kotlinx's [json] write a value as text, and decodes that text into a tree. */
internal class KotlinxFormat(val json: Json) : Format {

    override val module: SerializersModule get() = json.serializersModule

    override fun discriminatorOf(base: SerialDescriptor) = base.discriminator(json.configuration.classDiscriminator)

    /**
     * Returns [json], changed so that the mapping writes each `@Contextual` value below [root] that has no serializer.
     */
    fun forWriting(root: SerialDescriptor): Json {
        val mapped = module.contextualsLackingBelow(root)
        return if (mapped.isEmpty()) json else Json(json) { serializersModule = module.withMapped(mapped) }
    }

    override fun writerFor(serializer: SerializationStrategy<Any?>): SerializingWriter {
        val writer = forWriting(serializer.descriptor)
        return { value, mapping ->
            val text = ByteArrayOutputStream()
            encoding(mapping, { pointerAtEndOf(text.toByteArray()) }) { writer.encodeToStream(serializer, value, text) }
            readWritten { decode(text.toByteArray()) }
        }
    }

    /** kotlinx gives no path when it fails, but the text that it has written stops at the value that failed. */
    private fun pointerAtEndOf(text: ByteArray): String = try {
        writtenTextCodec.decode(text)
        ""
    } catch (cutOff: JsonException) {
        cutOff.path()
    }

    companion object {
        fun like(format: JsonFormat) = KotlinxFormat(
            Json {
                serializersModule = format.serializersModule
                classDiscriminator = format.classDiscriminator
                encodeDefaults = format.encodeDefaults
                explicitNulls = format.explicitNulls
                ignoreUnknownKeys = format.ignoreUnknownKeys
            },
        )
    }
}
