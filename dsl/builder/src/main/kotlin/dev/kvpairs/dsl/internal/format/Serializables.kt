package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.internal.map.Mapper
import dev.kvpairs.internal.map.PerMapper
import dev.kvpairs.internal.map.Rule
import dev.kvpairs.internal.memory.ClassCache
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.serializerOrNull
import java.lang.ref.WeakReference
import java.util.Optional
import kotlin.reflect.KType

/** Writes `@Serializable` values by [format], for the mappings that have it. */
internal class Serializables(private val format: Format, tagsSubclasses: Boolean) {
    private val choice = SerializerChoice(format, tagsSubclasses)
    private val writers = ClassCache { type -> Optional.ofNullable(choice.serializerFor(type)?.let(format::writerFor)) }

    /** The classes that kotlinx would write by the module's serializers, if one stood for a type argument. */
    private val contextuals = Registered(format.module).contextuals.filterNot { it.java.hasOwnSerializer }

    private val innerMappers = PerMapper(::withContextuals)

    fun takes(type: Class<*>): Boolean = choice.hasSerializerFor(type)

    /** Null for a class that has no serializer to go by. */
    fun writerFor(type: Class<*>): SerializingWriter? = writers.get(type).orElse(null)

    /** Null for a type whose serializer would not know its subclasses. */
    @OptIn(ExperimentalSerializationApi::class)
    fun writerFor(type: KType): SerializingWriter? = format.module.serializerOrNull(type)
        ?.takeUnless { it.descriptor.kind == PolymorphicKind.OPEN }
        ?.let(format::writerFor)

    fun write(value: Any, writer: SerializingWriter, mapper: Mapper): JsonValue {
        val isInner = contextuals.isEmpty() || mapper.options.rules().lastOrNull()?.function() is ContextualRule
        return writer(value, bridge.mappingOf(if (isInner) mapper else innerMappers.get(mapper)))
    }

    /** The mapper for the values that stand for type arguments, where the module's [contextuals] count too. */
    private fun withContextuals(outer: Mapper): Mapper {
        val rules = contextuals.map { type ->
            val writer = format.writerFor(checkNotNull(format.module.contextualFor(type)))
            Rule(type.javaObjectType, ContextualRule(writer, WeakReference(outer)))
        }
        return Mapper(outer.options.withMoreRules(rules), outer.publicTypes, outer.dialect)
    }
}

/** It holds the [outer] mapper weakly, as a value of [PerMapper] must. That mapper is in use whenever this runs. */
private class ContextualRule(private val writer: SerializingWriter, private val outer: WeakReference<Mapper>) :
    java.util.function.Function<Any, Any?> {
    override fun apply(value: Any): Any = writer(value, bridge.mappingOf(checkNotNull(outer.get())))
}
