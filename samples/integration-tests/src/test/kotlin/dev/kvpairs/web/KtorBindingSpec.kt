package dev.kvpairs.web

import com.fasterxml.jackson.databind.ObjectMapper
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper
import com.fasterxml.jackson.module.kotlin.registerKotlinModule
import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.read
import dev.kvpairs.jackson.KvpairsJackson2Module
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.kvpairs
import dev.kvpairs.view.Keyword.minLength
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldBeSingleton
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.ktor.client.HttpClient
import io.ktor.client.call.body
import io.ktor.client.engine.cio.CIO
import io.ktor.client.request.post
import io.ktor.client.request.setBody
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.contentType
import io.ktor.serialization.Configuration
import io.ktor.serialization.ContentConverter
import io.ktor.serialization.WebsocketContentConverter
import io.ktor.serialization.jackson.JacksonConverter
import io.ktor.serialization.jackson.JacksonWebsocketContentConverter
import io.ktor.serialization.jackson.jackson
import io.ktor.serialization.kotlinx.KotlinxWebsocketSerializationConverter
import io.ktor.serialization.kotlinx.json.DefaultJson
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.plugins.statuspages.StatusPages
import io.ktor.server.request.receive
import io.ktor.server.request.receiveNullable
import io.ktor.server.request.receiveText
import io.ktor.server.response.respond
import io.ktor.server.response.respondNullable
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.post
import io.ktor.server.routing.route
import io.ktor.server.routing.routing
import io.ktor.server.websocket.WebSockets
import kotlinx.coroutines.delay
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.emptyFlow
import kotlinx.coroutines.flow.flow
import kotlinx.coroutines.flow.flowOf
import java.io.IOException
import java.util.concurrent.CopyOnWriteArrayList
import kotlin.time.Duration.Companion.milliseconds
import io.ktor.client.plugins.contentnegotiation.ContentNegotiation as ClientNegotiation

/** The bound classes of Ktor's specs. */
object Club {
    open class Member(val name: String, val password: String = SECRET) {
        override fun toString(): String = "$name:$password"
    }

    class Admin : Member("Ada")

    class Joiner(val name: String, val isAdmin: Boolean = false)

    class Team(val lead: Member)

    class Application(val joiner: Joiner)

    class Misdeclared

    val view = jsonView<Member>("Member") {
        "name" to { it.name } with minLength(1)
        "size" to { if (it.password == "stored") Json.decode("{}").intAt("/size") else it.name.length }
    }

    val form = jsonForm<Joiner>("Joiner") {
        val name = get<String>("name").with(minLength(1))
        val age = get<Int>("age").orElse(0)
        make { Joiner(name()).also { check(age() >= 0) { "a bug" } } }
    }

    private val misdeclared = jsonForm<Misdeclared>("Misdeclared") {
        val thread = get<JsonValue>("thread")
        make { Misdeclared().also { thread().read { get<Thread>("name") } } }
    }

    val mapping: Mapping = Mapping.builder().bind(Member::class.java, view).bind(Joiner::class.java, form)
        .bind(Misdeclared::class.java, misdeclared).build()

    inline fun <R> bound(block: () -> R): R {
        val before = Mapping.getDefault()
        Mapping.setDefault(mapping)
        try {
            return block()
        } finally {
            Mapping.setDefault(before)
        }
    }
}

private const val ADA = """{"name":"Ada","size":3}"""
private const val YAML = "application/yaml"
private val ada = Club.Member("Ada")
private val nameless = Club.Member("")

private fun Route.responses() {
    get("/one") { call.respond(ada) }
    get("/subclass") { call.respond(Club.Admin()) }
    get("/list") { call.respond(listOf(ada)) }
    get("/none") { call.respond(emptyList<Club.Member>()) }
    get("/nulls") { call.respond(listOf(ada, null)) }
    get("/null") { call.respondNullable<Club.Member?>(null) }
    get("/array") { call.respond(arrayOf(ada)) }
    get("/map") { call.respond(mapOf(1 to setOf(ada))) }
    get("/flow") { call.respond(flowOf(ada, ada)) }
    get("/no-flow") { call.respond(emptyFlow<Club.Member>()) }
    get("/any") { call.respond<Any>(ada) }
    get("/any-list") { call.respond(listOf<Any>(1, listOf(ada))) }
    get("/any-map") { call.respond(mapOf<String, Any>("n" to 1, "m" to ada)) }
    get("/body") { call.respond(Club.view.select("size").body(ada)) }
    get("/bodies") { call.respond(listOf(Club.view.body(ada))) }
    get("/mixed") { call.respond(mapOf("m" to ada, "f" to Filter("x"))) }
    get("/any-flow") { call.respond(flowOf<Any>(1, ada)) }
    get("/sequence") { call.respond(sequenceOf(ada)) }
    get("/key") { call.respond(mapOf(ada to 1)) }
    get("/mixed-key") { call.respond(mapOf(ada to Filter("x"))) }
    get("/cycle") { call.respond(mutableListOf<Any>(ada).apply { add(this) }) }
    get("/unsound") { call.respond(listOf(ada, nameless)) }
    get("/unsound-flow") { call.respond(flowOf(nameless)) }
    get("/late") {
        val late: Flow<Club.Member> = flow {
            emit(ada)
            delay(200.milliseconds)
            emit(nameless)
        }
        call.respond(late)
    }
    get("/thrown") { throw UnsupportedOperationException() }
    get("/team") { call.respond(Club.Team(ada)) }
    get("/unsound-team") { call.respond(Club.Team(nameless)) }
    get("/unbound") { call.respond(listOf(Filter("x"))) }
}

private fun Route.requests() {
    fun Club.Joiner.text() = "$name $isAdmin"
    post("/one") { call.respondText(call.receive<Club.Joiner>().text()) }
    post("/list") { call.respondText(call.receive<List<Club.Joiner>>().single().text()) }
    post("/array") { call.respondText(call.receive<Array<Club.Joiner>>().single().text()) }
    post("/map") { call.respondText(call.receive<Map<Int, Set<Club.Joiner>>>().getValue(1).single().text()) }
    post("/nullable") { call.respondText(call.receiveNullable<Club.Joiner?>()?.text() ?: "none") }
    post("/concrete") { call.respondText(call.receive<ArrayList<Club.Joiner>>().single().text()) }
    post("/hash-set") { call.respondText(call.receive<LinkedHashSet<Club.Joiner>>().single().text()) }
    post("/hash-map") { call.respondText(call.receive<LinkedHashMap<Int, Club.Joiner>>().getValue(1).text()) }
    post("/deque") { call.respondText(call.receive<ArrayDeque<Club.Joiner>>().single().text()) }
    post("/misdeclared") { call.respondText("${call.receive<Club.Misdeclared>()}") }
    post("/nested") { call.respondText(call.receive<Club.Application>().joiner.text()) }
    post("/stored") { call.respond(Club.Member(call.receiveText(), "stored")) }
    post("/view-only") { call.respondText(call.receive<Club.Member>().password) }
}

private fun Configuration.yaml() =
    register(ContentType.parse(YAML), JacksonConverter(YAMLMapper().registerKotlinModule())) {}

private fun Application.club(hasPlugin: Boolean = true, converters: (Configuration.() -> Unit)?) {
    if (converters != null) install(ContentNegotiation, converters)
    if (hasPlugin) install(Kvpairs) { codec = JsonCodec.builder().maxSize(100).build() }
    install(StatusPages) {
        exception<UnsupportedOperationException> { call, _ -> call.respond(HttpStatusCode.Conflict, ada) }
    }
    routing {
        responses()
        requests()
    }
}

/** The classes are bound only after the server has started. */
private inline fun withClub(noinline module: Application.() -> Unit, use: (Client) -> Unit) {
    val server = ktor(Netty, module)
    try {
        Club.bound { use(Client(server.port)) }
    } finally {
        server.stop()
    }
}

private fun startUpWarnings(module: Application.() -> Unit): List<String> =
    buildList { ktor(Netty, ::add, module).stop() }

private val declared = mapOf(
    "/one" to ADA,
    "/subclass" to ADA,
    "/list" to "[$ADA]",
    "/none" to "[]",
    "/nulls" to "[$ADA,null]",
    "/null" to "null",
    "/array" to "[$ADA]",
    "/map" to """{"1":[$ADA]}""",
    "/flow" to "[$ADA,$ADA]",
    "/no-flow" to "[]",
    "/body" to """{"size":3}""",
)

private val found = mapOf(
    "/any" to ADA,
    "/any-list" to "[1,[$ADA]]",
    "/any-map" to """{"n":1,"m":$ADA}""",
    "/bodies" to "[$ADA]",
)

private fun Client.shouldSendViews() {
    for (client in listOf(this) + listOf("*/*", JSON, YAML, "$YAML, $JSON;q=0.1").map { with("Accept", it) }) {
        for ((path, body) in declared + found) withClue(path) { client.get(path).json() shouldBe body }
        client.get("/thrown").json(409) shouldBe ADA
    }
}

private fun Client.shouldReadForms() {
    val bo = """{"name":"Bo","isAdmin":true,"admin":true}"""
    val bodies = mapOf("/one" to bo, "/list" to "[$bo]", "/array" to "[$bo]", "/map" to """{"1":[$bo]}""")
    val concrete = mapOf("/concrete" to "[$bo]", "/hash-set" to "[$bo]", "/hash-map" to """{"1":$bo}""")
    for ((path, body) in bodies + ("/nullable" to bo) + concrete) {
        withClue(path) {
            send(path, body).body() shouldBe "Bo false"
            send(path, body, "application/merge-patch+json").body() shouldBe "Bo false"
            send(path, body, YAML).statusCode() shouldBe 415
            send(path, body.replace("Bo", "")).statusCode() shouldBe 400
        }
    }
    send("/nullable", "null").body() shouldBe "none"
}

private val setUps = mapOf<String, (Configuration.() -> Unit)?>(
    "the plugin alone" to null,
    "kvpairs() first" to {
        kvpairs()
        jackson()
        yaml()
    },
    "kvpairs() last" to {
        yaml()
        jackson()
        kvpairs()
    },
    "kotlinx, and no kvpairs()" to { json() },
)

private class GsonConverter : ContentConverter by JacksonConverter()

class KtorBindingSpec :
    FunSpec({
        for ((name, converters) in setUps) {
            test("with $name, views write and forms read, under the rules of every adapter") {
                withClub({ club(converters = converters) }) { client ->
                    client.shouldSendViews()
                    client.shouldReadForms()
                    client.send("/list", """[{"age":"$SECRET"},{"name":""}]""").problem(400).arrayAt("/errors")
                        .map { it.stringAt("/pointer") } shouldBe listOf("/0/name", "/0/age", "/1/name")
                    for (body in listOf("", "null", "{", "[]")) client.send("/one", body).problem(400)
                    client.send("/one", """{"name":"Bo"}""".padEnd(101)).problem(413)
                    client.send("/one", """{"name":"Bo"}""", null).body() shouldBe "Bo false"
                    client.send("/nullable", "").body() shouldBe "none"
                    for (path in listOf("/key", "/mixed-key", "/cycle", "/unsound", "/unsound-flow")) {
                        val before = Shop.faultsLogged.get()
                        withClue(path) { client.get(path).problem(500) }
                        Shop.faultsLogged.get() shouldBe before + 1
                    }
                    client.send("/stored", "Ada").problem(500)
                    shouldThrow<IOException> { client.get("/late") }
                    client.with("Accept", "application/x-ndjson").get("/flow").body() shouldBe "$ADA\n$ADA\n"
                }
            }

            test("with $name, a programmer's mistake is no 400") {
                withClub({ club(converters = converters) }) { client ->
                    client.send("/one", """{"name":"Bo","age":-1}""").statusCode() shouldBe 500
                    client.send("/misdeclared", """{"thread":{}}""").statusCode() shouldBe 500
                    client.send("/deque", """[{"name":"Bo"}]""").statusCode() shouldBe 500
                }
            }
        }

        for (name in listOf("kvpairs() first", "kvpairs() last")) {
            test("with $name and no plugin, views still write and forms still read") {
                withClub({ club(hasPlugin = false, setUps[name]) }) { client ->
                    client.shouldSendViews()
                    client.shouldReadForms()
                }
            }

            test("with $name, the application's converters keep what is not bound, and never see a bound class") {
                withClub({ club(converters = setUps[name]) }) { client ->
                    val (json, yaml) = listOf(JSON, YAML).map { client.with("Accept", it) }
                    json.get("/mixed").json() shouldContain """{"m":$ADA,"f":{"name":"x""""
                    json.get("/sequence").json() shouldBe "[$ADA]"
                    json.get("/any-flow").json() shouldBe "[1,$ADA]"
                    yaml.get("/mixed").body() shouldContain "size: 3" shouldNotContain SECRET
                    yaml.get("/unbound").body() shouldContain "- name: \"x\""
                    client.send("/view-only", """{"name":"Bo","password":"p"}""").body() shouldBe "p"
                }
            }
        }

        test("inside the application's own classes, Jackson goes by views and forms if it has the module") {
            withClub({
                club {
                    kvpairs()
                    jackson { registerModule(KvpairsJackson2Module(Club.mapping)) }
                }
            }) { client ->
                fun send(joiner: String) = client.send("/nested", """{"joiner":$joiner}""")
                client.get("/team").json() shouldBe """{"lead":$ADA}"""
                client.get("/unsound-team").problem(500)
                send("""{"name":"Bo","isAdmin":true}""").body() shouldBe "Bo false"
                send("""{"age":"$SECRET"}""").problem(400).arrayAt("/errors").map { it.stringAt("/pointer") } shouldBe
                    listOf("/joiner/name", "/joiner/age")
                send("""{"name":"Bo"}""".padEnd(101)).problem(413)
                send("""{"name":"Bo","age":-1}""").statusCode() shouldBe 500
                client.send("/nested", "[").statusCode() shouldBe 400
            }
        }

        test("the codec of kvpairs() on a route counts for bound classes") {
            withClub({
                install(Kvpairs)
                routing {
                    route("/own") {
                        install(ContentNegotiation) { kvpairs(JsonCodec.builder().maxSize(5).indent(true).build()) }
                        responses()
                        requests()
                    }
                    requests()
                }
            }) { client ->
                client.get("/own/one").json() shouldContain "\n"
                client.send("/own/one", ADA).problem(413)
                client.send("/one", ADA).body() shouldBe "Ada false"
            }
        }

        test("Ktor's client sends and reads bound classes as it did") {
            val client = HttpClient(CIO) {
                install(ClientNegotiation) {
                    kvpairs()
                    jackson()
                }
            }
            withClub({
                routing {
                    post("/") { call.respondText(call.receiveText(), ContentType.Application.Json) }
                }
            }) { server ->
                suspend fun echo(body: Any) = client.post("http://127.0.0.1:${server.port}/") {
                    contentType(ContentType.Application.Json)
                    setBody(body)
                }
                echo(Club.Member("Ada", "p")).body<Club.Member>().password shouldBe "p"
                echo(mapOf("name" to "")).body<Club.Joiner>().name shouldBe ""
            }
            client.close()
        }

        test("start-up warns of Gson, but only if classes are bound") {
            fun warnings() = startUpWarnings { club { register(ContentType.Application.Json, GsonConverter()) {} } }
            warnings().shouldBeEmpty()
            Club.bound(::warnings).shouldBeSingleton { it shouldContain "Gson" }
        }

        test("bindings that are set after start-up draw the warning at the next call, once") {
            val seen = CopyOnWriteArrayList<String>()
            val server = ktor(Netty, seen::add) { club { jackson() } }
            Club.bound { repeat(2) { Client(server.port).get("/one") } }
            server.stop()
            seen.shouldBeSingleton { it shouldContain "Module(mapping)" }
        }

        test("start-up warns of a converter of WebSockets that takes a bound class for a bean") {
            fun warnings(converter: WebsocketContentConverter?) = Club.bound {
                startUpWarnings {
                    club(converters = null)
                    install(WebSockets) { contentConverter = converter }
                }
            }
            val mapper = ObjectMapper().registerModule(KvpairsJackson2Module(Club.mapping))
            warnings(JacksonWebsocketContentConverter()).shouldBeSingleton { it shouldContain "WebSockets" }
            warnings(JacksonWebsocketContentConverter(mapper)).shouldBeEmpty()
            warnings(KotlinxWebsocketSerializationConverter(DefaultJson)).shouldBeEmpty()
            warnings(null).shouldBeEmpty()
        }

        test("start-up warns of a Jackson whose module has no mapping") {
            fun warnings(converter: ContentConverter) =
                Club.bound { startUpWarnings { club { register(ContentType.Application.Json, converter) {} } } }
            for (isStreamed in listOf(true, false)) {
                fun with(module: KvpairsJackson2Module) =
                    warnings(JacksonConverter(YAMLMapper().registerModule(module), isStreamed))
                with(KvpairsJackson2Module()).shouldBeSingleton { it shouldContain "Module(mapping)" }
                with(KvpairsJackson2Module(Club.mapping)).shouldBeEmpty()
            }
        }
    })
