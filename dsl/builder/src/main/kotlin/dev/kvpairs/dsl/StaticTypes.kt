package dev.kvpairs.dsl

import dev.kvpairs.JsonObject
import dev.kvpairs.bridge.StaticType
import kotlinx.serialization.InternalSerializationApi
import kotlinx.serialization.Serializable
import kotlinx.serialization.internal.GeneratedSerializer
import java.lang.reflect.Modifier
import kotlin.reflect.KClass
import kotlin.reflect.KType

/** The class of its instances. A type parameter and a star stand for anything. */
internal val KType?.rawClass: Class<*> get() = (this?.classifier as? KClass<*>)?.javaObjectType ?: Any::class.java

/** [type] as a view needs it for a schema. */
internal fun staticTypeOf(type: KType?): StaticType {
    val arguments = type?.arguments.orEmpty().map { staticTypeOf(it.type) }
    return describe(type.rawClass, type?.isMarkedNullable != false, arguments)
}

private fun describe(raw: Class<*>, isNullable: Boolean, arguments: List<StaticType>): StaticType {
    val writtenAs = when {
        raw == Sequence::class.java -> StaticType(List::class.java, false, arguments, null)
        else -> writtenClassOf(raw)?.let { describe(it.kotlin.javaObjectType, false, emptyList()) }
    }
    return StaticType(raw, isNullable, arguments, writtenAs)
}

/** A class that the core writes as the DSL writes [raw]. Null if the DSL leaves it to the core. */
private fun writtenClassOf(raw: Class<*>): Class<*>? = when {
    raw.isEnum -> null
    StandardTypes.get(raw) != null -> StandardTypes.likenessOf(raw)
    raw.isAnnotationPresent(Serializable::class.java) -> serializedClassOf(raw)
    else -> ValueClasses.contentClassOf(raw)
}

/** A serializer of the user's may write anything, whatever its descriptor says, and a subclass may have one. */
@OptIn(InternalSerializationApi::class)
private fun serializedClassOf(raw: Class<*>): Class<*> = when {
    raw.compiledSerializer.getOrNull() !is GeneratedSerializer<*> || !Modifier.isFinal(raw.modifiers) -> Any::class.java
    ValueClasses.contains(raw) -> ValueClasses.contentClassOf(raw)?.takeIf(::isPlain) ?: Any::class.java
    else -> JsonObject::class.java
}

private fun isPlain(type: Class<*>) = type.isPrimitive || type == String::class.java
