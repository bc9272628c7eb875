@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.internal.memory.ClassCache
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.PolymorphicSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.descriptors.SerialKind
import kotlinx.serialization.descriptors.capturedKClass
import kotlinx.serialization.descriptors.getPolymorphicDescriptors
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.modules.SerializersModuleCollector
import kotlinx.serialization.serializer
import java.util.Collections
import java.util.IdentityHashMap
import kotlin.reflect.KClass

// These functions find out which serializers a class and a module have, and which they lack.

/**
 * Bounds the search through descriptors. A generic class that nests itself, as `Node<T>` with a `Node<List<T>>` does,
 * has endlessly many.
 */
private const val MAX_DESCRIPTORS = 10_000

/** Type arguments are erased, so the values that stand in their places are mapped by their own classes. */
private val Class<*>.mappedArguments: List<KSerializer<*>> get() = typeParameters.map { MappedValueSerializer }

private val compiledSerializers = ClassCache<Result<KSerializer<Any?>>> { type ->
    try {
        Result.success(serializer(type.kotlin, type.mappedArguments, isNullable = false))
    } catch (none: SerializationException) {
        Result.failure(none)
    } catch (privateObject: IllegalAccessException) {
        Result.failure(privateObject)
    }
}

internal val Class<*>.isSerializable: Boolean get() = isAnnotationPresent(
    kotlinx.serialization.Serializable::class.java,
)

/** The serializer that the plugin or kotlinx itself has for this class. */
internal val Class<*>.compiledSerializer: Result<KSerializer<Any?>> get() = compiledSerializers.get(this)

/** A polymorphic serializer does not count, because kotlinx makes one up for any interface. */
internal val Class<*>.hasOwnSerializer: Boolean
    get() = compiledSerializer.getOrNull().let { it != null && it !is PolymorphicSerializer<*> }

@Suppress("UNCHECKED_CAST") // It is given only instances of the class.
internal fun SerializersModule.contextualFor(type: KClass<*>): KSerializer<Any?>? =
    getContextual(type, type.java.mappedArguments) as KSerializer<Any?>?

/** The class of a `@Contextual` value that has no serializer, if [descriptor] describes one. */
internal fun SerializersModule.lackingContextual(descriptor: SerialDescriptor): KClass<*>? = descriptor.capturedKClass
    ?.takeIf { descriptor.kind == SerialKind.CONTEXTUAL && contextualFor(it) == null && !it.java.hasOwnSerializer }

internal fun SerializersModule.contextualsLackingBelow(root: SerialDescriptor): Set<KClass<*>> {
    val seen = Collections.newSetFromMap(IdentityHashMap<SerialDescriptor, Boolean>())
    val waiting = ArrayDeque(listOf(root))
    while (waiting.isNotEmpty() && seen.size < MAX_DESCRIPTORS) {
        val next = waiting.removeFirst()
        if (seen.add(next)) {
            waiting += next.knownElements
            waiting += getPolymorphicDescriptors(next)
            waiting += listOfNotNull(next.capturedKClass?.let(::contextualFor)?.descriptor)
        }
    }
    return seen.mapNotNullTo(HashSet(), ::lackingContextual)
}

/**
 * The descriptors of those elements that have one. The plugin gives none to a `@Serializer(forClass = …)`, a custom
 * descriptor need not have any, and each throws what it likes when asked. kotlinx writes without asking.
 */
private val SerialDescriptor.knownElements: List<SerialDescriptor>
    get() = (0 until elementsCount).mapNotNull { runCatching { getElementDescriptor(it) }.getOrNull() }

/** A copy of this module in which the mapping writes the values of these [classes]. */
internal fun SerializersModule.withMapped(classes: Set<KClass<*>>): SerializersModule = SerializersModule {
    include(this@withMapped)
    for (type in classes) contextual(type) { MappedValueSerializer }
}

/** The classes that a module has registered, which kotlinx reveals only to a collector. */
internal class Registered(module: SerializersModule) {
    val contextuals = HashSet<KClass<*>>()

    /** The polymorphic bases that have a subclass or a default deserializer. */
    val readableBases = HashSet<KClass<*>>()

    /** A pair of base and subclass for each registered subclass. */
    val subclasses = HashSet<Pair<KClass<*>, KClass<*>>>()

    init {
        module.dumpTo(Collector())
    }

    private inner class Collector : SerializersModuleCollector {
        override fun <T : Any> contextual(kClass: KClass<T>, provider: (List<KSerializer<*>>) -> KSerializer<*>) {
            contextuals += kClass
        }

        override fun <Base : Any, Sub : Base> polymorphic(
            baseClass: KClass<Base>,
            actualClass: KClass<Sub>,
            actualSerializer: KSerializer<Sub>,
        ) {
            subclasses += Pair(baseClass, actualClass)
            readableBases += baseClass
        }

        override fun <Base : Any> polymorphicDefaultSerializer(
            baseClass: KClass<Base>,
            defaultSerializerProvider: (Base) -> SerializationStrategy<Base>?,
        ) = Unit

        override fun <Base : Any> polymorphicDefaultDeserializer(
            baseClass: KClass<Base>,
            defaultDeserializerProvider: (String?) -> DeserializationStrategy<Base>?,
        ) {
            readableBases += baseClass
        }
    }
}
