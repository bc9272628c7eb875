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
 * Has the ContentNegotiation of a server or a client take trees and problems, and a server's also the classes that the
 * default mapping binds. Call it before the application's own JSON converter, which still gets every other type.
 */
public fun Configuration.kvpairs(codec: JsonCodec = JsonCodec.DEFAULT) {
    if (javaClass.name.startsWith("io.ktor.client.")) return ClientConverter.register(this, codec)
    for (type in listOf(ContentType.Application.Json) + patchTypes) {
        add(type, ServerConverter(codec, type, Registrations(this)))
    }
    if (javaClass.name.startsWith("io.ktor.server.")) BoundConverter.register(this, codec)
}

/** Ktor has no pattern for the types that end in +json, so these are listed. The plugin presents others as JSON. */
internal val patchTypes = listOf("merge-patch+json", "json-patch+json").map { ContentType("application", it) }

internal class ServerConverter(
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

        else -> Forms(typeInfo).takeIf { it.areWanted }?.read(content, codec, charset)
            ?: registrations.decline(this, type, charset, typeInfo, content)
    }

    private suspend fun read(content: ByteReadChannel, charset: Charset, wanted: Class<*>): JsonValue {
        val call = currentCoroutineContext()[Receiving]?.call ?: return content.readTree(codec, charset, wanted)
        return call.decoding { content.readTree(call.codecBeside(codec), charset, wanted) }
    }
}
