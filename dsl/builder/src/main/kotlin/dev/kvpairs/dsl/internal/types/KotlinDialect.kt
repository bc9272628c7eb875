package dev.kvpairs.dsl.internal.types

import dev.kvpairs.ToJson
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.format.Format
import dev.kvpairs.dsl.internal.format.KotlinxJson
import dev.kvpairs.dsl.internal.format.OwnFormat
import dev.kvpairs.dsl.internal.format.Serializables
import dev.kvpairs.dsl.internal.format.hasKotlinxJson
import dev.kvpairs.internal.map.Dialect
import dev.kvpairs.internal.map.Mapper
import dev.kvpairs.internal.memory.ClassCache
import dev.kvpairs.internal.scalar.ScalarType
import java.util.Optional

private typealias Translation = (value: Any, mapper: Mapper) -> Any?

/** Kotlin's own types, for the core's mapper. `@Serializable` values are written by [format]. */
internal class KotlinDialect(format: Format, tagsSubclasses: Boolean) : Dialect {
    val serializables = Serializables(format, tagsSubclasses)

    override fun scalarTypeOf(type: Class<*>): ScalarType? = KotlinScalars.of(type)

    override fun translates(type: Class<*>): Boolean = when {
        type == StaticallyTyped::class.java || standardTranslationOf(type) != null -> true
        KotlinScalars.isAlwaysWrittenByItsRow(type) -> false
        else -> serializables.takes(type)
    }

    override fun translate(value: Any, mapper: Mapper): Any? {
        val standard = standardTranslationOf(value.javaClass)
        return when {
            standard != null -> standard(value, mapper)
            value is StaticallyTyped -> translate(value, mapper)
            else -> serializables.write(value, checkNotNull(serializables.writerFor(value.javaClass)), mapper)
        }
    }

    /** Goes by the static type, unless the value's class has a rule or a `toJson`, which come first as in a block. */
    private fun translate(typed: StaticallyTyped, mapper: Mapper): Any {
        val value = typed.value
        val writer = typed.writers.get(mapper).orElse(null)
        val goesByClass = writer == null || value is ToJson || mapper.options.hasRuleFor(value.javaClass)
        return if (goesByClass) value else serializables.write(value, writer, mapper)
    }

    override fun wrapperOf(type: Class<*>): Dialect.Wrapper? = ValueClass.of(type)

    companion object {
        /** The dialect of a mapping that has no `serializeWith`. */
        val STANDARD = KotlinDialect(OwnFormat(JsonFormat.Default), tagsSubclasses = false)
    }
}

private val standardTranslations = ClassCache<Optional<Translation>> { type ->
    val translation: Translation? = when {
        type == Pair::class.java -> refusal("a kotlin.Pair", "write the pair inside obj { }, or add a Map")

        type == Unit::class.java ->
            refusal("Unit", "a call that returns nothing, such as obj { } or another `to`, stands in for the value")

        hasKotlinxJson && KotlinxJson.isElement(type) -> { value, mapper ->
            KotlinxJson.unwrap(value, bridge.mappingOf(mapper))
        }

        Sequence::class.java.isAssignableFrom(type) -> { value, _ -> (value as Sequence<*>).asIterable() }

        else -> null
    }
    Optional.ofNullable(translation)
}

/** Null for a class that is not in Kotlin's own libraries, and for one that is a scalar. */
internal fun standardTranslationOf(type: Class<*>): ((Any, Mapper) -> Any?)? =
    standardTranslations.get(type).orElse(null)

private fun refusal(found: String, advice: String): Translation = { _, _ ->
    throw buildingError("a value", found, advice)
}
