package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonLimitException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonValueSerializer
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.causedBy
import dev.kvpairs.dsl.internal.toPublic
import dev.kvpairs.dsl.internal.under
import dev.kvpairs.dsl.internal.whileBuilding
import dev.kvpairs.internal.fault.Limits
import kotlinx.serialization.KSerializer
import kotlinx.serialization.descriptors.PrimitiveKind
import kotlinx.serialization.descriptors.PrimitiveSerialDescriptor
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

// What holds while serializers write, whichever format runs them.

/** The mapping cannot be a field of our encoder, since a serializer may go on under one of kotlinx's. */
private val mappingInForce = ThreadLocal<Mapping?>()

/** Runs serializers under [mapping]. What they throw becomes the server's fault, at the [pointer] they had got to. */
internal fun encoding(mapping: Mapping, pointer: (Throwable) -> String, serializers: () -> Unit) {
    val outer = mappingInForce.get()
    mappingInForce.set(mapping)
    try {
        explaining(serializers, pointer) { failure ->
            when {
                failure is JsonException -> failure.whileBuilding()

                failure is StackOverflowError -> Limits.pastStack(failure).whileBuilding().toPublic()

                failure.isMissingSerializer -> missingSerializer().causedBy(failure)

                else -> buildingError("a value that its serializer can write", "another", "see the cause")
                    .causedBy(failure)
            }
        }
    } finally {
        mappingInForce.set(outer)
    }
}

/** Hands a value of any class back to the mapping. It passes for text, so that it may also be the key of a map. */
internal object MappedValueSerializer : KSerializer<Any?> {
    override val descriptor: SerialDescriptor = PrimitiveSerialDescriptor("dev.kvpairs.Mapped", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: Any?): Unit =
        JsonValueSerializer.serialize(encoder, checkNotNull(mappingInForce.get()).toJson(value))

    override fun deserialize(decoder: Decoder): Any = throw UnsupportedOperationException("It only writes")
}

/** Reads text that the server has written itself, so it has no limit on size, and it lets no member be lost. */
internal val writtenTextCodec: JsonCodec = JsonCodec.builder()
    .maxSize(0)
    .maxDepth(Limits.DEPTH_CEILING)
    .maxNumberLength(Int.MAX_VALUE)
    .rejectDuplicateKeys(true)
    .build()

/** Reads text that a serializer has written, which may be anything if it has unquoted literals. */
internal fun readWritten(read: JsonCodec.() -> JsonValue): JsonValue = try {
    writtenTextCodec.read()
} catch (tooDeep: JsonLimitException) {
    throw tooDeep.whileBuilding()
} catch (fault: JsonException) {
    throw buildingError("JSON from a serializer", "other text, or a key twice", "see the cause")
        .causedBy(fault)
        .under(fault.path())
}
