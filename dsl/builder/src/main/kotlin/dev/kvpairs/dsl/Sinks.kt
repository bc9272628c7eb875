@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor

/** Collects the values that a [TreeEncoder] takes for one structure. */
internal interface Sink {
    /** The key or index of the value being written. */
    val token: String?

    val awaitsKey: Boolean get() = false

    fun moveTo(descriptor: SerialDescriptor, index: Int) = Unit

    fun accept(value: JsonValue)

    fun build(): JsonValue
}

internal class RootSink : Sink {
    private var result: JsonValue = JsonNull.INSTANCE

    override val token: String? get() = null

    override fun accept(value: JsonValue) {
        result = value
    }

    override fun build() = result
}

internal class ListSink : Sink {
    private val elements = JsonArray.builder(Mapping.STRICT)
    private var size = 0

    override val token get() = size.toString()

    override fun accept(value: JsonValue) {
        elements.add(value)
        size++
    }

    override fun build() = elements.build()
}

/** Starts with the [tag] of a polymorphic value. `Json` would write a key twice, where a tree would lose a member. */
internal abstract class ObjectSink(private val tag: Pair<String, String>?) : Sink {
    private val members = JsonObject.builder(Mapping.STRICT)
    private val keys = HashSet<String>()

    final override var token: String? = null
        protected set

    init {
        if (tag != null) put(tag.first, Mapping.STRICT.toJson(tag.second))
    }

    protected fun put(key: String, value: JsonValue) {
        val repeatsTag = key == tag?.first && value is JsonString && value.asString() == tag.second
        if (!keys.add(key) && !repeatsTag) throw bridge.collisionError()
        members.put(key, value)
    }

    override fun build() = members.build()
}

internal class ClassSink(tag: Pair<String, String>?) : ObjectSink(tag) {
    override fun moveTo(descriptor: SerialDescriptor, index: Int) {
        token = descriptor.getElementName(index)
    }

    override fun accept(value: JsonValue) = put(checkNotNull(token) { "A value has no element" }, value)

    fun acceptAll(tree: JsonObject) = tree.asMap().forEach(::put)
}

/** Keys and values arrive in turn. */
internal class MapSink(tag: Pair<String, String>?) : ObjectSink(tag) {
    override val awaitsKey get() = token == null

    override fun accept(value: JsonValue) {
        val key = token
        if (key != null) put(key, value)
        token = if (key == null) keyOf(value) else null
    }

    private fun keyOf(value: JsonValue): String = when (value) {
        is JsonObject, is JsonArray -> throw bridge.buildingError("a key that can be text", "a structure", "")
        is JsonString -> value.asString()
        else -> value.toString()
    }
}
