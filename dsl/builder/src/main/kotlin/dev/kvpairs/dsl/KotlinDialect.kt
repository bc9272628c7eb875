package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Dialect
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.serializer
import kotlin.time.Duration

private typealias Translation = (value: Any, mapping: Mapping) -> Any?

/** Kotlin's own types, for the core's mapping. */
internal object KotlinDialect : Dialect {
    /** Null for a class that is not Kotlin's own. */
    private val translations = object : ClassValue<Translation?>() {
        override fun computeValue(type: Class<*>): Translation? = standard(type) ?: serializable(type)
    }

    override fun knows(value: Any): Boolean = translations.get(value.javaClass) != null

    override fun translate(value: Any, mapping: Mapping): Any? =
        checkNotNull(translations.get(value.javaClass))(value, mapping)

    /** By name, since some of these are newer than the oldest stdlib, and one is optional. */
    private fun standard(type: Class<*>): Translation? = when (type.name) {
        "kotlin.UByte", "kotlin.UShort", "kotlin.UInt", "kotlin.ULong" -> { value, _ -> "$value".toBigInteger() }

        "kotlin.time.Instant", "kotlin.uuid.Uuid" -> { value, _ -> "$value" }

        "kotlin.time.Duration" -> { value, _ -> (value as Duration).toIsoString() }

        "kotlin.Pair" -> refusal("a kotlin.Pair", "write the pair inside obj { }, or add a Map")

        "kotlin.Unit" ->
            refusal("Unit", "a call that returns nothing, such as obj { } or another `to`, stands in for the value")

        else -> if (type.packageName == KOTLINX_JSON) { value, _ -> KotlinxJson.unwrap(value) } else sequence(type)
    }

    private fun refusal(found: String, advice: String): Translation =
        { _, _ -> throw bridge.buildingError("a value", found, advice) }

    private fun sequence(type: Class<*>): Translation? =
        if (Sequence::class.java.isAssignableFrom(type)) { value, _ -> (value as Sequence<*>).asIterable() } else null

    private fun serializable(type: Class<*>): Translation? {
        // An enum constant with a body has a class of its own.
        val declared = type.superclass?.takeIf { it.isEnum } ?: type
        if (!declared.isAnnotationPresent(Serializable::class.java)) return null
        val serializer = serializerOf(declared)
        return { value, mapping -> encodeTree(JsonFormat.Default, serializer, value, mapping) }
    }

    /** Type arguments are erased, so the values that stand in their places are mapped by their own classes. */
    @OptIn(ExperimentalSerializationApi::class)
    private fun serializerOf(type: Class<*>): KSerializer<Any?> = try {
        serializer(type.kotlin, type.typeParameters.map { MappedValueSerializer }, isNullable = false)
    } catch (e: SerializationException) {
        val advice = "compile it with the kotlinx.serialization plugin"
        throw bridge.buildingError("a serializer for ${type.name}", "none", advice).apply { initCause(e) }
    }
}
