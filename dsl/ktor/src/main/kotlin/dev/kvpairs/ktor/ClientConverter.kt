package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.internal.web.BodyRules
import io.ktor.client.plugins.contentnegotiation.ContentNegotiationConfig
import io.ktor.client.plugins.contentnegotiation.ContentTypeMergeStrategy
import io.ktor.http.ContentType
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.OutgoingContent
import io.ktor.http.withCharset
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.serialization.JsonConvertException
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import java.nio.charset.Charset

/**
 * Writes and reads trees in Ktor's client. A bad reply throws the client's own exception, so that a server which made
 * the call does not take it for a bad request.
 */
internal class ClientConverter(private val codec: JsonCodec, private val registrations: Registrations) :
    ContentConverter {
    override suspend fun serialize(
        contentType: ContentType,
        charset: Charset,
        typeInfo: TypeInfo,
        value: Any?,
    ): OutgoingContent? = value?.takeIf { BodyRules.isSentAsTree(it.javaClass) }?.let {
        val isUtf8 = charset == Charsets.UTF_8
        val type = if (isUtf8) contentType else contentType.withoutParameters().withCharset(Charsets.UTF_8)
        ByteArrayContent(codec.encodeToBytes(BodyRules.treeOf(it)), type)
    }

    override suspend fun deserialize(charset: Charset, typeInfo: TypeInfo, content: ByteReadChannel): Any? = when {
        BodyRules.isTree(typeInfo.type.java) -> try {
            content.readTree(codec, charset, typeInfo.type.java)
        } catch (e: JsonException) {
            throw JsonConvertException("Cannot read the reply: ${e.message}", e)
        }

        // For an empty reply the client asks only the first converter, so this one has to call the next. A streamed
        // reply may end at any moment, so only waiting tells whether it is empty.
        !content.awaitContent(1) ->
            registrations.after(this, ContentType.Application.Json)?.deserialize(charset, typeInfo, content)

        else -> null
    }

    companion object {
        fun register(configuration: Configuration, codec: JsonCodec) {
            val type = ContentType("application", "json")
            configuration.add(type, ClientConverter(codec, Registrations(configuration)))
            try {
                AcceptHeaders.leaveOut(type, configuration as ContentNegotiationConfig)
            } catch (_: LinkageError) {
                // Early versions of Ktor 3 have no such strategy.
            }
        }
    }
}

private object AcceptHeaders {
    /**
     * Keeps our type out of `Accept`, unless it is the only one. The client would otherwise add every registered type
     * to that header in every request.
     */
    fun leaveOut(ours: ContentType, config: ContentNegotiationConfig) {
        val strategy = config.acceptHeaderMergeStrategy
        config.acceptHeaderMergeStrategy = ContentTypeMergeStrategy { registered, headers ->
            strategy.mergeContentTypes(registered.filter { it !== ours }.ifEmpty { registered }, headers)
        }
    }
}
