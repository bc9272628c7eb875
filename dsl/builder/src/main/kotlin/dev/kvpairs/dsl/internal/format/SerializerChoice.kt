@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl.internal.format

import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.causedBy
import dev.kvpairs.internal.memory.ClassCache
import dev.kvpairs.internal.scalar.ScalarTypes
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.PolymorphicSerializer
import kotlinx.serialization.descriptors.PolymorphicKind
import java.lang.reflect.Modifier
import java.util.concurrent.atomic.AtomicBoolean

/**
 * Chooses the serializer for a value of which only the class at run time is known. If it [tagsSubclasses], a member of
 * a hierarchy is written as its base, and so with its discriminator.
 */
internal class SerializerChoice(private val format: Format, private val tagsSubclasses: Boolean) {
    private val registered = Registered(format.module)

    /** Unlike [serializerFor], this neither fails nor warns, as it is also asked of classes that a rule writes. */
    fun hasSerializerFor(type: Class<*>): Boolean = (ScalarTypes.enumOf(type) ?: type).isSerializable ||
        (tagsSubclasses && (basesOf(type).any(::isSealedOrCustom) || isExternalSubclass(type)))

    /** The serializer for values of this class, or null if it has none. */
    fun serializerFor(type: Class<*>): KSerializer<Any?>? {
        val own = ScalarTypes.enumOf(type) ?: type
        val bases = basesOf(type)
        val base = if (tagsSubclasses) sealedBase(type, bases) else null
        return when {
            base != null -> serializerOf(base)
            !own.isSerializable -> if (tagsSubclasses && isExternalSubclass(type)) registeredBase(type) else null
            tagsSubclasses -> registeredBase(own) ?: serializerOf(own)
            else -> serializerOf(own).also { bases.firstOrNull(::addsToSubclass)?.let(::warnOfUntagged) }
        }
    }

    /**
     * The abstract `@Serializable` supertypes, outermost first. An enum gets none, as it cannot hold a discriminator.
     */
    private fun basesOf(type: Class<*>): List<Class<*>> = type.supertypes().filter {
        ScalarTypes.enumOf(type) == null && it.isSerializable &&
            Modifier.isAbstract(it.modifiers)
    }

    private fun isSealedOrCustom(base: Class<*>) = base.compiledSerializer.getOrNull() !is PolymorphicSerializer<*>

    /** The outermost base that is sealed or has a serializer of its own. */
    private fun sealedBase(type: Class<*>, bases: List<Class<*>>): Class<*>? {
        val sealed = bases.filter(::isSealedOrCustom)
        if (sealed.distinctBy { format.discriminatorOf(serializerOf(it).descriptor) }.size > 1) {
            val found = "${type.name}, whose bases have different ones"
            throw buildingError("one discriminator", found, "choose the base with toJsonValue<Base>(format)")
        }
        return sealed.firstOrNull()
    }

    /** Whether the module has a serializer for [type] as a subclass. An enum or a container stays the mapping's. */
    private fun isExternalSubclass(type: Class<*>): Boolean = registered.subclasses.isNotEmpty() &&
        listOf(Enum::class, Iterable::class, Map::class).none { it.java.isAssignableFrom(type) } &&
        registeredBase(type) != null

    /**
     * The serializer of an open base under which the module has [type]. `Any` does not count: kotlinx tags by it only
     * where a type is marked `@Polymorphic`, and that mark is erased.
     */
    @Suppress("UNCHECKED_CAST") // It is given only instances of the base.
    private fun registeredBase(type: Class<*>): KSerializer<Any?>? =
        type.supertypes().firstOrNull { it != Any::class.java && Pair(it.kotlin, type.kotlin) in registered.subclasses }
            ?.let { it.compiledSerializer.getOrNull() as? PolymorphicSerializer<*> ?: PolymorphicSerializer(it.kotlin) }
            as KSerializer<Any?>?

    /** Whether writing a value as [base] would add something, such as a discriminator, to what its own class writes. */
    private fun addsToSubclass(base: Class<*>): Boolean = base.compiledSerializer.getOrNull()?.descriptor.let {
        it != null && it.kind != PolymorphicKind.OPEN && !it.serialName.startsWith("JsonContentPolymorphicSerializer")
    }

    private fun serializerOf(type: Class<*>): KSerializer<Any?> = type.compiledSerializer.getOrElse {
        val advice = "compile it with the kotlinx.serialization plugin; an object must not be private"
        throw buildingError("a serializer for ${type.name}", "none", advice).causedBy(it)
    }
}

/** The classes and interfaces above this one, outermost first. */
private fun Class<*>.supertypes(): List<Class<*>> =
    (listOfNotNull(superclass) + interfaces).flatMap { it.supertypes() + it }.distinct()

private val hasWarned = ClassCache { AtomicBoolean() }

private fun warnOfUntagged(base: Class<*>) {
    if (hasWarned.get(base).compareAndSet(false, true)) {
        System.getLogger("dev.kvpairs").log(
            System.Logger.Level.WARNING,
            "An instance of ${base.name} is written by its own class, without the discriminator of its " +
                "hierarchy. To have it, call Mapping.setDefault(Mapping.builder().serializeWith(format).build()) " +
                "at start-up, or add value.toJsonValue<${base.simpleName}>()",
        )
    }
}
