package dev.kvpairs.dsl.internal.types

import dev.kvpairs.JsonString
import dev.kvpairs.Mapping
import dev.kvpairs.ToJson
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.format.compiledSerializer
import dev.kvpairs.dsl.internal.format.isSerializable
import dev.kvpairs.dsl.internal.mapper
import dev.kvpairs.internal.memory.ClassCache
import dev.kvpairs.internal.scalar.JsonType
import dev.kvpairs.internal.scalar.ScalarType
import dev.kvpairs.internal.scalar.ScalarTypes
import java.math.BigInteger
import java.util.Optional
import java.util.UUID
import kotlin.time.Duration
import kotlin.time.ExperimentalTime
import kotlin.time.toJavaInstant
import kotlin.time.toKotlinInstant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid
import kotlin.uuid.toJavaUuid
import kotlin.uuid.toKotlinUuid

/** The rows that Kotlin adds to the core's table of scalars. */
internal object KotlinScalars {
    private val rows = ClassCache { Optional.ofNullable(find(it)) }

    fun of(type: Class<*>): ScalarType? = rows.get(type).orElse(null)

    /** False for an enum with a serializer of the user's, which may write anything, and not the same each time. */
    fun isAlwaysWrittenByItsRow(type: Class<*>): Boolean {
        val constants = ScalarTypes.enumOf(type) ?: return of(type) != null
        val serializer = constants.takeIf { it.isSerializable }?.compiledSerializer?.getOrNull()
        return serializer?.javaClass?.name == "kotlinx.serialization.internal.EnumSerializer"
    }

    /** Some of the classes are newer than the oldest standard library that the DSL runs on, so names tell them. */
    private fun find(type: Class<*>): ScalarType? = when (type.name) {
        "kotlin.UByte" -> unsigned(UByte.SIZE_BITS, UByte::toLong, Long::toUByte)
        "kotlin.UShort" -> unsigned(UShort.SIZE_BITS, UShort::toLong, Long::toUShort)
        "kotlin.UInt" -> unsigned(UInt.SIZE_BITS, UInt::toLong, Long::toUInt)
        "kotlin.ULong" -> unsigned(ULong.SIZE_BITS, ULong::toLong, Long::toULong)
        "kotlin.time.Duration" -> duration()
        "kotlin.uuid.Uuid" -> UuidRow.row
        "kotlin.time.Instant" -> InstantRow.row
        else -> kotlinxDatetimeRowOf(type) ?: ScalarTypes.enumOf(type)?.let(::bySerialNames)
    }

    private inline fun <reified T : Any> unsigned(
        bits: Int,
        crossinline toBits: (T) -> Long,
        crossinline fromBits: (Long) -> T,
    ): ScalarType {
        val integers = rowOf<BigInteger>()
        val inRange = { n: Any -> (n as BigInteger).takeIf { it.signum() >= 0 && it.bitLength() <= bits } }
        val reader = checkNotNull(integers.reader()).then("an unsigned integer of $bits bits", inRange, BigInteger.ZERO)
        return integers.readBy(reader.ofBits(bits, false))
            .twin(T::class.java, { unsignedValueOf(toBits(it)) }, { fromBits((it as BigInteger).toLong()) })
    }

    private fun unsignedValueOf(bits: Long) = if (bits >= 0) bits.toBigInteger() else BigInteger("${bits.toULong()}")

    private fun duration(): ScalarType {
        val text = rowOf<String>()
        val parse = { iso: Any -> Duration.parseIsoStringOrNull(iso as String) }
        return ScalarType.of(Duration::class.java, JsonType.STRING, null) { value, _ ->
            (value as Duration).toIsoString()
        }
            .readBy(checkNotNull(text.reader()).then("a duration like \"PT0S\"", parse, Duration.ZERO))
    }

    /** Null if the enum is not `@Serializable`, or if a constant is not written as text. */
    private fun bySerialNames(type: Class<*>): ScalarType? {
        if (!type.isSerializable) return null
        val writer = checkNotNull(KotlinDialect.STANDARD.serializables.writerFor(type))
        val mapping = bridge.mappingOf(Mapping.STRICT.mapper.withDialect(KotlinDialect.STANDARD))
        val names = type.enumConstants.associateWith { (it as? ToJson)?.toJson() ?: writer(it, mapping) }
        val areText = names.values.all { it is JsonString }
        return if (areText) ScalarType.ofEnum(type) { names.getValue(it).asString() } else null
    }
}

internal inline fun <reified T : Any> rowOf(): ScalarType = checkNotNull(ScalarTypes.find(T::class.java))

// Each of these is a class of its own, so that it is loaded only where the standard library has its type.

@OptIn(ExperimentalUuidApi::class)
private object UuidRow {
    val row: ScalarType = rowOf<UUID>().twin(Uuid::class.java, { it.toJavaUuid() }, { (it as UUID).toKotlinUuid() })
}

@OptIn(ExperimentalTime::class)
private object InstantRow {
    val row: ScalarType = rowOf<java.time.Instant>()
        .twin(kotlin.time.Instant::class.java, { it.toJavaInstant() }, { (it as java.time.Instant).toKotlinInstant() })
}
