package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.format.KotlinxFormat
import dev.kvpairs.dsl.internal.format.OwnFormat
import dev.kvpairs.dsl.internal.format.decodeTree
import dev.kvpairs.dsl.internal.format.encodeTree
import dev.kvpairs.dsl.internal.types.KotlinDialect
import kotlinx.serialization.DeserializationStrategy
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.StringFormat
import kotlinx.serialization.modules.EmptySerializersModule
import kotlinx.serialization.modules.SerializersModule
import kotlinx.serialization.serializer

/**
 * A kotlinx.serialization format that goes through kvpairs trees. For the same settings it writes what kotlinx's `Json`
 * writes. Failures are [dev.kvpairs.JsonException]s with a JSON Pointer. Make one with `JsonFormat { }`.
 */
public sealed class JsonFormat(settings: Builder) : StringFormat {
    final override val serializersModule: SerializersModule = settings.serializersModule

    /** The member that names the class of a polymorphic value. */
    public val classDiscriminator: String = settings.classDiscriminator

    /** Whether a property that has its default value is written. */
    public val encodeDefaults: Boolean = settings.encodeDefaults

    /** Whether a null property is written. If not, an absent nullable one is read as null. */
    public val explicitNulls: Boolean = settings.explicitNulls

    /** Whether a member that the class lacks is passed over, where it would be an error. */
    public val ignoreUnknownKeys: Boolean = settings.ignoreUnknownKeys

    /** kotlinx's `Json` with these settings. Only for a process that has it. */
    internal val twin: KotlinxFormat by lazy { KotlinxFormat.like(this) }

    /** [value] as a tree. */
    public fun <T> encodeToJsonValue(serializer: SerializationStrategy<T>, value: T): JsonValue =
        encodeTree(this, serializer, value, withKotlinTypes(Mapping.getDefault()))

    /** What [tree] stands for. */
    public fun <T> decodeFromJsonValue(deserializer: DeserializationStrategy<T>, tree: JsonValue): T =
        decodeTree(this, deserializer, tree)

    final override fun <T> encodeToString(serializer: SerializationStrategy<T>, value: T): String =
        Json.encode(encodeToJsonValue(serializer, value))

    final override fun <T> decodeFromString(deserializer: DeserializationStrategy<T>, string: String): T =
        decodeFromJsonValue(deserializer, Json.decode(string))

    /** The settings of a format. Each starts as in kotlinx's `Json`. */
    public class Builder internal constructor() {
        public var serializersModule: SerializersModule = EmptySerializersModule()
        public var classDiscriminator: String = "type"
        public var encodeDefaults: Boolean = false
        public var explicitNulls: Boolean = true
        public var ignoreUnknownKeys: Boolean = false
    }

    /** The format with no setting changed. */
    public companion object Default : JsonFormat(Builder())
}

private class ConfiguredFormat(settings: Builder) : JsonFormat(settings)

/** A format with the given [settings]. */
public fun JsonFormat(settings: JsonFormat.Builder.() -> Unit): JsonFormat =
    ConfiguredFormat(JsonFormat.Builder().apply(settings))

/**
 * Has the mapping write `@Serializable` values by [format], and know Kotlin's types in Java code too. An instance of a
 * sealed hierarchy, or of one that the format's module registers, then gets its discriminator.
 */
public fun Mapping.Builder.serializeWith(format: JsonFormat): Mapping.Builder =
    apply { bridge.setDialect(this, KotlinDialect(OwnFormat(format), tagsSubclasses = true)) }

/** This value as a tree, by the serializer of its static type. */
public inline fun <reified T> T.toJsonValue(format: JsonFormat = JsonFormat.Default): JsonValue =
    format.encodeToJsonValue(format.serializersModule.serializer<T>(), this)

/** The [T] that this tree stands for. */
public inline fun <reified T> JsonValue.decodeAs(format: JsonFormat = JsonFormat.Default): T =
    format.decodeFromJsonValue(format.serializersModule.serializer<T>(), this)
