package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.kvpairs
import dev.kvpairs.ktor.respondJsonLines
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.ktor.client.HttpClient
import io.ktor.client.call.body
import io.ktor.client.engine.cio.CIO
import io.ktor.client.request.get
import io.ktor.client.request.post
import io.ktor.client.request.setBody
import io.ktor.client.statement.HttpResponseContainer
import io.ktor.client.statement.HttpResponsePipeline
import io.ktor.client.statement.bodyAsText
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.contentType
import io.ktor.serialization.Configuration
import io.ktor.serialization.JsonConvertException
import io.ktor.serialization.jackson.jackson
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.BadRequestException
import io.ktor.server.plugins.compression.Compression
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.plugins.statuspages.StatusPages
import io.ktor.server.request.ApplicationReceivePipeline
import io.ktor.server.request.receive
import io.ktor.server.request.receiveNullable
import io.ktor.server.request.receiveText
import io.ktor.server.response.respond
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.RoutingContext
import io.ktor.server.routing.delete
import io.ktor.server.routing.get
import io.ktor.server.routing.post
import io.ktor.server.routing.route
import io.ktor.server.routing.routing
import io.ktor.utils.io.ByteReadChannel
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.flow.flow
import io.ktor.client.plugins.contentnegotiation.ContentNegotiation as ClientNegotiation

private class Gateway(cause: Throwable) : Exception(cause)

private fun RoutingContext.url(path: String) = "http://127.0.0.1:${call.request.local.localPort}$path"

private fun Route.any(path: String, body: suspend RoutingContext.() -> Unit) = route(path) { handle(body) }

private fun Route.ownRoutes(client: HttpClient) = route("/own") {
    post("/filter") { call.respond(call.receive<Filter>()) }
    post("/nullable") { call.respondText(call.receiveNullable<Filter?>()?.name ?: "none") }
    get("/class") { call.respond(Filter("Ada")) }
    get("/anything") { call.respond(mapOf("a" to 1)) }
    any("/unavailable") { throw Unavailable(Shop.cause) }
    any("/gateway") { throw Gateway(Shop.cause) }
    any("/bad") { throw BadRequestException("Ours", Shop.cause) }
    any("/unexpected") { throw IllegalStateException("Unexpected", Shop.cause) }
    any("/headers") { call.respondText(listOf("Accept", "Content-Type").map(call.request.headers::getAll).toString()) }
    any("/client") {
        val reply = client.post(url("/own/headers")) {
            contentType(ContentType.Application.Json)
            setBody(client.get(url("/own/class")).body<Filter>())
        }
        call.respondText(reply.bodyAsText())
    }
    get("/empty") { call.respondText("", ContentType.Application.Json) }
    any("/empty-reply") {
        call.respondText(
            runCatching {
                client.get(url("/own/empty")).body<Filter?>()
            }.fold({ "$it" }, { "${it.javaClass}" }),
        )
    }
    get("/cut-off") { call.respondText(Shop.CUT_OFF, ContentType.Application.Json) }
    get("/large") { call.respondText(Shop.large, ContentType.Application.Json) }
}

private fun Route.treeRoutes(client: HttpClient) {
    delete("/stored") { call.respond(Shop.stored()) }
    post("/stored/run") { call.respond(Shop.stored()) }
    post("/stored") { call.respond(call.receive<JsonObject>().mergePatch(Shop.stored())) }
    post("/by-hand") { call.respond(Json.decode(call.receiveText()).asObject()) }
    post("/relay/{reply}") {
        try {
            call.respondText("${client.get(url("/own/${call.parameters["reply"]}")).body<JsonValue>().at("/total")}")
        } catch (_: JsonConvertException) {
            call.respondText("the client's own exception")
        }
    }
    post("/list") { call.respond(call.receive<List<JsonObject>>()) }
    post("/holder") { call.respond(call.receive<Holder>()) }
    post("/tree") { call.respond(call.receive<JsonObject>()) }
    get("/problem") { call.respond(Shop.problem) }
    get("/problem/untyped") { call.respond<Any>(Shop.problem) }
    get("/problem/held") { call.respond(mapOf("error" to Shop.problem)) }
    get("/send-patch") {
        val reply = client.post(url("/own/headers")) {
            contentType(ContentType("application", "merge-patch+json"))
            setBody(Json.decode("{}"))
        }
        call.respondText(reply.bodyAsText())
    }
    get("/slow") {
        call.respondJsonLines(
            flow {
                emit(Json.of(1))
                lineRead.await()
            },
        )
    }
}

private val lineRead = CompletableDeferred<Unit>()

/**
 * Ktor 3.0 takes an empty body for a null if its end has already arrived, and answers 400 if it has not. The answers of
 * two applications can be compared only if both wait for it.
 */
private fun Application.awaitBodies() = receivePipeline.intercept(ApplicationReceivePipeline.Before) { body ->
    (body as? ByteReadChannel)?.awaitContent()
}

private fun Application.shop(
    hasAdapter: Boolean,
    hasPlugin: Boolean = hasAdapter,
    ownConverter: Configuration.() -> Unit,
) {
    val converters: Configuration.() -> Unit = {
        if (hasAdapter) kvpairs()
        ownConverter()
    }
    val client = HttpClient(CIO) { install(ClientNegotiation, converters) }
    awaitBodies()
    install(ContentNegotiation, converters)
    if (hasPlugin) install(Kvpairs) { codec = Handlers.codec }
    install(Compression)
    install(StatusPages) {
        exception<Unavailable> { call, _ -> call.respond(HttpStatusCode.ServiceUnavailable, Filter("later")) }
        exception<Gateway> { call, _ -> call.respond(HttpStatusCode.BadGateway) }
        exception<RuntimeException> { call, _ -> call.respond(HttpStatusCode.InternalServerError, "catch-all") }
    }
    routing {
        ownRoutes(client)
        treeRoutes(client)
    }
}

private inline fun <R> serving(noinline module: Application.() -> Unit, use: (Client) -> R): R {
    val server = ktor(Netty, module)
    try {
        return use(Client(server.port))
    } finally {
        server.stop()
    }
}

/** An empty body whose end arrives just after the first look at it. */
private class EndsOnceAsked : ByteReadChannel by ByteReadChannel.Empty {
    private var wasAsked = false

    override val isClosedForRead get() = wasAsked.also { wasAsked = true }
}

/** Jackson, since a list of trees needs a converter that can take one. */
class KtorApplicationSpec :
    ApplicationContract({ hasAdapter -> ktor(Netty) { shop(hasAdapter) { jackson() } } }, { client ->
        test("the client sends a tree under the type that was asked for") {
            client().get("/send-patch").body() shouldBe "[[application/json], [application/merge-patch+json]]"
        }

        test("an empty reply that ends while our converter looks at it still reaches the client's own") {
            HttpClient(CIO) {
                install(ClientNegotiation) {
                    kvpairs()
                    jackson()
                }
            }.use { http ->
                http.responsePipeline.intercept(HttpResponsePipeline.Parse) { (type) ->
                    proceedWith(HttpResponseContainer(type, EndsOnceAsked()))
                }
                val reply = http.get("http://127.0.0.1:${client().port}/own/empty")
                shouldThrow<JsonConvertException> { reply.body<Filter?>() }
            }
        }

        test("a slow flow comes through line by line under Compression") {
            client().with("Accept-Encoding", "gzip").stream("/slow").body().bufferedReader().use {
                it.readLine()
            } shouldBe
                "1"
            lineRead.complete(Unit)
        }

        test("a nullable body reaches kotlinx's converter, with the plugin or without") {
            for (hasPlugin in listOf(true, false)) {
                serving({ shop(true, hasPlugin) { json() } }) {
                    listOf("""{"name":"Ada"}""", "null", "").map { body ->
                        it.send("/own/nullable", body).body()
                    } shouldBe
                        listOf("Ada", "none", "none")
                    it.send("/tree", """{"n":1.0}""", "application/merge-patch+json").json() shouldBe """{"n":1.0}"""
                    it.get("/problem").problem(402)
                }
            }
        }

        test("a limit of the converter's own holds under every JSON type, and the plugin alone can receive") {
            serving({
                install(Kvpairs)
                routing {
                    route("/small") {
                        install(ContentNegotiation) { kvpairs(JsonCodec.builder().maxSize(2).build()) }
                        post { call.respond(call.receive<JsonValue>()) }
                    }
                    post("/plain") { call.respondText("${call.receive<JsonValue>()}") }
                }
            }) {
                it.send("/small", "[1]", "application/vnd.shop+json").problem(413)
                it.send("/plain", "[1]").body() shouldBe "[1]"
            }
        }

        test("onError gives the application's own answer, or passes the error on to StatusPages") {
            serving({
                install(Kvpairs) {
                    onError { call, error, problem ->
                        if (problem.status() >= 500) throw error
                        call.respondText("Mend ${error.path()}", status = HttpStatusCode.UnprocessableEntity)
                    }
                }
                install(StatusPages) { exception<JsonException> { call, _ -> call.respondText("status page") } }
                routing { any("/") { Json.decode(call.receiveText()).intAt("/n") } }
            }) {
                it.send("/", "{}").run { "${statusCode()} ${body()}" } shouldBe "422 Mend /n"
                it.get("/").body() shouldContain "status page"
            }
        }
    })
