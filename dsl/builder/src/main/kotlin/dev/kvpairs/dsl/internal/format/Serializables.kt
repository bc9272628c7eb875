package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.internal.map.Mapper
import dev.kvpairs.internal.memory.ClassCache
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.serializerOrNull
import java.util.Optional
import kotlin.reflect.KType

/** Writes `@Serializable` values by [format], for the mappings that have it. */
internal class Serializables(private val format: Format, tagsSubclasses: Boolean) {
    private val choice = SerializerChoice(format, tagsSubclasses)
    private val writers = ClassCache { type -> Optional.ofNullable(choice.serializerFor(type)?.let(format::writerFor)) }
    private val contextuals = Contextuals(format)

    fun takes(type: Class<*>): Boolean = choice.hasSerializerFor(type)

    /** The writer for values of this class, or null if it has no serializer. */
    fun writerFor(type: Class<*>): SerializingWriter? = writers.get(type).orElse(null)

    /** The writer for a declared type, or null if it has no serializer or one that would not know its subclasses. */
    @OptIn(ExperimentalSerializationApi::class)
    fun writerFor(type: KType): SerializingWriter? = format.module.serializerOrNull(type)
        ?.takeUnless { it.descriptor.kind == PolymorphicKind.OPEN }
        ?.let(format::writerFor)

    fun write(value: Any, writer: SerializingWriter, mapper: Mapper): JsonValue =
        writer(value, bridge.mappingOf(contextuals.mapperInside(mapper)))
}
