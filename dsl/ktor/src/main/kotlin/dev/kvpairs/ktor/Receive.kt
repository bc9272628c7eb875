package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import dev.kvpairs.internal.web.BodyRules
import io.ktor.http.BadContentTypeFormatException
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.charset
import io.ktor.server.application.ApplicationCall
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.plugins.PayloadTooLargeException
import io.ktor.server.plugins.UnsupportedMediaTypeException
import io.ktor.server.request.contentType
import io.ktor.utils.io.ByteReadChannel
import io.ktor.utils.io.readAvailable
import java.io.ByteArrayOutputStream
import java.io.InputStream
import java.nio.charset.Charset

/**
 * The request's body as a tree. Its type must be `application/json`, another JSON type, or absent.
 *
 * Bad input throws a [JsonException], which the [Kvpairs] plugin answers. Without the plugin it throws Ktor's own
 * exception for the same status.
 */
public suspend fun ApplicationCall.receiveJson(): JsonValue {
    val charset = declaredCharset()
    return try {
        decoding { bodyChannel().readTree(codec, charset, JsonValue::class.java) }
    } catch (e: JsonException) {
        if (hasPlugin) throw e
        throw when (Problem.from(e).status()) {
            HttpStatusCode.PayloadTooLarge.value -> PayloadTooLargeException(codec.maxSize())
            else -> BadRequestException(e.message.orEmpty(), e)
        }
    }
}

/** Runs a step of reading the request's body, whose failure is the request's fault. */
internal inline fun <T> ApplicationCall.decoding(step: () -> T): T = try {
    blame.noteDecoding()
    step()
} catch (e: JsonException) {
    throw blame.noteFault(e)
}

internal fun ApplicationCall.declaredCharset(): Charset? {
    val type = try {
        request.contentType()
    } catch (e: BadContentTypeFormatException) {
        throw BadRequestException("The Content-Type is malformed", e)
    }
    val isJson = BodyRules.isJsonSubtype(type.contentSubtype) || type == ContentType.Any
    val isKnownCharset = type.parameter("charset") == null || type.charset() != null
    if (!isJson || !isKnownCharset) throw UnsupportedMediaTypeException(type)
    return type.charset()
}

private const val CHUNK_SIZE = 8192

internal suspend fun ByteReadChannel.readTree(codec: JsonCodec, charset: Charset?, type: Class<*>): JsonValue =
    codec.decode(readUpToLimit(codec), charset).asType(type.asSubclass(JsonValue::class.java))

/** Collects the body without blocking, and stops once it is past the size limit. The codec then refuses it. */
internal suspend fun ByteReadChannel.readUpToLimit(codec: JsonCodec): InputStream {
    val body = ByteArrayOutputStream()
    val chunk = ByteArray(CHUNK_SIZE)
    while (!BodyRules.isPastLimit(body.size().toLong(), codec)) {
        val count = readAvailable(chunk)
        if (count < 0) break
        body.write(chunk, 0, count)
    }
    closedCause?.let { throw it }
    return body.toByteArray().inputStream()
}
