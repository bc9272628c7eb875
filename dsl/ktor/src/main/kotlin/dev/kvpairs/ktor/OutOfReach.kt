package dev.kvpairs.ktor

import dev.kvpairs.internal.web.BindingProbe
import dev.kvpairs.internal.web.BoundClasses
import io.ktor.http.ContentType
import io.ktor.http.content.OutgoingContent
import io.ktor.serialization.ContentConverter
import io.ktor.serialization.WebsocketContentConverter
import io.ktor.server.application.Application
import io.ktor.server.application.log
import io.ktor.server.application.pluginRegistry
import io.ktor.util.AttributeKey
import io.ktor.utils.io.ByteChannel
import io.ktor.utils.io.toByteArray
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.future.future
import java.util.concurrent.atomic.AtomicBoolean

private const val MODULE = "KvpairsJackson2Module(mapping) or KvpairsJackson3Module(mapping)"

/**
 * Warns once of each library that would go past the view or the form of a bound class. An application need not have
 * Gson, either Jackson or WebSockets, so these are told by their names.
 */
internal class OutOfReach(private val application: Application) {
    private val hasWarned = AtomicBoolean()

    /** A call of `runBlocking` would not link to the coroutines of an older Ktor. */
    fun warnAtStart(): Unit = CoroutineScope(Dispatchers.IO).future { warnOnceBound() }.join()

    /** Every call asks, since the classes may be bound after start-up. */
    suspend fun warnOnceBound() {
        if (hasWarned.get() || BoundClasses.ofDefault().isEmpty || hasWarned.getAndSet(true)) return
        val log = application.log
        val converters = application.allConverters().groupBy { it.javaClass.simpleName }
        val risk = "it takes a bound class for a bean where another class holds one"
        if ("GsonConverter" in converters) log.warn("Gson knows no views or forms: $risk")
        if (!converters["JacksonConverter"].orEmpty().all { it.appliesBindings() }) {
            log.warn("A Jackson converter lacks $MODULE: $risk")
        }
        if (application.socketConverter()?.appliesBindings() == false) {
            log.warn("The converter of WebSockets takes a bound class for a bean. Give it a Jackson with $MODULE")
        }
    }
}

/** Null also for kotlinx's, which has no serializer for a bound class. */
@Suppress("UNCHECKED_CAST")
private fun Application.socketConverter(): WebsocketContentConverter? {
    val key = pluginRegistry.allKeys.find { it.name == "WebSockets" } ?: return null
    val converter = pluginRegistry[key as AttributeKey<Any>].property("ContentConverter")
    return (converter as WebsocketContentConverter?)?.takeUnless { it.javaClass.simpleName.startsWith("Kotlinx") }
}

private suspend fun WebsocketContentConverter.appliesBindings() =
    answersProbe { serialize(Charsets.UTF_8, infoOf<BindingProbe>(), BindingProbe()).data }

private suspend fun ContentConverter.appliesBindings() = answersProbe {
    serialize(ContentType.Application.Json, Charsets.UTF_8, infoOf<BindingProbe>(), BindingProbe())?.shortBody()
}

/** A mapper that cannot write the probe at all lacks the module too. */
private inline fun answersProbe(write: () -> ByteArray?): Boolean =
    BindingProbe.ANSWER in runCatching(write).getOrNull()?.decodeToString().orEmpty()

/** The body must fit the channel's buffer, since nothing reads it until it is whole. */
private suspend fun OutgoingContent.shortBody(): ByteArray? = when (this) {
    is OutgoingContent.ByteArrayContent -> bytes()
    is OutgoingContent.WriteChannelContent -> ByteChannel().also { writeTo(it) }.apply { flushAndClose() }.toByteArray()
    else -> null
}
