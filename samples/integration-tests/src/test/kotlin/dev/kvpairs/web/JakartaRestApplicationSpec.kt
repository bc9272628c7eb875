package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.jaxrs.KvpairsProvider
import dev.kvpairs.jaxrs.internal.ReplyReader
import io.kotest.matchers.shouldBe
import jakarta.ws.rs.BadRequestException
import jakarta.ws.rs.DELETE
import jakarta.ws.rs.GET
import jakarta.ws.rs.POST
import jakarta.ws.rs.Path
import jakarta.ws.rs.PathParam
import jakarta.ws.rs.ProcessingException
import jakarta.ws.rs.Produces
import jakarta.ws.rs.SeBootstrap
import jakarta.ws.rs.WebApplicationException
import jakarta.ws.rs.client.ClientBuilder
import jakarta.ws.rs.client.Entity
import jakarta.ws.rs.core.Application
import jakarta.ws.rs.core.Context
import jakarta.ws.rs.core.HttpHeaders
import jakarta.ws.rs.core.Response
import jakarta.ws.rs.core.UriInfo
import jakarta.ws.rs.ext.ExceptionMapper
import jakarta.ws.rs.ext.Provider
import java.util.logging.Logger

@Path("/own")
class OwnResource(private val client: jakarta.ws.rs.client.Client) {
    @POST
    @Path("filter")
    @Produces(JSON)
    fun filter(filter: Filter?) = filter

    @POST
    @Path("nullable")
    fun nullable(filter: Filter?) = filter?.name ?: "none"

    @GET
    @Path("class")
    @Produces(JSON)
    fun plain() = Filter("Ada")

    @GET
    @Path("anything")
    fun anything(): Response = Response.ok("text").build()

    @POST
    @Path("headers")
    fun headers(@Context headers: HttpHeaders) =
        listOf("Accept", "Content-Type").map(headers::getRequestHeader).toString()

    @POST
    @Path("{name}")
    fun post(@PathParam("name") name: String, @Context uri: UriInfo) = get(name, uri)

    @GET
    @Path("{name}")
    fun get(@PathParam("name") name: String, @Context uri: UriInfo): Response = when (name) {
        "cut-off" -> Response.ok(Shop.CUT_OFF, JSON).build()

        "large" -> Response.ok(Shop.large, JSON).build()

        "client" -> Response.ok(
            client.target(uri.baseUri).path("own/headers").request().post(Entity.json(Filter()), String::class.java),
        ).build()

        else -> throw failure(name)
    }

    private fun failure(name: String) = when (name) {
        "unavailable" -> Unavailable(Shop.cause)
        "gateway" -> WebApplicationException(Shop.cause, 502)
        "bad" -> BadRequestException(Shop.cause)
        else -> IllegalStateException("Unexpected", Shop.cause)
    }
}

@Path("/")
class TreeResource(private val client: jakarta.ws.rs.client.Client) {
    @DELETE
    @Path("stored")
    fun delete() = Shop.stored()

    @POST
    @Path("stored/run")
    fun run() = Shop.stored()

    @POST
    @Path("stored")
    fun patch(body: JsonObject): JsonValue = body.mergePatch(Shop.stored())

    @POST
    @Path("by-hand")
    fun byHand(body: String): JsonObject = Json.decode(body).asObject()

    @POST
    @Path("relay/{reply}")
    fun relay(@PathParam("reply") reply: String, @Context uri: UriInfo) = try {
        "${client.target(uri.baseUri).path("own/$reply").request().get(JsonValue::class.java).at("/total")}"
    } catch (_: ProcessingException) {
        "the client's own exception"
    }

    @POST
    @Path("list")
    @Produces(JSON)
    fun list(body: List<JsonObject>) = body

    @POST
    @Path("holder")
    @Produces(JSON)
    fun holder(body: Holder) = body

    @POST
    @Path("tree")
    fun tree(body: JsonObject) = body

    @GET
    @Path("problem")
    fun problem() = Shop.problem

    @GET
    @Path("problem/untyped")
    fun untyped(): Response = Response.ok(Shop.problem).build()

    @GET
    @Path("problem/held")
    @Produces(JSON)
    fun held() = mapOf("error" to Shop.problem)
}

@Provider
class UnavailableMapper : ExceptionMapper<Unavailable> {
    override fun toResponse(error: Unavailable): Response = Response.status(503).entity("later").build()
}

@Provider
class OwnJsonMapper : ExceptionMapper<JsonException> {
    override fun toResponse(error: JsonException): Response = Response.status(422).build()
}

private val logger = Logger.getLogger("dev.kvpairs").apply { setFilter { Shop.noteLog(it.message).let { true } } }

/** Starts whichever implementation is on the class path. */
private fun shop(hasAdapter: Boolean, vararg more: Any, scanned: Set<Class<*>> = emptySet()): Server {
    val client = ClientBuilder.newClient().apply { if (hasAdapter) register(KvpairsProvider()) }
    val parts = setOf(OwnResource(client), TreeResource(client), UnavailableMapper()) + more +
        listOfNotNull(KvpairsProvider(Handlers.codec).takeIf { hasAdapter })
    val application = object : Application() {
        @Deprecated("As in the interface")
        override fun getSingletons() = parts

        override fun getClasses() = scanned
    }
    val port = JavaProcess.freePort()
    val configuration = SeBootstrap.Configuration.builder().host("127.0.0.1").port(port).build()
    val server = SeBootstrap.start(application, configuration).toCompletableFuture().get()
    logger.info("Serving on ${server.javaClass.name}")
    return Server(port) { server.stop() }
}

/** Runs on Jersey, and again on RESTEasy. */
class JakartaRestApplicationSpec :
    ApplicationContract({ shop(it) }, { client ->
        test("a malformed or empty body gets a 400, and a declared charset is followed") {
            for (body in listOf("", "[]", "{$SECRET")) client().send("/tree", body).problem(400)
            val latin = java.net.http.HttpRequest.BodyPublishers.ofString("""{"a":"ñ"}""", Charsets.ISO_8859_1)
            client().send("/tree", latin, "$JSON; charset=ISO-8859-1").json() shouldBe """{"a":"ñ"}"""
        }

        test("a container that scans the jar makes providers that serve") {
            val server = shop(false, scanned = setOf(KvpairsProvider::class.java, ReplyReader::class.java))
            try {
                Client(server.port).send("/tree", "{}").json() shouldBe "{}"
                Client(server.port).send("/tree", "{").problem(400)
                Client(server.port).get("/problem").problem(402)
            } finally {
                server.stop()
            }
        }

        test("the application's own mapper of JsonException comes first") {
            val server = shop(true, OwnJsonMapper())
            try {
                Client(server.port).send("/tree", "{").statusCode() shouldBe 422
            } finally {
                server.stop()
            }
        }
    })
