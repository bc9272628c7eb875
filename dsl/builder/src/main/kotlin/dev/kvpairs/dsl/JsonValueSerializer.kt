package dev.kvpairs.dsl

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.internal.format.KotlinxJson
import dev.kvpairs.dsl.internal.format.TreeDecoder
import dev.kvpairs.dsl.internal.format.TreeEncoder
import dev.kvpairs.dsl.internal.format.encodeTree
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.buildClassSerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/** Lets a `@Serializable` class hold a [JsonValue] with every digit kept, under [JsonFormat] and kotlinx's `Json`. */
public object JsonValueSerializer : KSerializer<JsonValue> {
    override val descriptor: SerialDescriptor = buildClassSerialDescriptor("dev.kvpairs.JsonValue")

    override fun serialize(encoder: Encoder, value: JsonValue): Unit =
        if (encoder is TreeEncoder) encoder.encodeTree(value) else KotlinxJson.encode(encoder, value)

    override fun deserialize(decoder: Decoder): JsonValue =
        if (decoder is TreeDecoder) decoder.cursor.value else KotlinxJson.decode(decoder)
}
