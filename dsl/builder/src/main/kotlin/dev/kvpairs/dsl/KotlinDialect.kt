package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Language
import java.math.BigInteger
import java.time.Instant
import java.util.UUID
import kotlin.time.Duration

internal typealias Translation = (value: Any, mapping: Mapping) -> Any?

/** Kotlin's own types, for the core's mapping. `@Serializable` values are written by [format]. */
internal class KotlinDialect(format: Format, tagsSubclasses: Boolean) : Language {
    private val serializables = Serializables(format, tagsSubclasses)
    private val pinned: Translation = { value, mapping -> serializables.translate(value as Pinned, mapping) }

    override fun knows(value: Any): Boolean = translationOf(value.javaClass) != null

    override fun translate(value: Any, mapping: Mapping): Any? =
        checkNotNull(translationOf(value.javaClass))(value, mapping)

    override fun isWrapper(value: Any): Boolean = ValueClasses.contains(value.javaClass)

    override fun unwrap(wrapper: Any): Any? = ValueClasses.unwrap(wrapper)

    private fun translationOf(type: Class<*>) =
        if (type == Pinned::class.java) pinned else StandardTypes.get(type) ?: serializables.translationOf(type)

    companion object {
        /** For a mapping that has no `serializeWith`. */
        val STANDARD = KotlinDialect(OwnFormat(JsonFormat.Default), tagsSubclasses = false)
    }
}

/** Null for a class that is not in Kotlin's own libraries. By name, as some are newer than the oldest stdlib. */
internal object StandardTypes : ClassValue<Translation?>() {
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

    /** A class that the core writes in the same form as this one. */
    fun likenessOf(type: Class<*>): Class<*> = when (type.name) {
        "kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong" -> BigInteger::class.java
        "kotlin.uuid.Uuid" -> UUID::class.java
        "kotlin.time.Instant" -> Instant::class.java
        "kotlin.time.Duration" -> String::class.java
        else -> Any::class.java
    }

    private fun refusal(found: String, advice: String): Translation =
        { _, _ -> throw bridge.buildingError("a value", found, advice) }

    private fun sequence(type: Class<*>): Translation? =
        if (Sequence::class.java.isAssignableFrom(type)) { value, _ -> (value as Sequence<*>).asIterable() } else null
}
