package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.Problem
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.ApplicationCallPipeline
import io.ktor.server.application.ApplicationPlugin
import io.ktor.server.application.call
import io.ktor.server.application.createApplicationPlugin
import io.ktor.server.application.log
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.request.httpMethod
import io.ktor.util.AttributeKey

/** Answers a [JsonException] from any handler with its [Problem], and sets the codec that the calls use. */
public val Kvpairs: ApplicationPlugin<KvpairsConfig> = createApplicationPlugin("Kvpairs", ::KvpairsConfig) {
    application.attributes.put(codecKey, pluginConfig.codec)
    // Inside the phase of StatusPages, so that an application's catch-all does not turn a 400 into a 500.
    application.intercept(ApplicationCallPipeline.Plugins) {
        try {
            proceed()
        } catch (e: JsonException) {
            call.answer(e)
        } catch (e: BadRequestException) {
            // ContentNegotiation wraps what a converter throws.
            val causes = generateSequence(e, Throwable::cause)
            call.answer(causes.filterIsInstance<JsonException>().firstOrNull() ?: throw e)
        }
    }
}

private val codecKey = AttributeKey<JsonCodec>("dev.kvpairs.codec")

internal val ApplicationCall.hasPlugin: Boolean get() = codecKey in application.attributes

internal val ApplicationCall.codec: JsonCodec get() = application.attributes.getOrNull(codecKey) ?: JsonCodec.DEFAULT

private suspend fun ApplicationCall.answer(error: JsonException) {
    if (response.isCommitted) throw error
    val problem = Problem.from(error, request.httpMethod.value)
    if (problem.status() >= HttpStatusCode.InternalServerError.value) {
        application.log.error("Cannot build the response", error)
    }
    respondProblem(problem)
}
