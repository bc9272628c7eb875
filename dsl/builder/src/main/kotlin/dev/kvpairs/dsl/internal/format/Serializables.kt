package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.internal.map.Mapper
import dev.kvpairs.internal.memory.ClassCache
import dev.kvpairs.internal.web.BoundClasses
import kotlinx.serialization.ExperimentalSerializationApi
import kotlinx.serialization.SerializationStrategy
import kotlinx.serialization.descriptors.PolymorphicKind
import kotlinx.serialization.serializerOrNull
import java.lang.reflect.Type
import java.util.Optional
import kotlin.reflect.KType
import kotlin.reflect.javaType

/** Writes `@Serializable` values by [format], for the mappings that have it. */
internal class Serializables(private val format: Format, tagsSubclasses: Boolean) {
    private val choice = SerializerChoice(format, tagsSubclasses)
    private val writers = ClassCache { type ->
        Optional.ofNullable(choice.serializerFor(type)?.let { checkedWriterFor(it, type) })
    }
    private val contextuals = Contextuals(format)

    fun takes(type: Class<*>): Boolean = choice.hasSerializerFor(type)

    /** The writer for values of this class, or null if it has no serializer. */
    fun writerFor(type: Class<*>): SerializingWriter? = writers.get(type).orElse(null)

    /** The writer for a declared type, or null if it has no serializer or one that would not know its subclasses. */
    @OptIn(ExperimentalSerializationApi::class, ExperimentalStdlibApi::class)
    fun writerFor(type: KType): SerializingWriter? = format.module.serializerOrNull(type)
        ?.takeUnless { it.descriptor.kind == PolymorphicKind.OPEN }
        ?.let { checkedWriterFor(it, type.javaType) }

    /** A writer that refuses to take a bound class in [type] past its view. */
    private fun checkedWriterFor(serializer: SerializationStrategy<Any?>, type: Type): SerializingWriter {
        val writer = format.writerFor(serializer)
        val mapped by lazy { format.module.contextualsLackingBelow(serializer.descriptor).map { it.java } }
        return { value, mapping ->
            if (bridge.mapperOf(mapping).options.hasBindings()) {
                BoundClasses.of(mapping).checkSerializerOf(type, mapped)
            }
            writer(value, mapping)
        }
    }

    fun write(value: Any, writer: SerializingWriter, mapper: Mapper): JsonValue =
        writer(value, bridge.mappingOf(contextuals.mapperInside(mapper)))
}
