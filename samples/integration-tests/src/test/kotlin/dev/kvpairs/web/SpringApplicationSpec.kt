package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.manual.compile
import dev.kvpairs.manual.program
import dev.kvpairs.manual.testClassPath
import dev.kvpairs.view.JsonView
import dev.kvpairs.view.paymentView
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import org.springframework.boot.SpringBootVersion
import org.springframework.core.codec.DecodingException
import org.springframework.core.env.Environment
import org.springframework.http.MediaType
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.client.RestClient
import org.springframework.web.client.RestClientException
import org.springframework.web.reactive.function.client.WebClient
import org.springframework.web.servlet.config.annotation.EnableWebMvc
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter
import reactor.core.publisher.Flux
import reactor.core.publisher.Mono
import java.io.File
import java.net.URLClassLoader
import java.net.http.HttpRequest.BodyPublishers
import java.util.function.Function

internal fun Environment.url(path: String) = "http://127.0.0.1:${getProperty("local.server.port")}$path"

@RestController
class MvcParts(builder: RestClient.Builder, private val environment: Environment) {
    private val client = builder.build()

    @RequestMapping("/own/client")
    fun own() = client.post().uri(environment.url("/own/headers")).body(Filter()).retrieve().body(String::class.java)

    @PostMapping("/relay/{reply}")
    fun relay(@PathVariable("reply") reply: String) = try {
        "${client.get().uri(environment.url("/own/$reply")).retrieve().body(JsonValue::class.java)?.at("/total")}"
    } catch (_: RestClientException) {
        "the client's own exception"
    }

    @GetMapping("/own-client")
    fun bare() = RestClient.create().post().uri(environment.url("/tree")).contentType(MediaType.APPLICATION_JSON)
        .body(Json.decode("""{"n":2500.10}""")).retrieve().body(JsonObject::class.java).toString()

    @GetMapping("/events")
    fun events() = SseEmitter().apply {
        send(Json.decode("""{"a":[1]}"""))
        complete()
    }
}

@EnableWebMvc
class OwnMvcSetUp

@RestController
class WebFluxParts(builder: WebClient.Builder, private val environment: Environment) {
    private val client = builder.build()

    @RequestMapping("/own/client")
    fun own() =
        client.post().uri(environment.url("/own/headers")).bodyValue(Filter()).retrieve().bodyToMono(String::class.java)

    @GetMapping("/own/late")
    fun late(): Mono<Any> = Mono.just(Filter("Ada"))

    @PostMapping("/relay/{reply}")
    fun relay(@PathVariable("reply") reply: String) = client.get().uri(environment.url("/own/$reply")).retrieve()
        .bodyToMono(JsonValue::class.java).map { "${it.at("/total")}" }
        .onErrorReturn({ it is DecodingException || it.cause is DecodingException }, "the client's own exception")

    @PostMapping("/count")
    fun count(@RequestBody elements: Flux<JsonObject>) = elements.count()

    @GetMapping("/nothing/tree")
    fun noTree(): Mono<JsonObject> = Mono.empty()

    @GetMapping("/nothing/class")
    fun noClass(): Mono<Holder> = Mono.empty()

    @GetMapping("/problem/late")
    fun lateProblem(): Mono<Any> = Mono.just(Shop.problem)
}

val isBoot3 = SpringBootVersion.getVersion().startsWith("3.")

internal inline fun Server.use(block: (Client) -> Unit) = try {
    block(Client(port))
} finally {
    stop()
}

/** Runs a program whose imports differ between the Boots, and so is compiled here. */
internal fun runProgram(name: String, folder: File, input: Any): Any {
    val source = program("$name.java.txt").readLines()
        .filterNot { it.endsWith(if (isBoot3) "// Boot 4" else "// Boot 3") }.joinToString("\n")
    compile(listOf(folder.resolve("$name.java").apply { writeText(source) }), testClassPath, folder)
    val original = Thread.currentThread().contextClassLoader
    return URLClassLoader(arrayOf(folder.toURI().toURL()), original).use {
        Thread.currentThread().contextClassLoader = it
        try {
            @Suppress("UNCHECKED_CAST")
            (it.loadClass(name).getConstructor().newInstance() as Function<Any, Any>).apply(input)
        } finally {
            Thread.currentThread().contextClassLoader = original
        }
    }
}

private fun FunSpec.onBothStacks(slice: String, client: () -> Client) {
    test("springdoc has a tree as free-form JSON of its kind") {
        val paths = Json.decode(client().get("/v3/api-docs").body()).objectAt("/paths")
        paths.objectAt("/~1tree/post/requestBody/content/application~1json/schema") shouldBeJson
            """{"type":"object","additionalProperties":true}"""
        paths.stringAt("/~1array/get/responses/200/content/*~1*/schema/type") shouldBe "array"
    }

    test("springdoc lists a view that is a bean, whole, and a handler names it") {
        val document = Json.decode(client().get("/v3/api-docs").body())
        for ((name, schema) in JsonView.components(paymentView).asMap()) {
            val sorted = schema.at("/required")?.asArray()?.sortedBy { it.asString() }
            document.at("/components/schemas/$name") shouldBe schema.mergePatch(Json.of(mapOf("required" to sorted)))
        }
        document.stringAt("/paths/~1payment/get/responses/200/content/application~1json/schema/\$ref") shouldBe
            "#/components/schemas/Payment"
    }

    test("a slice test has the adapter") {
        runProgram(slice, tempdir(), "/tree {") shouldBe
            "400 application/problem+json"
    }
}

class SpringMvcApplicationSpec :
    ApplicationContract({ springShop(it, MvcParts::class) }, { client ->
        onBothStacks("MvcSlice", client)

        test("a client that has never heard of trees sends and reads one with every digit") {
            client().get("/own-client").body() shouldBe """{"n":2500.10}"""
        }

        test("under EnableWebMvc a tree has its digits and its limit, and a pretty codec leaves an event whole") {
            springShop(true, MvcParts::class, OwnMvcSetUp::class, PrettyCodec::class).use {
                it.with("Accept", JSON).send("/list", """[{"n":2500.10}]""").json() shouldBe """[{"n":2500.10}]"""
                it.send("/tree", "{}".padEnd(MAX_SIZE + 1)).problem(413)
                it.get("/array").json() shouldBe "[\n   1.50\n]\n"
                it.get("/events").body().replace("data: ", "data:") shouldBe "data:{\"a\" : [1]}\n\n"
            }
        }

        test("two codecs draw a warning, and the application's handler of JsonException answers") {
            boot(listOf(TreeController::class, TwoCodecs::class, OwnJsonAdvice::class)).use {
                "$springLog" shouldContain Regex("WARN.*several JsonCodec beans.*@Primary")
                it.send("/tree", """{"a":""").run { "${statusCode()} ${body()}" } shouldBe "422 Mend it: /a"
            }
        }

        test("a view that has a class's name is refused, and under OpenAPI 3.0 views draw a warning") {
            val parts = listOf(TreeController::class, OwnController::class, ClashingView::class)
            boot(parts).use { it.get("/v3/api-docs").statusCode() shouldBe 500 }
            "$springLog" shouldContain "both named Filter"
            boot(parts, "springdoc.api-docs.version=openapi_3_0").use { it.get("/v3/api-docs").json() }
            "$springLog" shouldContain Regex("WARN.*Views are left out")
        }

        test("a tree survives Spring's Redis serializers, spelled the same") {
            val trees = listOf("""{"n":2500.10,"@class":"x"}""", "[1e2]", "1.0", "\"s\"").map(Json::decode)
            val values = trees + listOf(ArrayList(trees))
            val copies = runProgram("RedisCopies", tempdir(), values) as List<*>
            val expected = List(2) { values }
            (copies to "$copies") shouldBe (expected to "$expected")
        }
    })

class SpringWebFluxApplicationSpec :
    ApplicationContract({ springShop(it, WebFluxParts::class) }, { client ->
        onBothStacks("WebFluxSlice", client)

        test("a 70 MB array is streamed, with the limit on each element") {
            val element = """{"text":"${"x".repeat(10_000)}"}"""
            val pieces = listOf(" [") + List(7000) { "$element," } + "{}]"
            client().send("/count", BodyPublishers.ofByteArrays(pieces.map(String::toByteArray)), JSON).body() shouldBe
                "7001"
            client().send("/count", "[{},${Shop.large}]").problem(413)
            client().send("/count", "[{},").problem(400)
        }

        test("a Flux also takes JSON Lines, one object, and other encodings") {
            client().send("/count", "{}\n{}\n", "application/x-ndjson").body() shouldBe "2"
            client().send("/count", Shop.large, "application/x-ndjson").problem(413)
            client().send("/count", "{}").body() shouldBe "1"
            client().send("/count", BodyPublishers.ofString("[{},{}]", Charsets.UTF_16LE), JSON).body() shouldBe "2"
        }

        test("an empty Mono and HEAD are answered as for Jackson") {
            val (tree, own) = listOf("tree", "class").map { client().get("/nothing/$it").headers().map() - "date" }
            tree shouldBe own
            client().bodiless("HEAD", "/array").header("Content-Length") shouldBe "6"
        }

        test("a Mono of anything is a problem or goes to its own writer") {
            client().get("/problem/late").problem(402)
            client().get("/own/late").json() shouldBe """{"name":"Ada"}"""
        }

        test("Spring's own limit counts when ours is unset, and the application's handler of JsonException answers") {
            boot(listOf(TreeController::class), "spring.http.codecs.max-in-memory-size=1KB").use {
                it.send("/tree", "{}".padEnd(1024)).json() shouldBe "{}"
                it.send("/tree", "{}".padEnd(1025)).problem(413)
            }
            boot(listOf(TreeController::class, OwnJsonAdvice::class)).use {
                it.send("/tree", """{"a":""").run { "${statusCode()} ${body()}" } shouldBe "422 Mend it: /a"
            }
        }
    })
