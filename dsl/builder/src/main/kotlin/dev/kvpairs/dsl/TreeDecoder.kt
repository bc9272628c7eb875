@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonSyntaxException
import dev.kvpairs.JsonValue
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.MissingFieldException
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.AbstractDecoder
import kotlinx.serialization.encoding.CompositeDecoder
import kotlinx.serialization.encoding.CompositeDecoder.Companion.DECODE_DONE
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.modules.SerializersModule
import java.time.DateTimeException
import java.util.BitSet

/** What [tree] stands for. Messages of serializers may quote the data, so they stay in the cause. */
internal fun <T> decodeTree(format: JsonFormat, deserializer: DeserializationStrategy<T>, tree: JsonValue): T {
    val run = DecodingRun(format)
    val root = RootDecoder(run, tree)
    fun refusal(cause: Exception) = (run.innermost ?: root).refusal().apply { initCause(cause) }
    val failure = try {
        return root.decodeSerializableValue(deserializer)
    } catch (e: JsonException) {
        e
    } catch (e: MissingFieldException) {
        bridge.readingError("a value", "nothing", "").apply { initCause(e) }.under(e.missingFields.asSequence().take(1))
    } catch (e: IllegalArgumentException) {
        refusal(e)
    } catch (e: DateTimeException) {
        refusal(e)
    } catch (e: StackOverflowError) {
        bridge.stackError(e, true)
    }
    throw failure.under(generateSequence(run.innermost) { it.parent }.mapNotNull { it.token })
}

internal class DecodingRun(val format: JsonFormat) {
    /** The open structure, whose path a failure gets. */
    var innermost: TreeDecoder? = null
}

/** Gives the values of one structure to a serializer. Nothing is coerced, but for the keys of maps. */
internal abstract class TreeDecoder(protected val run: DecodingRun, val parent: TreeDecoder?) : AbstractDecoder() {
    override val serializersModule: SerializersModule get() = run.format.serializersModule

    /** The value being read. */
    var value: JsonValue = JsonNull.INSTANCE
        protected set

    /** Its key or index. */
    var token: String? = null
        protected set

    /** The member of [value] that has been read as its discriminator. */
    protected open val discriminator: String? get() = null

    /** [value], where a number or a boolean is wanted. */
    open val scalar: JsonValue get() = value

    /** The error for a serializer that has refused [value]. */
    open fun refusal(): JsonException = bridge.readingError("a value that its class accepts", "another", "")

    override fun decodeNotNullMark() = !value.isNull

    override fun decodeBoolean() = scalar.asBoolean()

    override fun decodeByte() = scalar.wholeIn(Byte.MIN_VALUE.toLong()..Byte.MAX_VALUE, "a Byte").toByte()

    override fun decodeShort() = scalar.wholeIn(Short.MIN_VALUE.toLong()..Short.MAX_VALUE, "a Short").toShort()

    override fun decodeInt() = scalar.asInt()

    override fun decodeLong() = scalar.asLong()

    override fun decodeDouble() = scalar.asDouble()

    /** From the text, since rounding to a double first can give the neighbouring float. */
    override fun decodeFloat() =
        scalar.apply { asDouble() }.toString().toFloat().takeIf { it.isFinite() } ?: outOfRange("a Float")

    override fun decodeChar() =
        value.asString().singleOrNull() ?: throw bridge.readingError("one character", "another length", "")

    override fun decodeString(): String = value.asString()

    override fun decodeEnum(enumDescriptor: SerialDescriptor) = enumDescriptor.indexOf(value.asString())
        ?: throw bridge.readingError("the name of an enum constant", "other text", "")

    override fun decodeInline(descriptor: SerialDescriptor): Decoder =
        if (descriptor.isUnsigned) UnsignedDecoder(this) else this

    override fun <T> decodeSerializableValue(deserializer: DeserializationStrategy<T>): T =
        if (deserializer.descriptor.isJsonElement) {
            KotlinxJson.toElement(deserializer, value)
        } else {
            deserializer.deserialize(this)
        }

    override fun beginStructure(descriptor: SerialDescriptor): CompositeDecoder = when (descriptor.kind) {
        StructureKind.LIST -> ListDecoder(run, this, value.asArray().asList())
        StructureKind.MAP -> MapDecoder(run, this, value.asObject().asMap() - setOfNotNull(discriminator))
        is PolymorphicKind -> PolymorphicDecoder(run, this, value.asObject(), descriptor.discriminator(run.format))
        else -> ClassDecoder(run, this, value.asObject(), discriminator)
    }.also { run.innermost = it }

    override fun endStructure(descriptor: SerialDescriptor) {
        run.innermost = parent
    }

    /** Makes [next] the value being read, and returns [index]. */
    protected fun moveTo(index: Int, token: String?, next: JsonValue): Int {
        this.token = token
        value = next
        return index
    }
}

private fun JsonValue.wholeIn(range: LongRange, type: String): Long =
    asLong().takeIf { it in range } ?: outOfRange(type)

private fun outOfRange(type: String): Nothing = throw bridge.readingError(type, "a number that is out of range", "")

private class RootDecoder(run: DecodingRun, tree: JsonValue) : TreeDecoder(run, null) {
    init {
        value = tree
    }

    override fun decodeElementIndex(descriptor: SerialDescriptor) = DECODE_DONE
}

private class ListDecoder(run: DecodingRun, parent: TreeDecoder, private val elements: List<JsonValue>) :
    TreeDecoder(run, parent) {
    private var next = 0

    override fun decodeElementIndex(descriptor: SerialDescriptor) =
        if (next < elements.size) moveTo(next, next.toString(), elements[next++]) else DECODE_DONE
}

private class ClassDecoder(run: DecodingRun, parent: TreeDecoder, source: JsonObject, private val skipped: String?) :
    TreeDecoder(run, parent) {
    private val members = source.asMap().entries.iterator()
    private val seen = BitSet()

    override fun decodeElementIndex(descriptor: SerialDescriptor): Int {
        for ((key, member) in members) {
            token = key
            val index = descriptor.indexOf(key)
            if (index != null) return moveTo(index, key, member).also(seen::set)
            if (key != skipped && !descriptor.ignoresUnknownKeys(run.format)) {
                throw bridge.readingError("a known member", "another", "enable ignoreUnknownKeys to pass over it")
            }
        }
        return nextImplicitNull(descriptor)?.let { moveTo(it, null, JsonNull.INSTANCE).also(seen::set) } ?: DECODE_DONE
    }

    private fun nextImplicitNull(descriptor: SerialDescriptor): Int? = (0 until descriptor.elementsCount).find {
        !run.format.explicitNulls &&
            !seen[it] &&
            !descriptor.isElementOptional(it) &&
            descriptor.getElementDescriptor(it).isNullable
    }
}

/** Gives keys and values in turn. */
private class MapDecoder(run: DecodingRun, parent: TreeDecoder, members: Map<String, JsonValue>) :
    TreeDecoder(run, parent) {
    private val entries = members.entries.iterator()
    private var next = 0
    private var pendingValue: JsonValue? = null

    override val scalar: JsonValue
        get() = try {
            if (pendingValue == null) value else Json.decode(value.asString())
        } catch (_: JsonSyntaxException) {
            value
        }

    override fun decodeElementIndex(descriptor: SerialDescriptor): Int {
        val pending = pendingValue
        pendingValue = null
        return when {
            pending != null -> moveTo(next++, token, pending)

            entries.hasNext() -> {
                val (key, member) = entries.next()
                pendingValue = member
                moveTo(next++, key, Json.of(key))
            }

            else -> DECODE_DONE
        }
    }
}

/** Gives the name of the class, and then the whole object. With no name, a default deserializer is asked for "". */
private class PolymorphicDecoder(
    run: DecodingRun,
    parent: TreeDecoder,
    private val source: JsonObject,
    override val discriminator: String,
) : TreeDecoder(run, parent) {
    private val name = source.get(discriminator)?.takeUnless { it.isNull }
    private var next = 0

    override fun refusal(): JsonException = when (token) {
        null -> super.refusal()
        else -> bridge.readingError("the name of a subclass", if (name == null) "nothing" else "other text", "")
    }

    override fun decodeElementIndex(descriptor: SerialDescriptor) = when (next++) {
        0 -> moveTo(0, discriminator, name ?: Json.of(""))

        // An unknown name fails before the class is entered, and so is reported at the discriminator.
        1 -> moveTo(1, discriminator, source)

        else -> DECODE_DONE
    }

    override fun <T> decodeSerializableValue(deserializer: DeserializationStrategy<T>): T {
        token = null
        return super.decodeSerializableValue(deserializer)
    }
}

/** Unsigned numbers leave as the signed ones with the same bits. */
private class UnsignedDecoder(private val source: TreeDecoder) : AbstractDecoder() {
    override val serializersModule get() = source.serializersModule

    override fun decodeElementIndex(descriptor: SerialDescriptor) = DECODE_DONE

    override fun decodeByte() = source.scalar.wholeIn(0..UByte.MAX_VALUE.toLong(), "a UByte").toByte()

    override fun decodeShort() = source.scalar.wholeIn(0..UShort.MAX_VALUE.toLong(), "a UShort").toShort()

    override fun decodeInt() = source.scalar.wholeIn(0..UInt.MAX_VALUE.toLong(), "a UInt").toInt()

    override fun decodeLong() =
        source.scalar.asBigInteger().toString().toULongOrNull()?.toLong() ?: outOfRange("a ULong")
}
