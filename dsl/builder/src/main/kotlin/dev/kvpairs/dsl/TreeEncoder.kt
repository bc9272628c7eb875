@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonException
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationException
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.encoding.CompositeDecoder.Companion.UNKNOWN_NAME
import kotlinx.serialization.encoding.CompositeEncoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.modules.SerializersModule

/** [value] as a tree. What its serializer does not describe, [mapping] maps. */
internal fun <T> encodeTree(
    format: JsonFormat,
    serializer: SerializationStrategy<T>,
    value: T,
    mapping: Mapping,
): JsonValue {
    val run = EncodingRun(format, withKotlinTypes(mapping))
    val root = RootEncoder(run)
    val failure = try {
        root.encodeSerializableValue(serializer, value)
        return root.result
    } catch (e: JsonException) {
        e
    } catch (e: SerializationException) {
        val advice = "register it in the serializersModule of a JsonFormat, or see the cause"
        bridge.buildingError("a value with a serializer", "another", advice).apply { initCause(e) }
    } catch (e: StackOverflowError) {
        bridge.stackError(e, false)
    }
    throw failure.under(generateSequence(run.innermost) { it.parent }.mapNotNull { it.token })
}

/** Gives this exception the path made of [tokens], innermost first. */
internal fun JsonException.under(tokens: Sequence<String>): JsonException =
    apply { tokens.forEach { bridge.under(this, it) } }

internal class EncodingRun(val format: JsonFormat, val mapping: Mapping) {
    /** The open structure, whose path a failure gets. */
    var innermost: TreeEncoder? = null
}

/** Takes the values of one structure from a serializer. */
internal abstract class TreeEncoder(protected val run: EncodingRun, val parent: TreeEncoder?) : AbstractEncoder() {
    override val serializersModule: SerializersModule get() = run.format.serializersModule

    /** The key or index of the value being written. */
    open val token: String? get() = null

    abstract fun accept(value: JsonValue)

    protected abstract fun build(): JsonValue

    override fun encodeValue(value: Any) = accept(Mapping.STRICT.toJson(value))

    /** For a value that no serializer describes. */
    fun encodeMapped(value: Any?) = accept(run.mapping.toJson(value))

    override fun encodeNull() = accept(JsonNull.INSTANCE)

    override fun encodeEnum(enumDescriptor: SerialDescriptor, index: Int) =
        encodeValue(enumDescriptor.getElementName(index))

    override fun encodeInline(descriptor: SerialDescriptor): Encoder =
        if (descriptor.isUnsigned) UnsignedEncoder(this) else this

    override fun <T> encodeSerializableValue(serializer: SerializationStrategy<T>, value: T) =
        if (serializer.descriptor.isJsonElement) encodeMapped(value) else serializer.serialize(this, value)

    override fun shouldEncodeElementDefault(descriptor: SerialDescriptor, index: Int) = run.format.encodeDefaults

    override fun beginStructure(descriptor: SerialDescriptor): CompositeEncoder = when (descriptor.kind) {
        StructureKind.LIST -> ListEncoder(run, this)
        StructureKind.MAP -> MapEncoder(run, this)
        is PolymorphicKind -> PolymorphicEncoder(run, this, descriptor.discriminator(run.format))
        else -> ClassEncoder(run, this)
    }.also { run.innermost = it }

    override fun endStructure(descriptor: SerialDescriptor) {
        run.innermost = parent
        checkNotNull(parent).accept(build())
    }
}

private class RootEncoder(run: EncodingRun) : TreeEncoder(run, null) {
    var result: JsonValue = JsonNull.INSTANCE

    override fun accept(value: JsonValue) {
        result = value
    }

    override fun build() = result
}

private class ListEncoder(run: EncodingRun, parent: TreeEncoder) : TreeEncoder(run, parent) {
    private val elements = JsonArray.builder()
    private var size = 0

    override val token get() = size.toString()

    override fun accept(value: JsonValue) {
        elements.add(value)
        size++
    }

    override fun build() = elements.build()
}

private class ClassEncoder(run: EncodingRun, parent: TreeEncoder) : TreeEncoder(run, parent) {
    private val members = JsonObject.builder()

    override var token = ""

    override fun encodeElement(descriptor: SerialDescriptor, index: Int): Boolean {
        token = descriptor.getElementName(index)
        return true
    }

    override fun <T : Any> encodeNullableSerializableElement(
        descriptor: SerialDescriptor,
        index: Int,
        serializer: SerializationStrategy<T>,
        value: T?,
    ) {
        if (value != null || run.format.explicitNulls) {
            super.encodeNullableSerializableElement(descriptor, index, serializer, value)
        }
    }

    override fun accept(value: JsonValue) {
        members.put(token, value)
    }

    override fun build() = members.build()
}

/** Keys and values arrive in turn. */
private class MapEncoder(run: EncodingRun, parent: TreeEncoder) : TreeEncoder(run, parent) {
    private val members = JsonObject.builder()

    override var token: String? = null

    /** A key is matched as text, so a double is spelled as kotlinx spells it. */
    override fun encodeValue(value: Any) =
        super.encodeValue(if (token == null && (value is Double || value is Float)) value.toString() else value)

    override fun accept(value: JsonValue) {
        val key = token
        if (key != null) members.put(key, value)
        token = if (key == null) keyOf(value) else null
    }

    private fun keyOf(value: JsonValue): String = when (value) {
        is JsonObject, is JsonArray -> throw bridge.buildingError("a key that can be text", "a structure", "")
        is JsonString -> value.asString()
        else -> value.toString()
    }

    override fun build() = members.build()
}

/** The name of the class arrives, and then its value. They become one object. */
private class PolymorphicEncoder(run: EncodingRun, parent: TreeEncoder, private val discriminator: String) :
    TreeEncoder(run, parent) {
    private val members = JsonObject.builder()
    private var named = false

    override fun <T> encodeSerializableValue(serializer: SerializationStrategy<T>, value: T) {
        val descriptor = serializer.descriptor
        if (descriptor.kind == StructureKind.CLASS && descriptor.getElementIndex(discriminator) != UNKNOWN_NAME) {
            val found = "${descriptor.serialName}, which has a property of that name"
            throw bridge.buildingError("room for the discriminator", found, "change classDiscriminator")
        }
        super.encodeSerializableValue(serializer, value)
    }

    override fun accept(value: JsonValue) {
        when {
            !named -> members.put(discriminator, value)
            value is JsonObject -> members.putAll(value)
            else -> throw bridge.buildingError("a polymorphic value that is an object", "another value", "")
        }
        named = true
    }

    override fun build() = members.build()
}

/** Unsigned numbers arrive as the signed ones with the same bits. */
private class UnsignedEncoder(private val target: TreeEncoder) : AbstractEncoder() {
    override val serializersModule get() = target.serializersModule

    override fun encodeByte(value: Byte) = target.encodeValue(value.toUByte().toInt())

    override fun encodeShort(value: Short) = target.encodeValue(value.toUShort().toInt())

    override fun encodeInt(value: Int) = target.encodeValue(value.toUInt().toLong())

    override fun encodeLong(value: Long) = target.encodeValue(value.toULong().toString().toBigInteger())
}
