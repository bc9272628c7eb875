package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.Problem
import dev.kvpairs.internal.web.Blame
import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.ApplicationCallPipeline
import io.ktor.server.application.ApplicationPlugin
import io.ktor.server.application.ApplicationStarted
import io.ktor.server.application.call
import io.ktor.server.application.createApplicationPlugin
import io.ktor.server.application.hooks.MonitoringEvent
import io.ktor.server.application.log
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.request.httpMethod
import io.ktor.server.request.httpVersion
import io.ktor.server.response.ApplicationSendPipeline

/**
 * Answers a [JsonException] from any handler with its [Problem], sets the codec that the calls use, and holds
 * `call.receive` to its limit and to JSON's content types wherever a tree comes in. The classes that the default
 * mapping binds are received by their forms, sent by their views, and described by these in Ktor's OpenAPI support.
 */
public val Kvpairs: ApplicationPlugin<KvpairsConfig> = createApplicationPlugin("Kvpairs", ::KvpairsConfig) {
    application.attributes.put(codecKey, pluginConfig.codec)
    val handler = pluginConfig.errorHandler
    // This runs inside the phase of StatusPages, so that an application's catch-all does not turn a 400 into a 500.
    application.intercept(ApplicationCallPipeline.Plugins) {
        try {
            proceed()
        } catch (e: JsonException) {
            call.answer(e, handler)
        } catch (e: BadRequestException) {
            call.answer(call.faultWrappedIn(e) ?: throw e, handler)
        }
    }
    application.receivePipeline.guardTrees()
    application.sendPipeline.intercept(ApplicationSendPipeline.Before) { body ->
        if (body is Problem) proceedWith(contentOf(body, call.response.status()))
    }
    application.sendPipeline.sendBoundClasses()
    ifOpenApi { application.describeBoundClasses() }
    val outOfReach = OutOfReach(application)
    onCall { outOfReach.warnOnceBound() }
    on(MonitoringEvent(ApplicationStarted)) {
        outOfReach.warnAtStart()
        ifOpenApi { it.describeRoutes() }
    }
}

private val codecKey = keyOf<JsonCodec>("dev.kvpairs.codec")

private val blameKey = keyOf<Blame>(Blame.ATTRIBUTE)

internal val ApplicationCall.hasPlugin: Boolean get() = codecKey in application.attributes

internal val ApplicationCall.codec: JsonCodec get() = application.attributes.getOrNull(codecKey) ?: JsonCodec.DEFAULT

internal val ApplicationCall.blame: Blame get() = attributes.computeIfAbsent(blameKey, ::Blame)

private suspend fun ApplicationCall.answer(error: JsonException, handler: ErrorHandler) {
    if (response.isCommitted) throw error
    val method = request.httpMethod.value
    val hasBody = request.headers.let {
        val isHttp1 = request.httpVersion.startsWith("HTTP/1")
        Blame.hasBody(method, it[HttpHeaders.ContentLength], it[HttpHeaders.TransferEncoding], isHttp1)
    }
    val problem = blame.problemFor(error, method, hasBody)
    if (problem.status() >= HttpStatusCode.InternalServerError.value) {
        application.log.error("Cannot build the response", error)
    }
    handler(this, error, problem)
}
