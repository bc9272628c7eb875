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

// The parts of writing that are the same whether a JsonFormat or kotlinx's `Json` runs the serializers.

/**
 * The mapping under which serializers are running. It cannot be a field of our encoder, since a serializer may hand its
 * work to one of kotlinx's encoders.
 */
private val mappingInForce = ThreadLocal<Mapping?>()

/**
 * Runs [serializers] under [mapping]. Their failure becomes an error in building, which a web handler blames on the
 * server. Its path is the [pointer] of the value that they were writing.
 */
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

/**
 * Writes a value of any class by the mapping in force. Its descriptor claims a string, so that kotlinx also accepts it
 * for the key of a map.
 */
internal object MappedValueSerializer : KSerializer<Any?> {
    override val descriptor: SerialDescriptor = PrimitiveSerialDescriptor("dev.kvpairs.Mapped", PrimitiveKind.STRING)

    override fun serialize(encoder: Encoder, value: Any?): Unit =
        JsonValueSerializer.serialize(encoder, checkNotNull(mappingInForce.get()).toJson(value))

    override fun deserialize(decoder: Decoder): Any = throw UnsupportedOperationException("It only writes")
}

/**
 * Reads text that the server has written itself, and so has its limits lifted. It refuses a repeated key, which would
 * lose a member.
 */
internal val writtenTextCodec: JsonCodec = JsonCodec.builder()
    .maxSize(0)
    .maxDepth(Limits.DEPTH_CEILING)
    .maxNumberLength(Int.MAX_VALUE)
    .rejectDuplicateKeys(true)
    .build()

/** Reads text that a serializer has written. That text need not be JSON, since unquoted literals may hold anything. */
internal fun readWritten(read: JsonCodec.() -> JsonValue): JsonValue = try {
    writtenTextCodec.read()
} catch (tooDeep: JsonLimitException) {
    throw tooDeep.whileBuilding()
} catch (fault: JsonException) {
    throw buildingError("JSON from a serializer", "other text, or a key twice", "see the cause")
        .causedBy(fault)
        .under(fault.path())
}
