package dev.kvpairs.ktor

import dev.kvpairs.JsonException
import dev.kvpairs.internal.web.BodyRules
import dev.kvpairs.internal.web.BoundClasses
import dev.kvpairs.internal.web.JacksonCauses
import dev.kvpairs.internal.web.TreeHolders
import io.ktor.http.ContentType
import io.ktor.http.HttpHeaders
import io.ktor.http.withCharset
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.PipelineCall
import io.ktor.server.application.call
import io.ktor.server.application.receiveType
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.request.ApplicationReceivePipeline
import io.ktor.util.pipeline.PipelinePhase
import io.ktor.util.reflect.reifiedType
import io.ktor.utils.io.ByteReadChannel
import io.ktor.utils.io.InternalAPI
import kotlinx.coroutines.withContext
import kotlin.coroutines.AbstractCoroutineContextElement
import kotlin.coroutines.CoroutineContext

// This file holds what the plugin does around `call.receive`. A converter cannot do it, because a converter sees
// neither the call nor the content types that it is not registered for.

/** Tells our converter which call it reads for. */
internal class Receiving(val call: ApplicationCall) : AbstractCoroutineContextElement(Receiving) {
    companion object : CoroutineContext.Key<Receiving>
}

private val wrapperKey = keyOf<BadRequestException>("dev.kvpairs.wrapper")

internal fun ApplicationReceivePipeline.guardTrees() {
    val guard = PipelinePhase("Kvpairs")
    insertPhaseBefore(ApplicationReceivePipeline.Transform, guard)
    intercept(guard) { body ->
        if (body !is ByteReadChannel) return@intercept
        val forms = Forms(call.receiveType)
        val holdsForm = BoundClasses.ofDefault().holdsForm(call.receiveType.reifiedType)
        if (forms.areWanted) {
            // No converter gets to see the body, so none can get round the form, or wrap what the form throws.
            val charset = call.declaredCharset()
            val limited = call.withinLimit(body)
            proceedWith(call.decoding { forms.read(limited, call.bodyCodec, charset) })
        } else if (holdsForm || TreeHolders.holdsTree(call.receiveType.reifiedType)) {
            call.asJsonIfTree {
                val limited = call.withinLimit(body)
                try {
                    withContext(Receiving(call)) { proceedWith(limited) }
                } catch (wrapper: BadRequestException) {
                    if (holdsForm) call.throwWhatFormThrew(wrapper)
                    call.attributes.put(wrapperKey, wrapper)
                    throw wrapper
                }
            }
        }
    }
    // A body that is still a channel in this phase was taken by no converter, so the plugin reads the tree itself.
    intercept(ApplicationReceivePipeline.After) { body ->
        val type = call.receiveType.type.java
        if (body is ByteReadChannel && BodyRules.isTree(type)) {
            proceedWith(call.decoding { body.readTree(call.codec, call.declaredCharset(), type) })
        }
    }
}

/** Under Jackson with our module, a form's faults and its failures both come wrapped, and only faults are a 400. */
private fun ApplicationCall.throwWhatFormThrew(wrapper: BadRequestException) {
    val thrown = JacksonCauses.ofReading(wrapper) ?: return
    throw if (thrown is JsonException) blame.noteFault(thrown) else thrown
}

/** The fault in the body, if [error] is ContentNegotiation's wrapper around that, and not the application's own. */
internal fun ApplicationCall.faultWrappedIn(error: BadRequestException): JsonException? =
    (error.original.cause as? JsonException)
        ?.takeIf { error.original === attributes.getOrNull(wrapperKey)?.original && blame.isFaultOfBody(it) }

/** The exception as it was first thrown. In debug mode, coroutines throw a copy that has the original as its cause. */
private val Throwable.original: Throwable
    get() = cause?.takeIf { it.javaClass == javaClass && it.message == message }?.original ?: this

/**
 * Refuses a tree that is not sent as JSON. For any JSON type, ContentNegotiation is shown `application/json` while
 * [receive] runs, so that it finds our converter.
 */
@OptIn(InternalAPI::class)
private inline fun PipelineCall.asJsonIfTree(receive: () -> Unit) {
    if (!BodyRules.isTree(receiveType.type.java)) return receive()
    val declared = request.headers.getAll(HttpHeaders.ContentType)
    val json = declaredCharset()?.let(ContentType.Application.Json::withCharset) ?: ContentType.Application.Json
    request.setHeader(HttpHeaders.ContentType, listOf(json.toString()))
    try {
        receive()
    } finally {
        request.setHeader(HttpHeaders.ContentType, declared)
    }
}

/** Applies the plugin's size limit here, because the converter that comes next may be another library's. */
private suspend fun ApplicationCall.withinLimit(body: ByteReadChannel): ByteReadChannel = decoding {
    val isLimited = BodyRules.hasOwnLimit(codec) && codec.maxSize() > 0
    if (isLimited) ByteReadChannel(BodyRules.withinLimit(body.readUpToLimit(codec), codec).readAllBytes()) else body
}
