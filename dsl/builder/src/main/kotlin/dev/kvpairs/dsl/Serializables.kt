@file:OptIn(ExperimentalSerializationApi::class)

package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import dev.kvpairs.ToJson
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.PolymorphicSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.serializerOrNull
import java.lang.reflect.Modifier
import java.util.Optional
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.atomic.AtomicBoolean
import kotlin.reflect.KClass
import kotlin.reflect.KType

/**
 * Chooses the serializer for a value of which only the class at run time is known. If it [tagsSubclasses], a member of
 * a hierarchy is written as its base, and so with its discriminator.
 */
internal class Serializables(private val format: Format, private val tagsSubclasses: Boolean) {
    private val translations = ConcurrentHashMap<Class<*>, Optional<Translation>>()

    private val byStaticType = ConcurrentHashMap<KType, Optional<Translation>>()
    private val registered = Registered(format.module)

    /** What kotlinx would write by the module's serializers, if it stood for a type argument. */
    private val contextuals = registered.contextuals.filterNot { it.java.hasOwnSerializer }

    @Volatile
    private var latestInside: Pair<Mapping, Mapping>? = null

    /** Null for a class that has no serializer to go by. */
    fun translationOf(type: Class<*>): Translation? =
        Ancestry.get(type)?.let { translations.getOrPut(type) { Optional.ofNullable(choose(type)) }.orElse(null) }

    /** By its static type, unless the value's class has a rule or a form of its own, which come first as in a block. */
    fun translate(pinned: Pinned, mapping: Mapping): Any? {
        val value = pinned.value
        val translation = byStaticType.getOrPut(pinned.type) {
            val serializer = format.module.serializerOrNull(pinned.type)
            Optional.ofNullable(serializer?.takeUnless { it.descriptor.kind == PolymorphicKind.OPEN }?.let(::by))
        }
        val isOwn = translation.isEmpty || value is ToJson || bridge.hasRuleFor(value, mapping)
        return if (isOwn) value else translation.get()(value, mapping)
    }

    private fun choose(type: Class<*>): Translation? {
        val (declared, bases) = checkNotNull(Ancestry.get(type))
        val base = if (tagsSubclasses) sealedBase(type, bases) else null
        return when {
            base != null -> by(serializerOf(base))
            declared == null -> null
            tagsSubclasses -> by(registeredBase(declared) ?: serializerOf(declared))
            else -> by(serializerOf(declared)).also { bases.firstOrNull(::saysMore)?.let(Warnings::ofUntagged) }
        }
    }

    /** The outermost base that is sealed or has a serializer of its own. */
    private fun sealedBase(type: Class<*>, bases: List<Class<*>>): Class<*>? {
        val sealed = bases.filter { it.compiledSerializer.getOrNull() !is PolymorphicSerializer<*> }
        if (sealed.distinctBy { format.discriminatorOf(serializerOf(it).descriptor) }.size > 1) {
            val found = "${type.name}, whose bases have different ones"
            throw bridge.buildingError("one discriminator", found, "choose the base with toJsonValue<Base>(format)")
        }
        return sealed.firstOrNull()
    }

    /** The serializer of an open base, other than `Any`, under which the module has [type]. */
    @Suppress("UNCHECKED_CAST") // It is given only instances of the base.
    private fun registeredBase(type: Class<*>): KSerializer<Any?>? =
        type.supertypes().firstOrNull { it != Any::class.java && Pair(it.kotlin, type.kotlin) in registered.subclasses }
            ?.let { it.compiledSerializer.getOrNull() as? PolymorphicSerializer<*> ?: PolymorphicSerializer(it.kotlin) }
            as KSerializer<Any?>?

    /** Whether [base] would write something that the subclass does not. */
    private fun saysMore(base: Class<*>): Boolean = base.compiledSerializer.getOrNull()?.descriptor.let {
        it != null && it.kind != PolymorphicKind.OPEN && !it.serialName.startsWith("JsonContentPolymorphicSerializer")
    }

    private fun serializerOf(type: Class<*>): KSerializer<Any?> = type.compiledSerializer.getOrElse {
        val advice = "compile it with the kotlinx.serialization plugin; an object must not be private"
        throw bridge.buildingError("a serializer for ${type.name}", "none", advice).causedBy(it)
    }

    private fun by(serializer: KSerializer<Any?>): Translation {
        val writer = format.writerFor(serializer)
        return { value, mapping -> writer(value, inside(mapping)) }
    }

    /** [mapping] for the values that stand for type arguments, where the module's [contextuals] count too. */
    private fun inside(mapping: Mapping): Mapping {
        val known = latestInside
        return when {
            contextuals.isEmpty() -> mapping
            known != null && (known.first === mapping || known.second === mapping) -> known.second
            else -> withContextuals(mapping).also { latestInside = Pair(mapping, it) }
        }
    }

    private fun withContextuals(mapping: Mapping): Mapping = contextuals.fold(mapping.toBuilder()) { builder, type ->
        val writer = format.writerFor(checkNotNull(format.module.contextualFor(type)))
        @Suppress("UNCHECKED_CAST")
        builder.convert((type as KClass<Any>).java) { writer(it, mapping) }
    }.build()
}

/** The class if it is `@Serializable`, and its abstract `@Serializable` supertypes, outermost first. */
private data class Lineage(val declared: Class<*>?, val bases: List<Class<*>>)

/** Null for a class that has neither. */
private object Ancestry : ClassValue<Lineage?>() {
    override fun computeValue(type: Class<*>): Lineage? {
        // An enum constant with a body has a class of its own. No enum can take a discriminator.
        val own = type.superclass?.takeIf { it.isEnum } ?: type
        val bases = own.supertypes().filter { !own.isEnum && it.isMarked && Modifier.isAbstract(it.modifiers) }
        return Lineage(own.takeIf { it.isMarked }, bases).takeIf { own.isMarked || bases.isNotEmpty() }
    }

    private val Class<*>.isMarked get() = isAnnotationPresent(Serializable::class.java)
}

private fun Class<*>.supertypes(): List<Class<*>> =
    (listOfNotNull(superclass) + interfaces).flatMap { it.supertypes() + it }.distinct()

private object Warnings : ClassValue<AtomicBoolean>() {
    override fun computeValue(type: Class<*>) = AtomicBoolean()

    fun ofUntagged(base: Class<*>) {
        if (get(base).compareAndSet(false, true)) {
            System.getLogger("dev.kvpairs").log(
                System.Logger.Level.WARNING,
                "An instance of ${base.name} is written by its own class, without the discriminator of its " +
                    "hierarchy. To have it, call Mapping.setDefault(Mapping.builder().serializeWith(format).build()) " +
                    "at start-up, or add value.toJsonValue<${base.simpleName}>()",
            )
        }
    }
}
