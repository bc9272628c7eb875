package dev.kvpairs.web

import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.jaxrs.KvpairsProvider
import io.kotest.matchers.shouldBe
import jakarta.ws.rs.GET
import jakarta.ws.rs.POST
import jakarta.ws.rs.Path
import jakarta.ws.rs.PathParam
import jakarta.ws.rs.Produces
import jakarta.ws.rs.core.Context
import jakarta.ws.rs.core.StreamingOutput
import org.glassfish.grizzly.http.server.Request
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory
import org.glassfish.jersey.jackson.JacksonFeature
import org.glassfish.jersey.server.ResourceConfig
import java.net.URI

@Path("/")
class Resource {
    @POST
    @Path("echo")
    fun echo(body: JsonObject): JsonObject = body

    @POST
    @Path("flag")
    @Produces(JSON)
    fun flag(body: JsonValue): JsonValue = Handlers.flag(body)

    @GET
    @Path("fault/{kind}")
    fun fault(@PathParam("kind") kind: String): JsonValue = Handlers.fault(kind)

    @GET
    @Path("rows/{count}")
    @Produces("application/x-ndjson")
    fun rows(@PathParam("count") count: Int, @Context request: Request) = StreamingOutput { out ->
        runCatching { Handlers.codec.encodeLines(Handlers.rows(count).iterator(), out) }
            .onFailure { request.context.connection.terminateSilently() }
            .getOrThrow()
    }

    @GET
    @Path("plain")
    @Produces(JSON)
    fun plain() = Plain("x")
}

class JerseySpec :
    HttpContract({
        val config = ResourceConfig(Resource::class.java, JacksonFeature::class.java)
            .register(KvpairsProvider(Handlers.codec))
        val server = GrizzlyHttpServerFactory.createHttpServer(URI("http://127.0.0.1:0/"), config)
        Server(server.listeners.single().port, server::shutdownNow)
    }, { client ->
        test("other types go to the application's provider") {
            client().get("/plain").json() shouldBe """{"name":"x","tree":null}"""
        }

        test("an unknown charset gets a 415, and no type is JSON") {
            client().send("/echo", "{}", "$JSON; charset=nope").statusCode() shouldBe 415
            client().send("/echo", "{}", null).json() shouldBe "{}"
        }
    })
