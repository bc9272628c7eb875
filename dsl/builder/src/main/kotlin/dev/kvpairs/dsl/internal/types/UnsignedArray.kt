@file:OptIn(ExperimentalUnsignedTypes::class)

package dev.kvpairs.dsl.internal.types

import dev.kvpairs.internal.map.DeclaredType

/** An array of unsigned numbers. It wraps an array of signed ones, but in JSON it is a list of its [element]s. */
internal class UnsignedArray private constructor(private val element: Class<*>, val make: (List<*>) -> Any) {
    fun content(): DeclaredType = DeclaredType.of(List::class.java, DeclaredType.of(element))

    companion object {
        private val all: Map<Class<*>, UnsignedArray> = mapOf(
            row(Collection<UByte>::toUByteArray),
            row(Collection<UShort>::toUShortArray),
            row(Collection<UInt>::toUIntArray),
            row(Collection<ULong>::toULongArray),
        )

        private inline fun <reified E : Any, reified A : Any> row(crossinline make: (Collection<E>) -> A) =
            Pair(A::class.java, UnsignedArray(E::class.java) { elements -> make(elements.map { it as E }) })

        fun of(type: Class<*>): UnsignedArray? = all[type]
    }
}
