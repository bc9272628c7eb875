package dev.kvpairs.web

import com.fasterxml.jackson.annotation.JsonView
import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.jaxrs.KvpairsProvider
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.minLength
import io.kotest.assertions.assertSoftly
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import jakarta.ws.rs.Consumes
import jakarta.ws.rs.GET
import jakarta.ws.rs.NotFoundException
import jakarta.ws.rs.POST
import jakarta.ws.rs.Path
import jakarta.ws.rs.PathParam
import jakarta.ws.rs.Produces
import jakarta.ws.rs.SeBootstrap
import jakarta.ws.rs.client.ClientBuilder
import jakarta.ws.rs.client.Entity
import jakarta.ws.rs.core.Application
import jakarta.ws.rs.core.Context
import jakarta.ws.rs.core.GenericEntity
import jakarta.ws.rs.core.MediaType
import jakarta.ws.rs.core.MultivaluedMap
import jakarta.ws.rs.core.Response
import jakarta.ws.rs.ext.ExceptionMapper
import jakarta.ws.rs.ext.MessageBodyReader
import jakarta.ws.rs.ext.MessageBodyWriter
import jakarta.ws.rs.ext.Provider
import jakarta.ws.rs.sse.Sse
import jakarta.ws.rs.sse.SseEventSink
import java.io.InputStream
import java.io.OutputStream
import java.lang.reflect.Type
import java.util.concurrent.CompletableFuture
import java.util.concurrent.CompletionStage

private const val ADA = """{"name":"Ada"}"""
private const val BEAN = "application/x-bean"

open class RestUser(var name: String = "Ada") {
    var password: String = SECRET

    override fun toString() = "$name:$password"
}

data class RestTeam(var members: List<RestUser> = listOf(RestUser()))

class RestReport(@get:JsonView(String::class) val shown: Any, @get:JsonView(Int::class) val hidden: Int = 1)

private val userView = jsonView<RestUser>("User") { "name" to { it.name } with maxLength(9) }
private val userForm = jsonForm<RestUser>("NewUser") {
    val name = get<String>("name").with(minLength(1))
    make { if (name() == "nobody") throw NotFoundException() else RestUser(name()) }
}
private val users = Mapping.builder().bind(RestUser::class.java, userView).bind(RestUser::class.java, userForm).build()

@Path("/")
class UserResource {
    @POST
    @Path("one")
    fun one(user: RestUser) = user

    @POST
    @Path("list")
    fun list(users: List<RestUser>) = users

    @POST
    @Path("array")
    fun array(users: Array<RestUser>) = users

    @POST
    @Path("map")
    fun map(users: Map<String, RestUser>) = users

    @POST
    @Path("team")
    @Produces(JSON)
    fun team(team: RestTeam) = team

    @POST
    @Path("text")
    fun text(body: String) = body

    @GET
    @Path("later")
    fun later(): CompletionStage<RestUser> = CompletableFuture.supplyAsync { RestUser() }

    @GET
    @Path("body")
    fun body() = userView.listBody(listOf(RestUser()))

    @GET
    @Path("report")
    @Produces(JSON)
    @JsonView(String::class)
    fun report() = RestReport(RestUser())

    @GET
    @Path("thrown")
    fun thrown(): String = throw Unavailable(Shop.cause)

    @GET
    @Path("any/{name}")
    fun any(@PathParam("name") name: String): Response = Response.ok(
        when (name) {
            "subclass" -> object : RestUser() {}
            "raw" -> arrayListOf(RestUser())
            "generic" -> object : GenericEntity<List<RestUser>>(listOf(RestUser())) {}
            "mixed" -> mapOf("n" to 1, "user" to RestUser())
            "key" -> mapOf(RestUser() to 1)
            "late-fault" -> RestTeam(List(9999) { RestUser() } + RestUser("Far too long"))
            else -> RestTeam()
        },
    ).build()

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    fun events(@Context sink: SseEventSink, @Context sse: Sse) = sink.use {
        it.send(sse.newEventBuilder().data(RestUser()).build())
        for (data in listOf(RestUser(), RestTeam(), userView.body(RestUser()))) {
            it.send(sse.newEventBuilder().mediaType(MediaType.APPLICATION_JSON_TYPE).data(data).build())
        }
    }
}

@Provider
class UserMapper : ExceptionMapper<Unavailable> {
    override fun toResponse(error: Unavailable): Response = Response.status(409).type(JSON).entity(RestTeam()).build()
}

/** Stands for a library that takes any class, and that bindings cannot reach. */
@Provider
@Produces(BEAN)
@Consumes(BEAN)
class BeanProvider :
    MessageBodyWriter<Any>,
    MessageBodyReader<Any> {
    override fun isWriteable(type: Class<*>, generic: Type?, marks: Array<Annotation>?, media: MediaType?) = true

    override fun isReadable(type: Class<*>, generic: Type?, marks: Array<Annotation>?, media: MediaType?) = true

    override fun writeTo(
        value: Any,
        type: Class<*>,
        generic: Type?,
        marks: Array<Annotation>?,
        media: MediaType?,
        headers: MultivaluedMap<String, Any>?,
        body: OutputStream,
    ) = body.write(value.toString().toByteArray())

    override fun readFrom(
        type: Class<Any>,
        generic: Type?,
        marks: Array<Annotation>?,
        media: MediaType?,
        headers: MultivaluedMap<String, String>?,
        body: InputStream,
    ): Any = type.getConstructor().newInstance()
}

/** Runs on Jersey, and again on RESTEasy. The bindings are set after the server has started. */
class JakartaRestBindingSpec :
    FunSpec({
        val codec = JsonCodec.builder().maxSize(1000).build()
        val application = object : Application() {
            @Deprecated("As in the interface")
            override fun getSingletons() = setOf(UserResource(), UserMapper(), BeanProvider(), KvpairsProvider(codec))
        }
        val client = Client(JavaProcess.freePort())
        val configuration = SeBootstrap.Configuration.builder().host("127.0.0.1").port(client.port).build()
        val server by lazy { SeBootstrap.start(application, configuration).toCompletableFuture().get() }
        beforeSpec { server }
        afterSpec { server.stop() }
        beforeTest { Mapping.setDefault(users) }
        afterTest { Mapping.setDefault(Mapping.STRICT) }

        boundRequests(client)
        boundResponses(client)

        test("without bindings, and in a client, the class is a bean") {
            ClientBuilder.newClient().register(KvpairsProvider()).use {
                val target = it.target("http://127.0.0.1:${client.port}/text")
                target.request().post(Entity.json(RestUser()), String::class.java) shouldContain SECRET
                val sent = Entity.json("""{"name":"","password":"own"}""")
                target.request(JSON).post(sent, RestUser::class.java).password shouldBe "own"
            }
            Mapping.setDefault(Mapping.STRICT)
            client.get("/report").json() shouldContain SECRET
            client.with("Accept", JSON).get("/body").json() shouldBe "[$ADA]"
        }
    })

private fun FunSpec.boundRequests(client: Client) {
    val shapes = mapOf("/one" to "%s", "/list" to "[%s]", "/array" to "[%s]", "/map" to """{"a":%s}""") +
        ("/team" to """{"members":[%s]}""")

    for ((path, shape) in shapes) {
        test("$path goes by the form and the view, under the limit") {
            client.send(path, shape.format("""{"name":"Ada","password":"own"}""")).json() shouldBe shape.format(ADA)
            client.send(path, shape.format("""{"name":""}""")).problem(400).stringAt("/pointer") shouldContain "/name"
            client.send(path, shape.format(ADA + " ".repeat(1000)) + " ").problem(413)
            client.send(path, shape.format("""{"name":"nobody"}""")).statusCode() shouldBe 404
            client.send(path, shape.format("""{"name":"Far too long"}""")).problem(500)
        }
    }

    test("all faults come in one answer, and no other reader gets round the form") {
        val problem = client.send("/list", """[{},{"name":""}]""").problem(400)
        problem.at("/errors")?.asArray()?.map { it.stringAt("/pointer") } shouldBe listOf("/0/name", "/1/name")
        for (body in listOf("", "null", "{")) client.send("/one", body).problem(400)
        client.send("/one", "x", BEAN).statusCode() shouldBe 415
        client.send("/team", "x", BEAN).statusCode() shouldBe 500
    }
}

private fun FunSpec.boundResponses(client: Client) {
    val team = """{"members":[$ADA]}"""
    val answers = mapOf(
        "/later" to ADA,
        "/body" to "[$ADA]",
        "/report" to """{"shown":$ADA}""",
        "/any/subclass" to ADA,
        "/any/raw" to "[$ADA]",
        "/any/generic" to "[$ADA]",
        "/any/mixed" to """{"n":1,"user":$ADA}""",
        "/any/team" to team,
    )

    for ((path, answer) in answers) {
        test("$path shows the view, and no type shows the password") {
            Json.decode(client.with("Accept", JSON).get(path).json()) shouldBe Json.decode(answer)
            assertSoftly {
                for (type in listOf("*/*", BEAN, "text/plain", "application/xml", "text/html")) {
                    withClue(type) { client.with("Accept", type).get(path).body() shouldNotContain SECRET }
                }
            }
        }
    }

    test("a bound body falls back on JSON, or gets a 406") {
        client.with("Accept", "$BEAN, */*;q=0.1").get("/any/subclass").json() shouldBe ADA
        client.with("Accept", BEAN).get("/any/subclass").statusCode() shouldBe 406
    }

    test("an exception mapper's entity and events show the view") {
        client.get("/thrown").json(409) shouldBe team
        client.get("/events").body().lines().filter { it.startsWith("data:") }.map { it.drop(5).trim() } shouldBe
            listOf(ADA, ADA, team, ADA)
    }

    test("a fault in a view, or a bound key, is a 500 before the first byte") {
        for (name in listOf("key", "late-fault")) client.with("Accept", JSON).get("/any/$name").problem(500)
    }
}
