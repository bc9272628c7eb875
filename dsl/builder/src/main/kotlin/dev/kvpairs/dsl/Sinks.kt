@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor

/** Where a [TreeEncoder] puts the values of one structure. A value is a tree, a `String` or a boxed primitive. */
internal interface Sink {
    /** The key or index of the value being written. */
    val token: String?

    val awaitsKey: Boolean get() = false

    fun moveTo(descriptor: SerialDescriptor, index: Int) = Unit

    fun accept(value: Any?)

    /** Starts the block of the next value, which goes on in this one's text. */
    fun startObject(): JsonObject.Builder

    fun startArray(): JsonArray.Builder

    /** Takes the value of a block that this has started. */
    fun finish(block: Any)
}

internal class RootSink : Sink {
    lateinit var result: JsonValue

    /** The outermost block, whose buffer must go back whatever happens. */
    var block: Any? = null

    override val token: String? get() = null

    override fun accept(value: Any?) {
        result = Mapping.STRICT.toJson(value)
    }

    override fun startObject() = bridge.beginObject(Mapping.STRICT).also { block = it }

    override fun startArray() = bridge.beginArray(Mapping.STRICT).also { block = it }

    override fun finish(block: Any) = accept(bridge.end(block))
}

internal class ListSink(private val elements: JsonArray.Builder) : Sink {
    override val token get() = bridge.size(elements).toString()

    override fun accept(value: Any?) {
        elements.add(value)
    }

    override fun startObject() = bridge.startObject(elements, null)

    override fun startArray() = bridge.startArray(elements, null)

    override fun finish(block: Any) = bridge.finish(block)
}

/** Starts with the [tag] of a polymorphic value. `Json` would write a key twice, where a tree would lose a member. */
internal abstract class ObjectSink(private val members: JsonObject.Builder, private val tag: Pair<String, String>?) :
    Sink {
    final override var token: String? = null
        protected set

    private val key: String get() = checkNotNull(token) { "A value has no element" }

    init {
        if (tag != null) members.put(tag.first, tag.second)
    }

    override fun accept(value: Any?) {
        val text = if (value is JsonString) value.asString() else value
        if (tag == null || key != tag.first || text != tag.second) adding { members.put(key, value) }
    }

    override fun startObject() = bridge.startObject(members, key)

    override fun startArray() = bridge.startArray(members, key)

    override fun finish(block: Any) = adding { bridge.finish(block) }

    private inline fun adding(member: () -> Unit) {
        val size = bridge.size(members)
        member()
        if (bridge.size(members) == size) throw bridge.collisionError()
    }
}

internal class ClassSink(members: JsonObject.Builder, tag: Pair<String, String>?) : ObjectSink(members, tag) {
    override fun moveTo(descriptor: SerialDescriptor, index: Int) {
        token = descriptor.getElementName(index)
    }

    fun acceptAll(tree: JsonObject) = tree.asMap().forEach { (key, value) ->
        token = key
        accept(value)
    }
}

/** Keys and values arrive in turn. */
internal class MapSink(members: JsonObject.Builder, tag: Pair<String, String>?) : ObjectSink(members, tag) {
    override val awaitsKey get() = token == null

    override fun accept(value: Any?) {
        if (awaitsKey) {
            token = keyOf(value)
        } else {
            super.accept(value)
            token = null
        }
    }

    override fun startObject() = if (awaitsKey) refuseKey() else super.startObject()

    override fun startArray() = if (awaitsKey) refuseKey() else super.startArray()

    override fun finish(block: Any) {
        super.finish(block)
        token = null
    }

    /** A key is matched as text, so a double is spelled there as kotlinx spells it. */
    private fun keyOf(value: Any?): String = when (value) {
        is JsonObject, is JsonArray -> refuseKey()
        is JsonString -> value.asString()
        else -> value.toString()
    }

    private fun refuseKey(): Nothing = throw bridge.buildingError("a key that can be text", "a structure", "")
}
