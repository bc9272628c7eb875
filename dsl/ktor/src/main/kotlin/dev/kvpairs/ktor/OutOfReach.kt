package dev.kvpairs.ktor

import dev.kvpairs.internal.web.BindingProbe
import dev.kvpairs.internal.web.BoundClasses
import io.ktor.http.ContentType
import io.ktor.http.content.OutgoingContent
import io.ktor.serialization.ContentConverter
import io.ktor.server.application.Application
import io.ktor.server.application.log
import io.ktor.utils.io.ByteChannel
import io.ktor.utils.io.toByteArray
import kotlinx.coroutines.CoroutineScope
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.future.future

/**
 * Warns of each library that would go past the view or the form of a bound class that another class holds. An
 * application need not have Gson or either Jackson, so their converters are told by their names.
 */
internal fun Application.warnOfLibrariesOutOfReach() {
    if (BoundClasses.ofDefault().isEmpty) return
    val converters = allConverters().groupBy { it.javaClass.simpleName }
    val risk = "it takes a bound class for a bean where another class holds one"
    if ("GsonConverter" in converters) log.warn("Gson knows no views or forms: $risk")
    if (!converters["JacksonConverter"].orEmpty().all { it.appliesBindings() }) {
        log.warn("A Jackson converter lacks KvpairsJackson2Module(mapping) or KvpairsJackson3Module(mapping): $risk")
    }
}

/** A mapper that cannot write the probe at all lacks the module too. */
private fun ContentConverter.appliesBindings(): Boolean = runCatching {
    // A call of runBlocking would not link to the coroutines of an older Ktor.
    val written = CoroutineScope(Dispatchers.IO).future {
        serialize(ContentType.Application.Json, Charsets.UTF_8, infoOf<BindingProbe>(), BindingProbe())?.shortBody()
    }.join()
    BindingProbe.ANSWER in written?.decodeToString().orEmpty()
}.getOrDefault(false)

/** The body must fit the channel's buffer, since nothing reads it until it is whole. */
private suspend fun OutgoingContent.shortBody(): ByteArray? = when (this) {
    is OutgoingContent.ByteArrayContent -> bytes()
    is OutgoingContent.WriteChannelContent -> ByteChannel().also { writeTo(it) }.apply { flushAndClose() }.toByteArray()
    else -> null
}
