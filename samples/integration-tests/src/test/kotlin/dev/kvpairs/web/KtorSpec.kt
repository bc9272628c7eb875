package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.kvpairs
import dev.kvpairs.ktor.receiveJson
import dev.kvpairs.ktor.respondJson
import dev.kvpairs.ktor.respondJsonLines
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.ktor.http.HttpStatusCode
import io.ktor.serialization.jackson.jackson
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.cio.CIO
import io.ktor.server.cio.CIOApplicationEngine
import io.ktor.server.engine.ApplicationEngineFactory
import io.ktor.server.engine.applicationEnvironment
import io.ktor.server.engine.connector
import io.ktor.server.engine.embeddedServer
import io.ktor.server.netty.Netty
import io.ktor.server.netty.NettyApplicationCall
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.request.receive
import io.ktor.server.response.ApplicationSendPipeline
import io.ktor.server.response.respond
import io.ktor.server.routing.RoutingCall
import io.ktor.server.routing.get
import io.ktor.server.routing.post
import io.ktor.server.routing.routing
import io.ktor.server.util.getOrFail
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.awaitCancellation
import kotlinx.coroutines.cancel
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.runBlocking
import kotlinx.coroutines.withTimeout
import kotlinx.coroutines.withTimeoutOrNull
import org.slf4j.Logger
import java.io.IOException
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.Duration.Companion.minutes
import kotlin.time.Duration.Companion.seconds

fun ktor(engine: ApplicationEngineFactory<*, *>, module: Application.() -> Unit): Server = ktor(engine, {}, module)

fun ktor(engine: ApplicationEngineFactory<*, *>, onWarning: (String) -> Unit, module: Application.() -> Unit): Server {
    val environment = applicationEnvironment {
        log = object : Logger by log {
            override fun error(message: String, error: Throwable) = Shop.noteLog(message)

            override fun warn(message: String) = onWarning(message)
        }
    }
    val server = embeddedServer(engine, environment, {
        connector {
            host = "127.0.0.1"
            port = 0
        }
        // CIO may break a failed stream only when its connection has been idle for this long.
        if (this is CIOApplicationEngine.Configuration) connectionIdleTimeoutSeconds = 5
    }, module).start()
    return Server(runBlocking { server.engine.resolvedConnectors() }.single().port) { server.stop(0, 0) }
}

private val firstLineRead = CompletableDeferred<Unit>()

private fun Application.withCalls() {
    install(Kvpairs) { codec = Handlers.codec }
    routing {
        post("/echo") { call.respondJson(call.receiveJson().asObject()) }
        post("/flag") { call.respondJson(Handlers.flag(call.receiveJson())) }
        get("/fault/{kind}") { call.respondJson(Handlers.fault(call.parameters.getOrFail("kind"))) }
        get("/rows/{count}") { call.respondJsonLines(Handlers.rows(call.parameters.getOrFail<Int>("count"))) }
        get("/created") { call.respondJson(HttpStatusCode.Created) { num { "id" to "7" } } }
        get("/no-rows") { call.respondJsonLines(flow { emit(Handlers.fault("build")) }) }
        get("/slow") {
            call.respondJsonLines(
                flow {
                    emit(Handlers.rows(1).first())
                    firstLineRead.await()
                },
            )
        }
    }
}

private fun FunSpec.calls(client: () -> Client) {
    test("a block is the body") { client().get("/created").json(201) shouldBe """{"id":7}""" }

    test("a stream that fails at once is a clean 500") { client().get("/no-rows").problem(500) }

    test("a slow flow comes through line by line") {
        client().stream("/slow").body().bufferedReader().use { it.readLine() } shouldBe """{"id":1}"""
        firstLineRead.complete(Unit)
    }

    test("another type or an unknown charset gets a 415, and no type is JSON") {
        for (type in listOf("text/plain", "$JSON; charset=nope")) {
            val response = client().send("/echo", "{}", type)
            response.statusCode() shouldBe 415
            // Early versions of Ktor 3 send no text with this status.
            response.body().ifEmpty { type }.contains(type) shouldBe true
        }
        client().send("/echo", "{}", null).json() shouldBe "{}"
    }
}

private fun Application.withNegotiation() {
    install(Kvpairs)
    install(ContentNegotiation) {
        kvpairs(Handlers.codec)
        jackson()
    }
    routing {
        post("/echo") { call.respond(call.receive<JsonObject>()) }
        post("/flag") { call.respond(Handlers.flag(call.receive<JsonValue>())) }
        get("/fault/{kind}") { call.respond(Handlers.fault(call.parameters.getOrFail("kind"))) }
        get("/rows/{count}") { call.respondJsonLines(Handlers.rows(call.parameters.getOrFail<Int>("count"))) }
        post("/plain") { call.respond(call.receive<Map<String, Int>>()) }
    }
}

class KtorNettySpec : HttpContract({ ktor(Netty) { withCalls() } }, { calls(it) })

class KtorCioSpec : HttpContract({ ktor(CIO) { withCalls() } }, { calls(it) })

class KtorNegotiationSpec :
    HttpContract({ ktor(Netty) { withNegotiation() } }, { client ->
        test("other types go to the application's converter") {
            client().send("/plain", """{"a":1}""").json() shouldBe """{"a":1}"""
        }
    })

/** Asks for what [respond] sends, and reads none of the body until that has ended. */
private suspend fun readLate(respond: suspend RoutingCall.() -> Unit): ByteArray {
    val ended = CompletableDeferred<Unit>()
    val server = ktor(Netty) {
        routing { get("/") { runCatching { call.respond() }.also { ended.complete(Unit) }.getOrThrow() } }
    }
    try {
        return Client(server.port).stream("/").body().use {
            withTimeout(1.minutes) { ended.await() }
            it.readAllBytes()
        }
    } finally {
        server.stop()
    }
}

class KtorLateReaderSpec :
    FunSpec({
        val moreThanASocketHolds = Json.of("r".repeat(30_000_000))

        test("a stream that fails while the engine is writing is a broken transfer") {
            val rows = flow {
                emit(moreThanASocketHolds)
                delay(500.milliseconds)
                error("the source failed")
            }
            var cause: Throwable? = null
            shouldThrow<IOException> {
                readLate { runCatching { respondJsonLines(rows) }.onFailure { cause = it }.getOrThrow() }
            }
            cause?.message shouldBe "the source failed"
        }

        test("a stream that is cancelled before its first line is written is a broken transfer") {
            shouldThrow<IOException> {
                readLate {
                    coroutineScope {
                        val scope = this
                        pipelineCall.response.pipeline.intercept(ApplicationSendPipeline.After) {
                            // Keeps the engine from waiting for the body until the call has ended.
                            (pipelineCall.engineCall as NettyApplicationCall).context.channel().eventLoop()
                                .execute { Thread.sleep(300) }
                            scope.cancel()
                        }
                        respondJsonLines(Handlers.rows(1))
                    }
                }
            }
        }

        test("a stream that is cancelled while the engine is writing is a broken transfer") {
            val rows = flow {
                emit(moreThanASocketHolds)
                awaitCancellation()
            }
            shouldThrow<IOException> { readLate { withTimeoutOrNull(1.seconds) { respondJsonLines(rows) } } }
        }
    })

class KtorWithoutPluginSpec :
    FunSpec({
        test("the calls work, and a malformed body is still a 400") {
            val server = ktor(Netty) { routing { post("/") { call.respondJson(call.receiveJson()) } } }
            try {
                Client(server.port).send("/", "[1.0]").json() shouldBe "[1.0]"
                Client(server.port).send("/", "[").statusCode() shouldBe 400
            } finally {
                server.stop()
            }
        }
    })
