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

    /** The classes whose only serializer is in the module. kotlinx would use it for a type argument of such a class. */
    private val contextuals = Registered(format.module).contextuals.filterNot { it.java.hasOwnSerializer }

    private val innerMappers = PerMapper(::withContextuals)

    fun takes(type: Class<*>): Boolean = choice.hasSerializerFor(type)

    /** The writer for values of this class, or null if it has no serializer. */
    fun writerFor(type: Class<*>): SerializingWriter? = writers.get(type).orElse(null)

    /** The writer for a declared type, or null if it has no serializer or one that would not know its subclasses. */
    @OptIn(ExperimentalSerializationApi::class)
    fun writerFor(type: KType): SerializingWriter? = format.module.serializerOrNull(type)
        ?.takeUnless { it.descriptor.kind == PolymorphicKind.OPEN }
        ?.let(format::writerFor)

    fun write(value: Any, writer: SerializingWriter, mapper: Mapper): JsonValue {
        val isInner = contextuals.isEmpty() || mapper.options.rules().lastOrNull()?.function() is ContextualRule
        return writer(value, bridge.mappingOf(if (isInner) mapper else innerMappers.get(mapper)))
    }

    /** Makes the mapper for the values of type arguments, which also has a rule for each of the [contextuals]. */
    private fun withContextuals(outer: Mapper): Mapper {
        val rules = contextuals.map { type ->
            val writer = format.writerFor(checkNotNull(format.module.contextualFor(type)))
            Rule(type.javaObjectType, ContextualRule(writer, WeakReference(outer)))
        }
        return Mapper(outer.options.withMoreRules(rules), outer.publicTypes, outer.dialect)
    }
}

/**
 * Writes a value by a serializer of the module. It holds the [outer] mapper weakly, as a value of [PerMapper] must.
 * That mapper cannot have been collected, since it is in use whenever this rule runs.
 */
private class ContextualRule(private val writer: SerializingWriter, private val outer: WeakReference<Mapper>) :
    java.util.function.Function<Any, Any?> {
    override fun apply(value: Any): Any = writer(value, bridge.mappingOf(checkNotNull(outer.get())))
}
