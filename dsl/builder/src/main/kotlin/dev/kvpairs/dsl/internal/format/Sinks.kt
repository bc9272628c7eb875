@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.mapper
import dev.kvpairs.dsl.internal.toPublic
import dev.kvpairs.internal.build.OpenContainer
import dev.kvpairs.internal.fault.Fault
import dev.kvpairs.internal.map.Group
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.SerialDescriptor

/** Where a [TreeEncoder] puts the values of one structure. A value is a tree, a `String` or a boxed primitive. */
internal abstract class Sink(val container: OpenContainer) {
    /** The key or index of the value being written. */
    abstract val token: String?

    open val awaitsKey: Boolean get() = false

    open fun moveTo(descriptor: SerialDescriptor, index: Int) = Unit

    open fun accept(value: Any?) = container.put(Group.NONE, null, value)

    /** Starts the container that is the next value. */
    open fun start(isObject: Boolean): OpenContainer = container.open(Group.NONE, null, isObject)

    /** Ends a container that [start] has returned, and takes it as the next value. */
    open fun finish(child: OpenContainer) = child.finish()
}

/** Takes the outermost value. Its own container stays empty, so that it adds no step to an error's path. */
internal class RootSink : Sink(OpenContainer(Mapping.STRICT.mapper, false)) {
    lateinit var result: JsonValue

    override val token: String? get() = null

    override fun accept(value: Any?) {
        result = Mapping.STRICT.toJson(value)
    }

    override fun start(isObject: Boolean) = OpenContainer(container.mapper, isObject)

    override fun finish(child: OpenContainer) = accept(bridge.valueOf(child.end()))
}

internal class ListSink(elements: OpenContainer) : Sink(elements) {
    override val token get() = container.size().toString()
}

/**
 * Fills an object, whose first member is the [tag] of a polymorphic value if there is one. It refuses a repeated key:
 * `Json` would write the key twice, but a tree would lose a member.
 */
internal abstract class ObjectSink(members: OpenContainer, private val tag: Pair<String, String>?) : Sink(members) {
    final override var token: String? = null
        protected set

    private val key: String get() = checkNotNull(token) { "A value has no element" }

    init {
        if (tag != null) members.put(Group.NONE, tag.first, tag.second)
    }

    override fun accept(value: Any?) {
        val text = if (value is JsonString) value.asString() else value
        if (tag == null || key != tag.first || text != tag.second) adding { container.put(Group.NONE, key, value) }
    }

    override fun start(isObject: Boolean): OpenContainer = container.open(Group.NONE, key, isObject)

    override fun finish(child: OpenContainer) = adding(child::finish)

    private inline fun adding(member: () -> Unit) {
        val size = container.size()
        member()
        if (container.size() == size) throw Fault.keysCollide().toPublic()
    }
}

internal class ClassSink(members: OpenContainer, tag: Pair<String, String>?) : ObjectSink(members, tag) {
    override fun moveTo(descriptor: SerialDescriptor, index: Int) {
        token = descriptor.getElementName(index)
    }

    fun acceptAll(tree: JsonObject) = tree.asMap().forEach { (key, value) ->
        token = key
        accept(value)
    }
}

/** Takes the keys and the values of a map, which arrive in turn. */
internal class MapSink(members: OpenContainer, tag: Pair<String, String>?) : ObjectSink(members, tag) {
    override val awaitsKey get() = token == null

    override fun accept(value: Any?) {
        if (awaitsKey) {
            token = keyOf(value)
        } else {
            super.accept(value)
            token = null
        }
    }

    override fun start(isObject: Boolean) = if (awaitsKey) refuseKey() else super.start(isObject)

    override fun finish(child: OpenContainer) {
        super.finish(child)
        token = null
    }

    /** Readers match a key as text, so a double is spelled as kotlinx spells it and not as a JSON number of ours. */
    private fun keyOf(value: Any?): String = when (value) {
        is JsonObject, is JsonArray -> refuseKey()
        is JsonString -> value.asString()
        else -> value.toString()
    }

    private fun refuseKey(): Nothing = throw buildingError("a key that can be text", "a structure", "")
}
