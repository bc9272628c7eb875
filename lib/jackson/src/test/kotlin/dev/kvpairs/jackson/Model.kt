package dev.kvpairs.jackson

import com.fasterxml.jackson.annotation.JsonUnwrapped
import com.fasterxml.jackson.databind.JsonSerializer
import com.fasterxml.jackson.databind.SerializerProvider
import tools.jackson.databind.SerializationContext
import tools.jackson.databind.ValueSerializer
import com.fasterxml.jackson.core.JsonGenerator as Generator2
import com.fasterxml.jackson.databind.annotation.JsonSerialize as Serialize2
import com.fasterxml.jackson.databind.util.NameTransformer as Names2
import tools.jackson.core.JsonGenerator as Generator3
import tools.jackson.databind.annotation.JsonSerialize as Serialize3
import tools.jackson.databind.util.NameTransformer as Names3

/** Like Spring's `EntityModel`, it has its content unwrapped by a serializer of its own. */
class Model(
    @get:JsonUnwrapped
    @get:Serialize2(using = Unwrapping2::class)
    @get:Serialize3(using = Unwrapping3::class)
    val content: Any,
) {
    val link = "/self"
}

class Unwrapping2 : JsonSerializer<Any>() {
    override fun isUnwrappingSerializer() = true

    override fun serialize(value: Any, out: Generator2, context: SerializerProvider) =
        context.findValueSerializer(value.javaClass).unwrappingSerializer(Names2.NOP).serialize(value, out, context)
}

class Unwrapping3 : ValueSerializer<Any>() {
    override fun isUnwrappingSerializer() = true

    override fun serialize(value: Any, out: Generator3, context: SerializationContext) =
        context.findValueSerializer(value.javaClass).unwrappingSerializer(Names3.NOP).serialize(value, out, context)
}
