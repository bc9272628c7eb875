package dev.kvpairs.dsl.internal.types

import dev.kvpairs.JsonObject
import dev.kvpairs.dsl.internal.format.compiledSerializer
import dev.kvpairs.dsl.internal.format.isSerializable
import dev.kvpairs.internal.map.DeclaredType
import dev.kvpairs.internal.memory.ClassCache
import kotlinx.serialization.InternalSerializationApi
import kotlinx.serialization.internal.GeneratedSerializer
import java.lang.reflect.Modifier
import kotlin.reflect.KClass
import kotlin.reflect.KType
import kotlin.reflect.KTypeProjection

/** The class of its instances. A type parameter and a star stand for anything. */
internal val KType?.rawClass: Class<*> get() = (this?.classifier as? KClass<*>)?.javaObjectType ?: Any::class.java

/** [type] as the core needs it to write a member, to read one, or to give its schema. */
internal fun declaredTypeOf(type: KType?): DeclaredType {
    val plain = plainTypes.get(type.rawClass)
    val present = if (type == null || type.arguments.isEmpty()) plain else plain.withArguments(type.arguments)
    return if (type?.isMarkedNullable == false) present else present.orNull()
}

private fun DeclaredType.withArguments(arguments: List<KTypeProjection>): DeclaredType {
    // This runs for each member that is read, where `map` is slow for its tests of which collection it has.
    val declared = List(arguments.size) { declaredTypeOf(arguments[it].type) }
    val asList = if (raw() == Sequence::class.java) DeclaredType(List::class.java, false, declared, null) else null
    return DeclaredType(raw(), false, declared, asList ?: writtenAs())
}

internal fun declaredTypeOf(raw: Class<*>): DeclaredType = plainTypes.get(raw.kotlin.javaObjectType)

private val plainTypes: ClassCache<DeclaredType> =
    ClassCache { raw ->
        DeclaredType(
            raw,
            false,
            emptyList(),
            UnsignedArray.of(raw)?.content() ?: writtenClassOf(raw)?.let(::declaredTypeOf),
        )
    }

/** A class that the core writes as the DSL writes [raw]. Null if that is up to the table of scalars, or to the core. */
private fun writtenClassOf(raw: Class<*>): Class<*>? = when {
    raw.isEnum || KotlinScalars.of(raw) != null -> null

    standardTranslationOf(raw) != null -> Any::class.java

    raw.isSerializable -> serializedClassOf(raw)

    // A value class that is a collection is written by its elements, whatever it wraps.
    Iterable::class.java.isAssignableFrom(raw) || Map::class.java.isAssignableFrom(raw) -> null

    else -> ValueClass.of(raw)?.contentClass
}

/** A serializer of the user's may write anything, whatever its descriptor says, and a subclass may have one. */
@OptIn(InternalSerializationApi::class)
private fun serializedClassOf(raw: Class<*>): Class<*> {
    val serializer = raw.compiledSerializer.getOrNull()
    if (serializer !is GeneratedSerializer<*> || !Modifier.isFinal(raw.modifiers)) return Any::class.java
    val content = ValueClass.of(raw)?.contentClass
    return when {
        content == null -> JsonObject::class.java
        isPlain(content) && serializer.childSerializers().single() === content.ownSerializer -> content
        else -> Any::class.java
    }
}

private val Class<*>.ownSerializer get() = kotlin.javaObjectType.compiledSerializer.getOrNull()

private fun isPlain(type: Class<*>) = type.isPrimitive || type == String::class.java
