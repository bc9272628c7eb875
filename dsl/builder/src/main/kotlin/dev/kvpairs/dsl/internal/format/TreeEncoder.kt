@file:OptIn(ExperimentalSerializationApi::class, InternalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.internal.build.OpenContainer
import kotlinx.serialization.ContextualSerializer
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.InternalSerializationApi
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.StructureKind
import kotlinx.serialization.encoding.AbstractEncoder
import kotlinx.serialization.encoding.CompositeDecoder.Companion.UNKNOWN_NAME
import kotlinx.serialization.encoding.CompositeEncoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.findPolymorphicSerializer
import kotlinx.serialization.internal.AbstractPolymorphicSerializer
import kotlinx.serialization.modules.SerializersModule

/** Has [serializer] write [value] as a tree. The parts that it does not describe are written by [mapping]. */
internal fun <T> encodeTree(
    format: JsonFormat,
    serializer: SerializationStrategy<T>,
    value: T,
    mapping: Mapping,
): JsonValue {
    val run = EncodingRun(format, serializer.descriptor)
    val root = RootSink()
    encoding(mapping, run.failures::pointerOf) { run.encoder(null, root).encodeOne(serializer, value) }
    return root.result
}

internal class EncodingRun(val format: JsonFormat, root: SerialDescriptor) {
    val failures = FailureTrail()

    val kotlinxWriter: KotlinxFormat by lazy(LazyThreadSafetyMode.NONE) { KotlinxFormat(format.twin.forWriting(root)) }

    fun encoder(parent: TreeEncoder?, sink: Sink): TreeEncoder =
        if (hasKotlinxJson) KotlinxJson.encoder(this, parent, sink) else TreeEncoder(this, parent, sink)
}

/** Takes the values of one structure from serializers, and puts them into its [sink]. */
internal open class TreeEncoder(
    protected val run: EncodingRun,
    override val parent: TreeEncoder?,
    private val sink: Sink,
) : AbstractEncoder(),
    Level {
    override val serializersModule: SerializersModule get() = run.format.serializersModule

    override val token: String? get() = sink.token

    /** The discriminator and the name of the subclass, for the object that comes next. */
    private var tag: Pair<String, String>? = null

    private var valueCount = 0

    /** As `encodeSerializableValue`, but fails unless the serializer writes exactly one value. */
    fun <T> encodeOne(serializer: SerializationStrategy<T>, value: T) = watched {
        val before = valueCount
        encodeSerializableValue(serializer, value)
        if (valueCount != before + 1) {
            throw buildingError("one value from a serializer", "none or several", "mend the serializer")
        }
    }

    private inline fun <T> watched(block: () -> T): T = run.failures.watch(this, block)

    fun encodeTree(tree: JsonValue) {
        val pending = tag
        if (pending == null || tree !is JsonObject) return accept(tree)
        val encoder = watched { beginObject { ClassSink(it, pending) } }
        encoder.watched { (encoder.sink as ClassSink).acceptAll(tree) }
        encoder.finish()
    }

    private fun accept(value: Any?) {
        if (tag != null) watched { refuseUntaggable() }
        try {
            sink.accept(value)
        } catch (error: JsonException) {
            throw run.failures.noteLocated(error, this)
        }
        valueCount += 1
    }

    private fun refuseUntaggable(): Nothing =
        throw buildingError("a polymorphic value that is an object", "another value", "")

    /** Writes [text] as it is, without quotes. */
    fun encodeLiteral(text: String) =
        if (sink.awaitsKey) encodeString(text) else encodeTree(watched { readWritten { decode(text) } })

    override fun encodeValue(value: Any) = accept(value)

    override fun encodeNull() = accept(null)

    override fun encodeEnum(enumDescriptor: SerialDescriptor, index: Int) =
        encodeValue(enumDescriptor.getElementName(index))

    override fun encodeInline(descriptor: SerialDescriptor): Encoder = when {
        descriptor.isUnsigned || descriptor.isUnquotedLiteral -> LiteralEncoder(this)
        else -> this
    }

    override fun <T> encodeSerializableValue(serializer: SerializationStrategy<T>, value: T): Unit = watched {
        when {
            serializer is AbstractPolymorphicSerializer<*> -> encodeSubclass(serializer, checkNotNull(value))

            serializer is ContextualSerializer<*> && serializersModule.lackingContextual(
                serializer.descriptor,
            ) != null ->
                MappedValueSerializer.serialize(this, value)

            else -> serializer.serialize(this, value)
        }
    }

    private fun encodeSubclass(base: AbstractPolymorphicSerializer<*>, value: Any) {
        @Suppress("UNCHECKED_CAST")
        val subclass = (base as AbstractPolymorphicSerializer<Any>).findPolymorphicSerializer(this, value)
        val descriptor = subclass.descriptor
        val discriminator = base.descriptor.discriminator(run.format.classDiscriminator)
        if (descriptor.kind == StructureKind.CLASS && descriptor.getElementIndex(discriminator) != UNKNOWN_NAME) {
            val found = "${descriptor.serialName}, which has a property of that name"
            throw buildingError("room for the discriminator", found, "change classDiscriminator")
        }
        tag = Pair(discriminator, descriptor.serialName)
        subclass.serialize(this, value)
    }

    override fun shouldEncodeElementDefault(descriptor: SerialDescriptor, index: Int) = run.format.encodeDefaults

    override fun encodeElement(descriptor: SerialDescriptor, index: Int): Boolean {
        sink.moveTo(descriptor, index)
        return true
    }

    override fun <T> encodeSerializableElement(
        descriptor: SerialDescriptor,
        index: Int,
        serializer: SerializationStrategy<T>,
        value: T,
    ) {
        sink.moveTo(descriptor, index)
        encodeOne(serializer, value)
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

    /** A polymorphic structure that a serializer opens itself is an array of name and value, as under `Json`. */
    override fun beginStructure(descriptor: SerialDescriptor): CompositeEncoder = try {
        begin(descriptor)
    } catch (error: JsonException) {
        throw run.failures.noteLocated(error, this)
    }

    private fun begin(descriptor: SerialDescriptor): TreeEncoder = when (descriptor.kind) {
        StructureKind.LIST, is PolymorphicKind ->
            if (tag == null) run.encoder(this, ListSink(sink.start(isObject = false))) else refuseUntaggable()

        StructureKind.MAP -> beginObject { MapSink(it, tag) }

        else -> beginObject { ClassSink(it, tag) }
    }

    private inline fun beginObject(sinkOf: (OpenContainer) -> Sink): TreeEncoder =
        run.encoder(this, sinkOf(sink.start(isObject = true))).also { tag = null }

    override fun endStructure(descriptor: SerialDescriptor) = finish()

    private fun finish() = checkNotNull(parent).let {
        it.watched { it.sink.finish(sink.container) }
        it.valueCount += 1
    }
}

/** Takes an unquoted literal, or an unsigned number, which arrives as the signed one with the same bits. */
private class LiteralEncoder(private val target: TreeEncoder) : AbstractEncoder() {
    override val serializersModule get() = target.serializersModule

    override fun encodeByte(value: Byte) = target.encodeValue(value.toUByte().toInt())

    override fun encodeShort(value: Short) = target.encodeValue(value.toUShort().toInt())

    override fun encodeInt(value: Int) = target.encodeValue(value.toUInt().toLong())

    override fun encodeLong(value: Long) = target.encodeValue(value.toULong().toString().toBigInteger())

    override fun encodeString(value: String) = target.encodeLiteral(value)
}
