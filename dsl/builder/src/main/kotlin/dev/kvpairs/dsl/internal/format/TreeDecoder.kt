@file:OptIn(ExperimentalSerializationApi::class, InternalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.causedBy
import dev.kvpairs.dsl.internal.readingError
import dev.kvpairs.dsl.internal.toPublic
import dev.kvpairs.dsl.internal.under
import dev.kvpairs.internal.fault.Fault
import dev.kvpairs.internal.fault.Limits
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.InternalSerializationApi
import kotlinx.serialization.MissingFieldException
import kotlinx.serialization.PolymorphicSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.AbstractDecoder
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.CompositeDecoder.Companion.DECODE_DONE
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.internal.AbstractPolymorphicSerializer
import kotlinx.serialization.modules.SerializersModule

/** Has [deserializer] read [tree]. */
internal fun <T> decodeTree(format: JsonFormat, deserializer: DeserializationStrategy<T>, tree: JsonValue): T {
    val run = DecodingRun(format)
    val root = run.decoder(null, Cursor(tree))
    return explaining({ root.decodeSerializableValue(deserializer) }, run.failures::pointerOf, run::explain)
}

/** Wraps our own error in a `SerializationException`, which is what a deserializer with a fallback catches. */
private class Refusal(val error: JsonException) : SerializationException(error.message)

internal class DecodingRun(val format: JsonFormat) {
    val failures = FailureTrail()

    fun decoder(parent: TreeDecoder?, cursor: Cursor): TreeDecoder =
        if (hasKotlinxJson) KotlinxJson.decoder(this, parent, cursor) else TreeDecoder(this, parent, cursor)

    fun explain(failure: Throwable): JsonException = when (failure) {
        is Refusal -> failure.error
        is JsonException -> failure
        is StackOverflowError -> Limits.pastStack(failure).toPublic()
        else -> explainForeign(failure).causedBy(failure)
    }

    private fun explainForeign(failure: Throwable): JsonException {
        val missing = (failure as? MissingFieldException)?.missingFields.orEmpty()
        val isOutOfSight = (failures.originOf(failure) as TreeDecoder?)?.cursor?.isHandedOver == true
        return when {
            missing.isNotEmpty() && isOutOfSight ->
                readingError("a value with every member", "one without ${missing.joinToString()}", "")

            missing.isNotEmpty() -> Fault.missing(missing).toPublic()

            failure.isMissingSerializer -> missingSerializer()

            else -> readingError("a value that its class accepts", "another", "")
        }
    }
}

/** Gives the values of one structure to deserializers. No value is coerced to another type, except the key of a map. */
internal open class TreeDecoder(
    protected val run: DecodingRun,
    override val parent: TreeDecoder?,
    val cursor: Cursor,
) : AbstractDecoder(),
    Level {
    override val serializersModule: SerializersModule get() = run.format.serializersModule

    override val token: String? get() = cursor.token

    /** The key of the member that has named the class of the value being read, which that class must pass over. */
    private var discriminator: String? = null

    /**
     * Runs a [step] on the cursor. If it refuses the data, the error is wrapped for deserializers and its place is
     * noted.
     */
    fun <T> reading(step: Cursor.() -> T): T = run.failures.watch(this) {
        try {
            cursor.step()
        } catch (error: JsonException) {
            throw Refusal(error)
        }
    }

    override fun decodeNotNullMark() = !cursor.value.isNull

    override fun decodeBoolean() = reading { scalar.asBoolean() }

    override fun decodeByte() = wholeIn(Byte.MIN_VALUE.toLong()..Byte.MAX_VALUE, "a Byte").toByte()

    override fun decodeShort() = wholeIn(Short.MIN_VALUE.toLong()..Short.MAX_VALUE, "a Short").toShort()

    fun wholeIn(range: LongRange, type: String) = reading { scalar.asLong().takeIf { it in range } ?: outOfRange(type) }

    override fun decodeInt() = reading { scalar.asInt() }

    override fun decodeLong() = reading { scalar.asLong() }

    override fun decodeDouble() = reading { scalar.asDouble() }

    /** Reads the float from the text, since rounding to a double first can give the neighbouring float. */
    override fun decodeFloat() =
        reading { scalar.apply { asDouble() }.toString().toFloat().takeIf { it.isFinite() } ?: outOfRange("a Float") }

    override fun decodeChar() =
        reading { value.asString().singleOrNull() ?: throw readingError("one character", "another length", "") }

    override fun decodeString(): String = reading { value.asString() }

    override fun decodeEnum(enumDescriptor: SerialDescriptor) = reading {
        enumDescriptor.indexOf(value.asString())
            ?: throw readingError("the name of an enum constant", "other text", "")
    }

    override fun decodeInline(descriptor: SerialDescriptor): Decoder =
        if (descriptor.isUnsigned) UnsignedDecoder(this) else this

    override fun decodeElementIndex(descriptor: SerialDescriptor): Int = reading { next(descriptor) }

    override fun <T> decodeSerializableElement(
        descriptor: SerialDescriptor,
        index: Int,
        deserializer: DeserializationStrategy<T>,
        previousValue: T?,
    ): T = decodeSerializableValue(deserializer).also { result -> reading { hasRead(result) } }

    override fun <T> decodeSerializableValue(deserializer: DeserializationStrategy<T>): T = run.failures.watch(this) {
        if (deserializer is AbstractPolymorphicSerializer<*>) {
            decodeTagged(deserializer)
        } else {
            deserializer.deserialize(this)
        }
    }

    @Suppress("UNCHECKED_CAST") // The base and its subclasses all make a T.
    private fun <T> decodeTagged(base: AbstractPolymorphicSerializer<*>): T {
        val key = base.descriptor.discriminator(run.format.classDiscriminator)
        val subclass = reading { subclassOf(base, key, value.asObject().get(key)?.takeUnless { it.isNull }) }
        discriminator = key
        try {
            return decodeSubclass(base as DeserializationStrategy<T>, subclass as DeserializationStrategy<T>)
        } finally {
            discriminator = null
        }
    }

    private fun subclassOf(base: AbstractPolymorphicSerializer<*>, key: String, name: JsonValue?) = try {
        base.findPolymorphicSerializerOrNull(this, name?.asString()) ?: throw when {
            base is PolymorphicSerializer<*> && base.baseClass !in Registered(serializersModule).readableBases ->
                buildingError(
                    "a registered subclass of ${base.baseClass.java.name}",
                    "none",
                    "register them in the serializersModule of the format",
                )

            else -> readingError("the name of a subclass", if (name == null) "nothing" else "other text", "")
        }
    } catch (error: JsonException) {
        throw error.under(Fault.step(key))
    }

    protected open fun <T> decodeSubclass(base: DeserializationStrategy<T>, subclass: DeserializationStrategy<T>): T =
        subclass.deserialize(this)

    override fun beginStructure(descriptor: SerialDescriptor): CompositeDecoder = run.decoder(
        this,
        reading {
            when (descriptor.kind) {
                StructureKind.LIST, is PolymorphicKind -> ListCursor(value.asArray().asList())
                StructureKind.MAP -> MapCursor(value.asObject().asMap() - setOfNotNull(discriminator))
                else -> ClassCursor(run.format, value.asObject(), discriminator)
            }
        },
    )
}

private fun outOfRange(type: String): Nothing = throw readingError(type, "a number that is out of range", "")

/** Reads an unsigned number, and gives it to kotlinx as the signed one with the same bits. */
private class UnsignedDecoder(private val source: TreeDecoder) : AbstractDecoder() {
    override val serializersModule get() = source.serializersModule

    override fun decodeElementIndex(descriptor: SerialDescriptor) = DECODE_DONE

    override fun decodeByte() = source.wholeIn(0..UByte.MAX_VALUE.toLong(), "a UByte").toByte()

    override fun decodeShort() = source.wholeIn(0..UShort.MAX_VALUE.toLong(), "a UShort").toShort()

    override fun decodeInt() = source.wholeIn(0..UInt.MAX_VALUE.toLong(), "a UInt").toInt()

    override fun decodeLong() =
        source.reading { scalar.asBigInteger().toString().toULongOrNull()?.toLong() ?: outOfRange("a ULong") }
}
