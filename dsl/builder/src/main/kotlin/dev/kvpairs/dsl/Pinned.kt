package dev.kvpairs.dsl

import kotlinx.serialization.Serializable
import java.lang.reflect.Modifier
import java.util.Optional
import java.util.stream.Stream
import kotlin.reflect.KType

private typealias Pin = (Any?) -> Any?

/** A `@Serializable` value of a view, with the static [type] whose serializer says more than that of its class. */
internal class Pinned(val value: Any, val type: KType) {
    companion object {
        /** Pins each such value in a value of [type]. Null if there can be none. */
        fun forValuesOf(type: KType?): Pin? {
            val raw = type.rawClass
            return when {
                type == null || raw.isEnum -> null
                !raw.isAnnotationPresent(Serializable::class.java) -> forContentOf(raw, type)
                Modifier.isFinal(raw.modifiers) && type.arguments.isEmpty() -> null
                else -> { value -> value?.let { Pinned(it, type) } }
            }
        }

        private fun forContentOf(raw: Class<*>, type: KType): Pin? {
            val isKnown = raw.isArray || raw == Sequence::class.java || raw.name.startsWith("java.")
            val pin = type.arguments.lastOrNull()?.takeIf { isKnown }?.let { forValuesOf(it.type) } ?: return null
            return { value ->
                when (value) {
                    is Map<*, *> -> value.mapValues { pin(it.value) }
                    is Iterable<*> -> value.map(pin)
                    is Array<*> -> value.map(pin)
                    is Sequence<*> -> value.map(pin)
                    is Optional<*> -> value.map { pin(it) }
                    is Stream<*> -> value.map(pin)
                    is Iterator<*> -> value.asSequence().map(pin)
                    else -> value
                }
            }
        }
    }
}
