package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import dev.kvpairs.internal.web.BodyRules
import io.ktor.http.ContentType
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.OutgoingContent
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import kotlinx.coroutines.currentCoroutineContext
import java.nio.charset.Charset

/**
 * Has the ContentNegotiation of a server or a client take trees and problems. Call it before the application's own JSON
 * converter, which still gets every other type.
 */
public fun Configuration.kvpairs(codec: JsonCodec = JsonCodec.DEFAULT) {
    if (javaClass.name.startsWith("io.ktor.client.")) return ClientConverter.register(this, codec)
    // Ktor has no pattern for the types that end in +json, so the common ones are listed. The plugin presents the
    // others as application/json.
    for (subtype in listOf("json", "merge-patch+json", "json-patch+json")) {
        val type = ContentType("application", subtype)
        add(type, ServerConverter(codec, type, Registrations(this)))
    }
}

private class ServerConverter(
    private val codec: JsonCodec,
    private val type: ContentType,
    private val registrations: Registrations,
) : ContentConverter {
    override suspend fun serialize(
        contentType: ContentType,
        charset: Charset,
        typeInfo: TypeInfo,
        value: Any?,
    ): OutgoingContent? = when {
        type != ContentType.Application.Json -> null
        value is JsonValue -> ByteArrayContent(codec.encodeToBytes(value), type)
        value is Problem -> contentOf(value, null)
        else -> null
    }

    override suspend fun deserialize(charset: Charset, typeInfo: TypeInfo, content: ByteReadChannel): Any? = when {
        BodyRules.isTree(typeInfo.type.java) -> read(content, charset, typeInfo.type.java)

        typeInfo.kotlinType?.isMarkedNullable != true -> null

        // For a nullable type, Ktor takes a null result as the body's value and asks no other converter. So the next
        // converter is called here. If there is none, returning the channel says that the body was not read.
        else -> when (val next = registrations.after(this, type)) {
            null -> content
            else -> next.deserialize(charset, typeInfo, content)
        }
    }

    private suspend fun read(content: ByteReadChannel, charset: Charset, wanted: Class<*>): JsonValue {
        val call = currentCoroutineContext()[Receiving]?.call ?: return content.readTree(codec, charset, wanted)
        val limited = when {
            codec === JsonCodec.DEFAULT -> call.codec
            BodyRules.hasOwnLimit(codec) -> codec
            else -> codec.toBuilder().maxSize(call.codec.maxSize()).build()
        }
        return call.decoding { content.readTree(limited, charset, wanted) }
    }
}
