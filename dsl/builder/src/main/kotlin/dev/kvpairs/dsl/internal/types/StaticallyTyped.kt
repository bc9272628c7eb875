package dev.kvpairs.dsl.internal.types

import dev.kvpairs.dsl.internal.format.SerializingWriter
import dev.kvpairs.dsl.internal.format.isSerializable
import dev.kvpairs.internal.map.DeclaredType
import dev.kvpairs.internal.map.PerMapper
import java.lang.reflect.Modifier
import java.util.Optional
import java.util.stream.Stream
import kotlin.reflect.KType

private typealias Marking = (Any?) -> Any?

/**
 * A `@Serializable` value of a view, with the serializer of its static type under each mapper. That says more than the
 * serializer of its class, such as its discriminator or its type arguments.
 */
internal class StaticallyTyped(val value: Any, val writers: PerMapper<Optional<SerializingWriter>>) {
    companion object {
        /** Wraps each such value that a value of [type] is or holds. Null if there can be none. */
        fun markingFor(type: KType?): Marking? {
            val raw = type.rawClass
            return when {
                type == null || raw.isEnum || KotlinScalars.of(raw) != null -> null
                !raw.isSerializable -> markingForContentOf(raw, type)
                Modifier.isFinal(raw.modifiers) && type.arguments.isEmpty() -> null
                else -> markingAs(type)
            }
        }

        private fun markingAs(type: KType): Marking {
            val writers = PerMapper { Optional.ofNullable((it.dialect as KotlinDialect).serializables.writerFor(type)) }
            return { value -> value?.let { StaticallyTyped(it, writers) } }
        }

        private fun markingForContentOf(raw: Class<*>, type: KType): Marking? {
            val hasContent = raw == Sequence::class.java || DeclaredType.hasContentAsLastArgument(raw)
            val mark = type.arguments.lastOrNull()?.takeIf { hasContent }?.let { markingFor(it.type) } ?: return null
            return { value ->
                when (value) {
                    is Map<*, *> -> value.mapValues { mark(it.value) }
                    is Iterable<*> -> value.map(mark)
                    is Array<*> -> value.map(mark)
                    is Sequence<*> -> value.map(mark)
                    is Optional<*> -> value.map { mark(it) }
                    is Stream<*> -> value.map(mark)
                    is Iterator<*> -> value.asSequence().map(mark)
                    else -> value
                }
            }
        }
    }
}
