package dev.kvpairs.ktor

import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.internal.web.JacksonCauses
import dev.kvpairs.view.JsonBody
import io.ktor.http.ContentType
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.OutgoingContent
import io.ktor.http.content.OutputStreamContent
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.PipelineCall
import io.ktor.server.application.call
import io.ktor.server.request.acceptItems
import io.ktor.server.response.ApplicationSendPipeline
import io.ktor.server.response.responseType
import io.ktor.util.pipeline.PipelineContext
import io.ktor.utils.io.ByteChannel
import io.ktor.utils.io.toByteArray
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.launch
import java.io.IOException

/** Sends bound classes ahead of ContentNegotiation, so that no converter, for any `Accept`, sees one as a bean. */
internal fun ApplicationSendPipeline.sendBoundClasses() {
    intercept(ApplicationSendPipeline.Before) { body ->
        val views = Views(call.response.responseType)
        val mayBeOurs = views.exist || body is JsonBody<*> || views.writesFlow
        if (mayBeOurs && body !is OutgoingContent) call.writing { send(body, views) }
    }
    // Jackson's converter writes while the response is being sent, when a view that fails could only cut it off.
    intercept(ApplicationSendPipeline.Render) { body ->
        if (body is OutputStreamContent && Views(call.response.responseType).areHeld) proceedWith(body.buffered())
    }
}

private suspend fun PipelineContext<Any, PipelineCall>.send(body: Any, views: Views) {
    views.checkSerializers(body, call.converters)
    when {
        body is Flow<*> && views.writesFlow -> {
            val accepted = call.request.acceptItems().firstOrNull()?.value?.lowercase()
            val framing = if (accepted == "${Framing.LINES.type}") Framing.LINES else Framing.ARRAY
            call.respondStream(body.map(views::elementOf), call.bodyCodec, framing)
            finish()
        }

        body is Flow<*> -> proceedWith(body.map { views.withTrees(it) })

        body is Sequence<*> && views.takesAnySequence && !views.write(body) ->
            proceedWith(body.map { views.withTrees(it) })

        !views.write(body) -> if (views.areHeld) proceed()

        views.isMixed(body) && call.converters.takeBeans -> proceedWith(checkNotNull(views.withTrees(body)))

        else -> {
            val bytes = call.bodyCodec.encodeToBytes(views.treeOf(body))
            proceedWith(ByteArrayContent(bytes, ContentType.Application.Json))
        }
    }
}

/** Runs a step of writing the response, whose failure is the server's fault, also where Jackson has wrapped it. */
private inline fun ApplicationCall.writing(step: () -> Unit) {
    val error = try {
        return step()
    } catch (e: JsonException) {
        e
    } catch (e: IOException) {
        JacksonCauses.ofWriting(e) ?: throw e
    }
    throw blame.noteFaultOfResponse(error)
}

private suspend fun OutputStreamContent.buffered(): OutgoingContent = coroutineScope {
    val channel = ByteChannel(autoFlush = false)
    launch { writeTo(channel).also { channel.flushAndClose() } }
    ByteArrayContent(channel.toByteArray(), contentType, status)
}
