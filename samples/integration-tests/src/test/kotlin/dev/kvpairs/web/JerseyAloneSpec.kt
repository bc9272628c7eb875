package dev.kvpairs.web

import dev.kvpairs.Mapping
import dev.kvpairs.jaxrs.KvpairsProvider
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import jakarta.ws.rs.GET
import jakarta.ws.rs.Path
import jakarta.ws.rs.PathParam
import jakarta.ws.rs.core.Response
import org.glassfish.jersey.CommonProperties
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory
import org.glassfish.jersey.server.ResourceConfig
import java.net.URI

private val results = listOf(emptyList<Named>(), listOf(person, null), mapOf("found" to emptyList<Named>(), "n" to 0))

@Path("/")
class SearchResource {
    @GET
    @Path("{index}")
    fun search(@PathParam("index") index: Int): Response = Response.ok(results[index]).build()
}

class JerseyAloneSpec :
    FunSpec({
        test("with no JSON library, a container in a Response is a body however little it has") {
            val config = ResourceConfig(SearchResource::class.java).register(KvpairsProvider())
                .property(CommonProperties.FEATURE_AUTO_DISCOVERY_DISABLE, true)
            val server = GrizzlyHttpServerFactory.createHttpServer(URI("http://127.0.0.1:0/"), config)
            Mapping.setDefault(Mapping.builder().bind(Named::class.java, namedView).build())
            try {
                val client = Client(server.listeners.single().port)
                for (each in listOf(client, client.with("Accept", JSON))) {
                    results.indices.map { each.get("/$it").json() } shouldBe
                        listOf("[]", """[{"name":"Ada"},null]""", """{"found":[],"n":0}""")
                }
            } finally {
                Mapping.setDefault(Mapping.STRICT)
                server.shutdownNow()
            }
        }
    })
