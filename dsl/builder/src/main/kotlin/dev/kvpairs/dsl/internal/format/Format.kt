package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.modules.SerializersModule

/** Writes a value by one serializer. The mapping writes the parts that the serializer does not describe. */
internal typealias SerializingWriter = (value: Any, mapping: Mapping) -> JsonValue

/** The engine that writes `@Serializable` values for a mapping: a [JsonFormat], or kotlinx's `Json`. */
internal interface Format {
    val module: SerializersModule

    /** The member that names the class of a value of this polymorphic [base]. */
    fun discriminatorOf(base: SerialDescriptor): String

    fun writerFor(serializer: SerializationStrategy<Any?>): SerializingWriter
}

internal class OwnFormat(private val format: JsonFormat) : Format {
    override val module: SerializersModule get() = format.serializersModule

    override fun discriminatorOf(base: SerialDescriptor) = base.discriminator(format.classDiscriminator)

    override fun writerFor(serializer: SerializationStrategy<Any?>): SerializingWriter =
        { value, mapping -> encodeTree(format, serializer, value, mapping) }
}
