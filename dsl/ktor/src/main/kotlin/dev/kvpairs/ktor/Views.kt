package dev.kvpairs.ktor

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import dev.kvpairs.internal.web.BodyRules
import dev.kvpairs.internal.web.BoundClasses
import dev.kvpairs.view.JsonBody
import io.ktor.http.content.NullBody
import io.ktor.util.reflect.TypeInfo
import kotlinx.coroutines.flow.Flow
import kotlinx.serialization.Serializable
import java.util.Collections
import java.util.IdentityHashMap
import kotlin.reflect.KType
import kotlin.reflect.javaType

/** What the views of the default mapping make of one response, whose declared type is that of [info]. */
internal class Views(private val info: TypeInfo?) {
    private val bound = BoundClasses.ofDefault()
    private val declared = info?.kotlinType
    private val element get() = declared?.arguments?.singleOrNull()?.type

    val exist = !bound.isEmpty

    private val isDeclared get() = exist && bound.writes(declared?.java)

    private val isFlow get() = info != null && Flow::class.java.isAssignableFrom(info.type.java)

    /** Whether the declared type holds a bound class somewhere, as in a field. Streams, which may not end, do not. */
    val areHeld get() = exist && !isFlow && info?.type != Sequence::class && bound.holdsView(declared?.java)

    /** Whether another sequence may take the place of the body, which a class that only implements one rules out. */
    val takesAnySequence get() = info == null || info.type.java.isAssignableFrom(Sequence::class.java)

    val writesFlow get() = isFlow && (element?.classifier == JsonBody::class || (exist && bound.writes(element?.java)))

    /** Whether [body] is ours: by its declared type, or by a bound value in any of its collections, arrays and maps. */
    fun write(body: Any): Boolean = body is JsonBody<*> || isDeclared || (exist && leavesOf(body).any(::isBound))

    /** Whether [body] also holds values, such as beans, that the application's own converter is there for. */
    fun isMixed(body: Any): Boolean = !isDeclared && leavesOf(body).any {
        !isBound(it) && !BodyRules.isSentAsTree(it.javaClass) && it !is String && it !is Number && it !is Boolean
    }

    /**
     * Throws if kotlinx would take a bound class inside [body] past its view. Beside another converter, it gets only
     * its own classes.
     */
    fun checkSerializers(body: Any, converters: Converters) {
        if (!converters.hasKotlinx || isDeclared || writesFlow) return
        val (ours, others) = leavesOf(body).distinctBy { it.javaClass }.partition(::isBound)
        val classes = others.map { it.javaClass }
        if (!converters.takeBeans || classes.any { it.isAnnotationPresent(Serializable::class.java) }) {
            val types = classes + listOfNotNull(declared?.java?.takeIf { ours.isEmpty() })
            types.forEach { bound.checkSerializerOf(it, emptyList()) }
        }
    }

    fun treeOf(body: Any): JsonValue = treeOf(body.takeIf { it !== NullBody }, declared)

    fun elementOf(value: Any?): JsonValue = treeOf(value, element)

    /** A copy of [value]'s containers, with a tree for each bound value, which is safe to give to any converter. */
    fun withTrees(value: Any?, depth: Int = 0): Any? = when {
        value == null || leavesOf(value).none(::isBound) -> value

        // The mapping refuses a bound class as a key, and a cycle.
        isBound(value) || depth > DEEPEST || (value is Map<*, *> && leavesOf(value.keys).any(::isBound)) ->
            treeOf(value, null)

        value is Map<*, *> -> value.mapValues { withTrees(it.value, depth + 1) }

        else -> contentsOf(value)?.map { withTrees(it, depth + 1) }
    }

    /** The core takes no part of a declared type to be nullable, so a type that has such a part is not passed on. */
    private fun treeOf(value: Any?, type: KType?): JsonValue =
        if (value == null) Json.decode("null") else bound.write(value, type?.takeUnless { it.holdsNulls }?.java)

    private fun isBound(value: Any) = value is JsonBody<*> || bound.hasView(value.javaClass)

    private fun contentsOf(value: Any): Collection<*>? = when {
        value is JsonValue || isBound(value) -> null
        value is Collection<*> -> value
        value is Map<*, *> -> value.keys.toList() + value.values
        else -> (value as? Array<*>)?.asList()
    }

    private fun leavesOf(root: Any): Sequence<Any> = sequence {
        val opened = Collections.newSetFromMap(IdentityHashMap<Any, Boolean>())
        val open = ArrayDeque<Iterator<*>>(listOf(listOf(root).iterator()))
        while (open.isNotEmpty()) {
            val next = if (open.last().hasNext()) open.last().next() else null.also { open.removeLast() }
            val contents = next?.let(::contentsOf)
            when {
                next == null -> Unit
                contents == null -> yield(next)
                opened.add(next) -> open.addLast(contents.iterator())
            }
        }
    }
}

private const val DEEPEST = 200

@OptIn(ExperimentalStdlibApi::class)
internal val KType.java get() = javaType

private val KType.holdsNulls: Boolean
    get() = arguments.mapNotNull { it.type }.any { it.isMarkedNullable || it.holdsNulls }
