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

/** A [TreeDecoder]'s place in one structure. On its own, it stands at the root. */
internal open class Cursor(root: JsonValue? = null) {
    private var current = root

    /** The value being read. */
    val value: JsonValue get() = checkNotNull(current) { "A deserializer must call decodeElementIndex first" }

    /** Its key or index. */
    var token: String? = null
        protected set

    /** Whether a deserializer has taken [value] whole, so that what goes on inside it is out of sight. */
    var isHandedOver: Boolean = false
        private set

    /** [value], where a number or a boolean is wanted. */
    open val scalar: JsonValue get() = value

    /** Moves on, and gives the index of the element there. */
    open fun next(descriptor: SerialDescriptor): Int = DECODE_DONE

    /** Hears what a deserializer has made of [value]. */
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

/** Gives keys and values in turn. */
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
