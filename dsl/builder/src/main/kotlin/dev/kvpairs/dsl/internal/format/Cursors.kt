@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.Json
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonSyntaxException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.internal.readingError
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.CompositeDecoder.Companion.DECODE_DONE
import java.util.BitSet

/**
 * A [TreeDecoder]'s place in one structure. This base class holds the root value, and its subclasses step through
 * containers.
 */
internal open class Cursor(root: JsonValue? = null) {
    private var current = root

    /** The value being read. */
    val value: JsonValue get() = checkNotNull(current) { "A deserializer must call decodeElementIndex first" }

    /** The key or index of [value], for the path of an error. */
    var token: String? = null
        protected set

    /** Whether a deserializer has taken [value] as a whole, so that the place of a failure inside it is unknown. */
    var isHandedOver: Boolean = false
        private set

    /** The value to read when a number or a boolean is wanted. It differs from [value] only for the key of a map. */
    open val scalar: JsonValue get() = value

    /** Moves to the next value and returns its index in [descriptor], or `DECODE_DONE` if none is left. */
    open fun next(descriptor: SerialDescriptor): Int = DECODE_DONE

    /** Is called with the [result] that a deserializer has made of [value]. */
    open fun hasRead(result: Any?) = Unit

    fun handOver(): JsonValue = value.also { isHandedOver = true }

    protected fun moveTo(index: Int, token: String?, next: JsonValue): Int {
        this.token = token
        current = next
        isHandedOver = false
        return index
    }
}

internal class ListCursor(private val elements: List<JsonValue>) : Cursor() {
    private var next = 0

    override fun next(descriptor: SerialDescriptor) =
        if (next < elements.size) moveTo(next, next.toString(), elements[next++]) else DECODE_DONE
}

internal class ClassCursor(private val format: JsonFormat, source: JsonObject, private val discriminator: String?) :
    Cursor() {
    private val members = source.asMap().entries.iterator()
    private val seen = BitSet()

    override fun next(descriptor: SerialDescriptor): Int {
        for ((key, member) in members) {
            token = key
            val index = descriptor.indexOf(key)
            if (index != null) return moveTo(index, key, member).also(seen::set)
            if (key != discriminator && !descriptor.ignoresUnknownKeys(format)) {
                throw readingError("a known member", "another", "enable ignoreUnknownKeys to pass over it")
            }
        }
        return nextImplicitNull(descriptor)?.let { moveTo(it, null, JsonNull.INSTANCE).also(seen::set) } ?: DECODE_DONE
    }

    private fun nextImplicitNull(descriptor: SerialDescriptor): Int? = (0 until descriptor.elementsCount).find {
        !format.explicitNulls &&
            !seen[it] &&
            !descriptor.isElementOptional(it) &&
            descriptor.getElementDescriptor(it).isNullable
    }
}

/** Gives the keys and the values of a map in turn. A key is parsed as JSON if a number or a boolean is wanted. */
internal class MapCursor(members: Map<String, JsonValue>) : Cursor() {
    private val entries = members.entries.iterator()
    private val keys = HashSet<Any?>()
    private var next = 0
    private var pendingValue: JsonValue? = null

    override val scalar: JsonValue
        get() = try {
            if (pendingValue == null) value else Json.decode(value.asString())
        } catch (_: JsonSyntaxException) {
            value
        }

    override fun next(descriptor: SerialDescriptor): Int {
        val pending = pendingValue
        pendingValue = null
        return when {
            pending != null -> moveTo(next++, token, pending)

            entries.hasNext() -> {
                val (key, member) = entries.next()
                pendingValue = member
                moveTo(next++, key, Mapping.STRICT.toJson(key))
            }

            else -> DECODE_DONE
        }
    }

    override fun hasRead(result: Any?) {
        if (pendingValue != null && !keys.add(result)) {
            throw readingError("keys that differ", "two that are read as the same", "")
        }
    }
}
