package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import io.ktor.http.ContentType
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.OutgoingContent
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import java.nio.charset.Charset

/**
 * Has ContentNegotiation take trees in `call.receive` and `call.respond`. Call it before the application's own JSON
 * converter, which still gets every other type.
 */
public fun Configuration.kvpairs(codec: JsonCodec = JsonCodec.DEFAULT) {
    val converter = TreeConverter(codec)
    register(ContentType.Application.Json, converter)
    // Ktor has no pattern for the types that end in +json.
    register(ContentType.Application.Any, converter)
}

private class TreeConverter(private val codec: JsonCodec) : ContentConverter {
    override suspend fun serialize(
        contentType: ContentType,
        charset: Charset,
        typeInfo: TypeInfo,
        value: Any?,
    ): OutgoingContent? =
        if (value is JsonValue) ByteArrayContent(codec.encodeToBytes(value), ContentType.Application.Json) else null

    override suspend fun deserialize(charset: Charset, typeInfo: TypeInfo, content: ByteReadChannel): Any? =
        typeInfo.type.java.takeIf(JsonValue::class.java::isAssignableFrom)?.let { type ->
            content.readTree(codec, charset).asType(type.asSubclass(JsonValue::class.java))
        }
}
