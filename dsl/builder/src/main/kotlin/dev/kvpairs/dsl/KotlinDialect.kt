package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Language
import java.time.Instant
import kotlin.time.Duration

internal typealias Translation = (value: Any, mapping: Mapping) -> Any?

/** Kotlin's own types, for the core's mapping. `@Serializable` values are written by [format]. */
internal class KotlinDialect(format: Format, tagsSubclasses: Boolean) : Language {
    private val serializables = Serializables(format, tagsSubclasses)

    override fun knows(value: Any): Boolean = translationOf(value.javaClass) != null

    override fun translate(value: Any, mapping: Mapping): Any? =
        checkNotNull(translationOf(value.javaClass))(value, mapping)

    override fun isWrapper(value: Any): Boolean = ValueClasses.contains(value.javaClass)

    override fun unwrap(wrapper: Any): Any? = ValueClasses.unwrap(wrapper)

    private fun translationOf(type: Class<*>) = StandardTypes.get(type) ?: serializables.translationOf(type)

    companion object {
        /** For a mapping that has no `serializeWith`. */
        val STANDARD = KotlinDialect(OwnFormat(JsonFormat.Default), tagsSubclasses = false)
    }
}

/** Null for a class that is not in Kotlin's own libraries. By name, as some are newer than the oldest stdlib. */
private object StandardTypes : ClassValue<Translation?>() {
    override fun computeValue(type: Class<*>): Translation? = when (type.name) {
        "kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong" -> { value, _ -> "$value".toBigInteger() }

        "kotlin.uuid.Uuid" -> { value, _ -> "$value" }

        "kotlin.time.Instant" -> { value, mapping -> bridge.textOf(Instant.parse("$value"), mapping) }

        "kotlin.time.Duration" -> { value, _ -> (value as Duration).toIsoString() }

        "kotlin.Pair" -> refusal("a kotlin.Pair", "write the pair inside obj { }, or add a Map")

        "kotlin.Unit" ->
            refusal("Unit", "a call that returns nothing, such as obj { } or another `to`, stands in for the value")

        else -> if (hasKotlinxJson && KotlinxJson.isElement(type)) KotlinxJson::unwrap else sequence(type)
    }

    private fun refusal(found: String, advice: String): Translation =
        { _, _ -> throw bridge.buildingError("a value", found, advice) }

    private fun sequence(type: Class<*>): Translation? =
        if (Sequence::class.java.isAssignableFrom(type)) { value, _ -> (value as Sequence<*>).asIterable() } else null
}
