package dev.kvpairs.ktor

import io.ktor.http.ContentType
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.server.application.ApplicationCall
import io.ktor.util.AttributeKey
import io.ktor.util.reflect.TypeInfo
import io.ktor.utils.io.ByteReadChannel
import kotlin.reflect.typeOf

// The adapter is compiled against the newest Ktor, and runs on every Ktor 3. Ktor's inline functions, and the default
// arguments of its interfaces, compile to calls that earlier versions lack, so these functions stand in for them.

internal inline fun <reified T : Any> infoOf(): TypeInfo = TypeInfo(T::class, typeOf<T>())

internal inline fun <reified T : Any> keyOf(name: String): AttributeKey<T> = AttributeKey(name, infoOf<T>())

private val channelType = infoOf<ByteReadChannel>()

@Suppress("DEPRECATION") // What replaces it came with Ktor 3.6.
internal suspend fun ApplicationCall.bodyChannel(): ByteReadChannel = checkNotNull(receiveNullable(channelType))

internal fun Configuration.add(type: ContentType, converter: ContentConverter) = register(type, converter) {}

/** Runs [block], unless this application lacks Ktor's OpenAPI support, as every one before Ktor 3.6 may. */
internal inline fun <T> ifOpenApi(block: () -> T): T? = try {
    block()
} catch (_: LinkageError) {
    null
}
