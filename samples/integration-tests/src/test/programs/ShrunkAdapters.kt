import com.fasterxml.jackson.databind.ObjectMapper
import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import dev.kvpairs.jaxrs.KvpairsProvider
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.kvpairs
import io.ktor.client.HttpClient
import io.ktor.client.call.body
import io.ktor.client.engine.cio.CIO
import io.ktor.client.request.post
import io.ktor.client.request.setBody
import io.ktor.client.statement.HttpResponse
import io.ktor.client.statement.bodyAsText
import io.ktor.http.ContentType
import io.ktor.http.contentType
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.install
import io.ktor.server.engine.embeddedServer
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.request.receive
import io.ktor.server.response.respond
import io.ktor.server.response.respondText
import io.ktor.server.routing.post
import io.ktor.server.routing.routing
import jakarta.ws.rs.POST
import jakarta.ws.rs.Path
import kotlinx.coroutines.runBlocking
import org.glassfish.jersey.grizzly2.httpserver.GrizzlyHttpServerFactory
import org.glassfish.jersey.server.ResourceConfig
import org.springframework.boot.autoconfigure.AutoConfiguration
import org.springframework.boot.context.annotation.ImportCandidates
import org.springframework.context.annotation.AnnotationConfigApplicationContext
import java.net.URI
import kotlin.system.exitProcess
import io.ktor.client.plugins.contentnegotiation.ContentNegotiation as ClientNegotiation

private val tree = Json.decode("""{"n":1.50}""")

private val client = HttpClient(CIO) {
    install(ClientNegotiation) {
        kvpairs()
        json()
    }
}

private suspend fun send(port: Int, path: String, body: Any): HttpResponse =
    client.post("http://127.0.0.1:$port$path") {
        contentType(ContentType.Application.Json)
        setBody(body)
    }

private suspend fun underKtor() {
    val server = embeddedServer(Netty, host = "127.0.0.1", port = 0) {
        install(Kvpairs)
        install(ContentNegotiation) {
            kvpairs()
            json()
        }
        routing {
            post("/echo") { call.respond(call.receive<JsonObject>()) }
            post("/nullable") { call.respondText("${call.receive<List<Int>?>()}") }
            post("/empty") { call.respondText("", ContentType.Application.Json) }
        }
    }.start()
    val port = server.engine.resolvedConnectors().single().port
    println("Ktor ${send(port, "/echo", tree).body<JsonValue>()} ${send(port, "/echo", "[").status.value}")
    println(send(port, "/nullable", "[1]").bodyAsText())
    println(runCatching { send(port, "/empty", tree).body<List<Int>?>() }.exceptionOrNull() !is IllegalStateException)
}

@Path("/")
class Resource {
    @POST
    @Path("echo")
    fun echo(body: JsonObject): JsonObject = body

    @POST
    @Path("problem")
    fun problem(): Problem = Problem.builder().status(402).build()
}

private suspend fun underJersey() {
    val config = ResourceConfig(Resource::class.java, KvpairsProvider::class.java)
    val port = GrizzlyHttpServerFactory.createHttpServer(URI("http://127.0.0.1:0/"), config).listeners.single().port
    val statuses = listOf("/echo", "/problem").map { send(port, it, "[").status.value }
    println("Jersey ${send(port, "/echo", tree).bodyAsText()} $statuses")
}

private fun underJackson() {
    val mapper = ObjectMapper()
    val copy = mapper.readValue(mapper.writeValueAsString(tree), JsonObject::class.java)
    println("Jackson $copy ${mapper.findAndRegisterModules().registeredModuleIds}")
}

private fun underSpring() {
    val names = ImportCandidates.load(AutoConfiguration::class.java, null).filter { "kvpairs" in it }
    val context = AnnotationConfigApplicationContext(*names.map { Class.forName(it) }.toTypedArray())
    println("Spring ${listOf("kvpairsBodies", "kvpairsJackson2Module").map(context::containsBean)}")
}

fun main() {
    val result = runCatching {
        runBlocking {
            underKtor()
            underJersey()
        }
        underJackson()
        underSpring()
    }
    exitProcess(if (result.onFailure { it.printStackTrace() }.isSuccess) 0 else 1)
}
