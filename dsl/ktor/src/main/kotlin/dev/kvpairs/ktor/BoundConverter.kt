package dev.kvpairs.ktor

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.internal.web.BoundClasses
import io.ktor.http.ContentType
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.NullBody
import io.ktor.http.content.OutgoingContent
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.log
import io.ktor.server.plugins.contentnegotiation.ContentNegotiationConfig
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.toList
import java.nio.charset.Charset

/**
 * Writes and reads bound classes, ahead of all other converters, in an application that lacks the plugin. The plugin
 * takes them before ContentNegotiation does, and only asks this converter for its [codec].
 */
internal open class BoundConverter(val codec: JsonCodec, protected val registrations: Registrations) :
    ContentConverter {
    private var isGuarding = false

    override suspend fun serialize(
        contentType: ContentType,
        charset: Charset,
        typeInfo: TypeInfo,
        value: Any?,
    ): OutgoingContent? {
        val views = Views(typeInfo)
        val body = value ?: NullBody
        val tree = when {
            // Only the plugin can break a transfer that fails, so here the whole flow comes before the first byte.
            body is Flow<*> && views.writesFlow -> Json.of(body.map(views::elementOf).toList())

            views.write(body) -> views.treeOf(body)

            else -> return null
        }
        return ByteArrayContent(codec.encodeToBytes(tree), ContentType.Application.Json)
    }

    override suspend fun deserialize(charset: Charset, typeInfo: TypeInfo, content: ByteReadChannel): Any? =
        Forms(typeInfo).takeIf { it.areWanted }?.read(content, codec, charset)
            ?: registrations.decline(this, ContentType.Application.Json, charset, typeInfo, content)

    /**
     * Stands in front of the converters for other types, such as XML, which Ktor would pick ahead of this one. Some
     * of them are registered after `kvpairs()` has run, so this is left to the first response under bindings.
     */
    private fun guardOthers(call: ApplicationCall) {
        if (call.hasPlugin || BoundClasses.ofDefault().isEmpty) return
        synchronized(this) {
            if (isGuarding) return
            isGuarding = true
            registrations.replaceAll { if (it is BoundConverter || it is ServerConverter) it else Guard(it) }
        }
        call.application.log.warn("Install the Kvpairs plugin: without it, a request may get round a form")
    }

    private inner class Guard(private val other: ContentConverter) : ContentConverter {
        override suspend fun serialize(contentType: ContentType, charset: Charset, typeInfo: TypeInfo, value: Any?) =
            this@BoundConverter.serialize(contentType, charset, typeInfo, value)
                ?: other.serialize(contentType, charset, typeInfo, value)

        /** Returning the channel says that the body was not read, which Ktor answers with 415. */
        override suspend fun deserialize(charset: Charset, typeInfo: TypeInfo, content: ByteReadChannel) =
            if (Forms(typeInfo).areWanted) content else other.deserialize(charset, typeInfo, content)
    }

    companion object {
        fun register(configuration: Configuration, codec: JsonCodec) {
            val registrations = Registrations(configuration)
            // Ktor puts a converter's schemas in place of the application's, which must stay if nothing is bound.
            val describing = ifOpenApi { DescribingConverter(codec, registrations) }
            val converter = describing?.takeUnless { BoundClasses.ofDefault().isEmpty }
                ?: BoundConverter(codec, registrations)
            registrations.addFirst(ContentType.Application.Json, converter)
            (configuration as ContentNegotiationConfig).accept { call, types ->
                types.also { converter.guardOthers(call) }
            }
        }
    }
}
