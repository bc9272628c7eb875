package dev.kvpairs.dsl

import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.modules.SerializersModule

/** What writes `@Serializable` values for a mapping: a [JsonFormat], or kotlinx's `Json`. */
internal interface Format {
    val module: SerializersModule

    /** The member that names the class of a value of this polymorphic [base]. */
    fun discriminatorOf(base: SerialDescriptor): String

    /** Writes values by [serializer]. What that does not describe, the given mapping maps. */
    fun writerFor(serializer: SerializationStrategy<Any?>): (Any, Mapping) -> JsonValue
}

internal class OwnFormat(private val format: JsonFormat) : Format {
    override val module: SerializersModule get() = format.serializersModule

    override fun discriminatorOf(base: SerialDescriptor) = base.discriminator(format.classDiscriminator)

    override fun writerFor(serializer: SerializationStrategy<Any?>): (Any, Mapping) -> JsonValue =
        { value, mapping -> encodeTree(format, serializer, value, mapping) }
}
