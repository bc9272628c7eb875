package dev.kvpairs.dsl.internal.format

import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.internal.map.Handling.Way
import dev.kvpairs.internal.map.Mapper
import dev.kvpairs.internal.map.PerMapper
import dev.kvpairs.internal.map.Rule
import java.lang.ref.WeakReference
import java.util.Optional
import java.util.concurrent.ConcurrentHashMap

/** The contextual serializers of a format's module. They apply inside a `@Serializable` value, and not outside one. */
internal class Contextuals(private val format: Format) {
    private val classes = Registered(format.module).contextuals

    /** The classes whose only serializer is in the module. kotlinx would use it for a type argument of such a class. */
    private val withoutOwnSerializer = classes.filterNot { it.java.hasOwnSerializer }

    private val warnedOf = ConcurrentHashMap.newKeySet<Class<*>>()

    private val innerMappers = PerMapper { outer ->
        classes.map { it.javaObjectType }.filter { outer.hasOwnSpellingOf(it) && warnedOf.add(it) }.forEach(::warnOf)
        Optional.ofNullable(if (withoutOwnSerializer.isEmpty()) null else withRules(outer))
    }

    /** The mapper for the values of type arguments, inside a value that [mapper] has been given. */
    fun mapperInside(mapper: Mapper): Mapper {
        val isInner = classes.isEmpty() || mapper.options.rules().lastOrNull()?.function() is ContextualRule
        return if (isInner) mapper else innerMappers.get(mapper).orElse(mapper)
    }

    private fun withRules(outer: Mapper): Mapper {
        val rules = withoutOwnSerializer.map { type ->
            val writer = format.writerFor(checkNotNull(format.module.contextualFor(type)))
            Rule(type.javaObjectType, ContextualRule(writer, WeakReference(outer)))
        }
        return Mapper(outer.options.withMoreRules(rules), outer.publicTypes, outer.dialect)
    }
}

/** Whether a bare value of [type] is written in a built-in way, which neither a rule nor a serializer decides. */
private fun Mapper.hasOwnSpellingOf(type: Class<*>): Boolean = handlingOf(type).run {
    rule() == null && when (way()) {
        Way.TREE, Way.TRANSLATED -> false
        Way.UNKNOWN -> scalar() != null || dialect?.wrapperOf(type) != null
        else -> true
    }
}

private fun warnOf(type: Class<*>) = System.getLogger("dev.kvpairs").log(
    System.Logger.Level.WARNING,
    "The contextual serializer for ${type.name} applies only inside @Serializable values. Elsewhere the mapping " +
        "writes that class in its own way. To have one spelling, give it a rule with Mapping.Builder.convert",
)

/**
 * Writes a value by a serializer of the module. It holds the [outer] mapper weakly, as a value of [PerMapper] must.
 * That mapper cannot have been collected, since it is in use whenever this rule runs.
 */
private class ContextualRule(private val writer: SerializingWriter, private val outer: WeakReference<Mapper>) :
    java.util.function.Function<Any, Any?> {
    override fun apply(value: Any): Any = writer(value, bridge.mappingOf(checkNotNull(outer.get())))
}
