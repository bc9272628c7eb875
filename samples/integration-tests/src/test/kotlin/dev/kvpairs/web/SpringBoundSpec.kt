package dev.kvpairs.web

import dev.kvpairs.Mapping
import dev.kvpairs.web.Bank.ADA
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.net.http.HttpResponse
import kotlin.reflect.KClass
import io.kotest.matchers.collections.shouldContain as shouldContainLine

private const val GOOD = """{"name":"Ada","age":3}"""
private const val BAD = """{"name":"A"}"""
private const val XML = "application/xml"
private const val EVENTS = "text/event-stream"
private const val LINES = "application/x-ndjson"

private fun HttpResponse<String>.faults() = problem(400).arrayAt("/errors").map { it.stringAt("/pointer") }

private fun bank(parts: List<KClass<*>>) =
    boot(listOf(BankIn::class, BankOut::class, SaverRepository::class) + parts, "kvpairs.max-size=$MAX_SIZE")

/** Runs the [tests] on one application, which gets its bindings only after it has served requests. */
abstract class BoundContract(parts: KClass<*>, slice: String, tests: FunSpec.(() -> Client) -> Unit) :
    FunSpec({
        val before = Mapping.getDefault()
        lateinit var server: Server
        lateinit var client: Client
        beforeSpec {
            server = bank(listOf(parts))
            client = Client(server.port).with("Accept", "$JSON, */*;q=0.1")
            for (kind in listOf("bare", "slice")) client.get("/out/any/$kind").json() shouldContain SECRET
            Mapping.setDefault(Bank.mapping)
        }
        afterSpec {
            Mapping.setDefault(before)
            server.stop()
        }
        waysOut { client }
        waysIn { client }

        test("an unbound class, the mapper bean and the HTTP client are as they were") {
            client.send("/in/unbound?name=b", """{"name":"a"}""").json() shouldBe """{"name":"ab"}"""
            client.get("/cached").body() shouldContain SECRET
            client.get("/client").body() shouldContain SECRET
        }

        test("a slice test has the bindings") {
            runProgram(slice, tempdir(), "/saver $BAD") shouldBe "400 application/problem+json"
        }

        // These come last, since an application that they stop takes Reactor's shared threads with it.
        tests { Client(server.port) }
    })

private fun FunSpec.waysOut(client: () -> Client) {
    test("a view writes its class wherever it is, and the declared class picks the view") {
        mapOf(
            "any/bare" to ADA,
            "any/subclass" to ADA,
            "any/array" to "[$ADA]",
            "any/slice" to """{"content":[$ADA]}""",
            "any/map" to """{"a":[$ADA]}""",
            "declared" to "[$ADA]",
            "optional" to ADA,
            "selected" to """{"rate":1.50}""",
        ).forEach { (path, body) -> withClue(path) { client().get("/out/$path").json() shouldBe body } }
        client().get("/out/any/thrown").json(402) shouldBe """{"content":[$ADA]}"""
        client().get("/out/any/detail").body() shouldContain """"saver":$ADA"""
        client().get("/out/summary").json().shouldContain(ADA) shouldNotContain "elsewhere"
        client().get("/route").json() shouldBe """{"content":[$ADA]}"""
    }

    test("no Accept shows the password") {
        val kinds = "bare subclass array slice map key vault detail thrown".split(" ").map { "/out/any/$it" }
        for (type in listOf(JSON, XML, "text/xml", "application/yaml", "text/html", "text/plain", LINES, EVENTS)) {
            // A key that is refused breaks an event stream off, which has begun by then.
            val broken = listOfNotNull("/out/any/key".takeIf { type == EVENTS }).toSet()
            for (path in kinds + listOf("/out/declared", "/out/optional", "/route") - broken) {
                withClue("$path $type") { client().with("Accept", type).get(path).body() shouldNotContain SECRET }
            }
        }
        client().with("Accept", XML).get("/out/any/bare").body() shouldContain "Ada"
    }

    test("kotlinx, which Spring puts ahead of Jackson, may not take a bound class past its view") {
        for (path in listOf("/out/login", "/out/logins")) withClue(path) { client().get(path).problem(500) }
    }

    test("a view that fails is a logged 500, whatever it throws and however late") {
        for (kind in listOf("broken", "damaged", "broken-late", "key")) {
            val logged = Shop.faultsLogged.get()
            withClue(kind) { client().send("/out/any/$kind", "{}").problem(500) }
            Shop.faultsLogged.get() shouldBe logged + 1
        }
    }
}

private fun FunSpec.waysIn(client: () -> Client) {
    val shapes = mapOf(
        "one" to ("%s" to ""),
        "entity" to ("%s" to ""),
        "array" to ("[%s]" to "/0"),
        "linked" to ("[%s]" to "/0"),
        "optional" to ("%s" to ""),
        "subtype" to ("""{"what":{"new":%s}}""" to "/what/new"),
        "map" to ("""{"a":[%s]}""" to "/a/0"),
        "nested" to ("""{"saver":%s}""" to "/saver"),
        "route" to ("%s" to ""),
    )
    for ((path, shape) in shapes) {
        val (around, pointer) = shape
        test("a form reads its class, with every fault and the limit: $path") {
            client().send("/in/$path", around.format(GOOD)).json() shouldBe ADA
            client().send("/in/$path", around.format(BAD)).faults() shouldBe listOf("$pointer/name", "$pointer/age")
            client().send("/in/$path", around.format(GOOD.padEnd(MAX_SIZE + 1))).problem(413)
            client().send("/in/$path", around.format("""{"name":"bug","age":1}""")).statusCode() shouldBe 500
        }
    }

    test("a generic controller has its bodies, and an absent one is an error only if it is required") {
        client().send("/generic", "[$GOOD]").json() shouldBe "[$ADA]"
        client().send("/generic", "[$BAD]").faults() shouldBe listOf("/0/name", "/0/age")
        client().send("/in/one", "").problem(400)
        client().send("/in/absent", "").json() shouldContain "none"
        client().send("/in/linked", "[null]").faults() shouldBe listOf("/0")
    }

    test("a part is read by its form") {
        fun send(body: String) = client().send(
            "/in/part",
            "--b\r\nContent-Disposition: form-data; name=\"saver\"\r\nContent-Type: $JSON\r\n\r\n$body\r\n--b--\r\n",
            "multipart/form-data; boundary=b",
        )
        send(GOOD).json() shouldBe ADA
        send(BAD).faults() shouldBe listOf("/name", "/age")
    }

    test("Valid runs on what the form has made") {
        client().send("/in/one", """{"name":"Adelaide","age":3}""").statusCode() shouldBe 400
    }

    test("neither XML nor request parameters get round a form") {
        client().send("/in/one", "<a><name>A</name></a>", XML).statusCode() shouldBe 415
        client().send("/in/nested", "<a><saver><name>A</name></saver></a>", XML).statusCode() / 100 shouldBe 4
        client().send("/in/parameters?name=A", "").statusCode() shouldBe 500
        client().send("/in/nested-parameters?saver.name=A", "").statusCode() shouldBe 500
    }
}

private fun HttpResponse<String>.events() = body().replace(": ", ":")

private fun FunSpec.withOwnSupport(vararg parts: KClass<*>, more: (Client) -> Unit = {}) {
    test("an application that extends Spring's configuration has the bindings too") {
        bank(parts.toList()).use {
            val client = it.with("Accept", JSON)
            for (path in listOf("/out/any/slice", "/out/any/thrown", "/route")) {
                withClue(path) { client.get(path).body() shouldContain """{"content":[$ADA]}""" }
            }
            client.send("/in/one", BAD).faults() shouldBe listOf("/name", "/age")
            more(client)
        }
    }
}

class SpringMvcBoundSpec :
    BoundContract(MvcBank::class, "MvcSlice", { client ->
        test("events are written by views") {
            client().get("/events").events() shouldBe "data:$ADA\n\ndata:{\"content\":[$ADA]}\n\n"
        }

        test("an Optional body may be absent") { client().send("/in/optional", "").json() shouldContain "none" }

        test("the parts of a multipart response are written by views, and keep their headers") {
            val body = client().get("/parts").body()
            val expected = listOf(ADA, """{"content":[$ADA]}""", "text", """{"name":"x"}""", "Own: kept")
            for (line in expected) body.lines() shouldContainLine line
            body shouldContain "<name>Ada</name>" shouldNotContain SECRET
        }

        test("the model of a Jackson view is written by views, with a warning for other classes") {
            client().get("/model").body() shouldBe """{"a":[$ADA]}"""
            "$springLog" shouldContain Regex("WARN.*JsonView has a mapper of its own")
        }

        test("so is that of a Jackson view that is found by name or by Accept, also for an exception handler") {
            for (path in listOf("named", "page", "thrown/own", "thrown/json", "thrown/page", "thrown/unnamed")) {
                withClue(path) { client().get("/model/$path").body() shouldBe """{"a":[$ADA]}""" }
            }
        }

        test("any other page gets the application's own objects") {
            val browser = client().with("Accept", "text/html")
            for (path in listOf("page", "thrown/page")) browser.get("/model/$path").body() shouldBe "Ada"
        }

        test("Jackson's XML has the view's members") {
            client().with("Accept", XML).get("/out/any/slice").body() shouldContain "<name>Ada</name><rate>1.50</rate>"
        }

        test("an advice may put an envelope around a body") {
            client().with("Accept", JSON).get("/out/any/bare?envelope").json() shouldBe """{"content":[$ADA]}"""
        }

        withOwnSupport(MvcBank::class, OwnMvcSupport::class) {
            it.get("/out/any/map").body() shouldBe """)]}', {"a":[$ADA]}"""
            it.get("/events").events() shouldContain """{"content":[$ADA]}"""
            it.with("Accept", XML).get("/out/any/bare").json() shouldBe ADA
            it.with("Accept", XML).get("/out/any/vault").statusCode() shouldBe 406
            it.send("/in/nested", "<signup><saver><name>A</name></saver></signup>", XML).statusCode() shouldBe 415
            "$springLog" shouldContain Regex("WARN.*OwnJackson, whose own \\[writeSuffix] cannot be kept")
        }

        test("a converter's own reading draws a warning only when a form takes its place") {
            boot(listOf(BankIn::class, OwnReaderFirst::class)).use {
                it.send("/in/one", GOOD).json() shouldBe ADA
                "$springLog" shouldNotContain "OwnReader, whose"
                it.send("/in/nested", """{"saver":$BAD}""").faults() shouldBe listOf("/saver/name", "/saver/age")
                "$springLog" shouldContain "OwnReader, whose own [read] cannot be kept"
            }
        }

        test("Gson draws a warning, and never gets a bare body") {
            boot(listOf(BankIn::class, GsonFirst::class)).use { it.send("/in/one", GOOD).json() shouldBe ADA }
            "$springLog" shouldContain Regex("WARN.*GsonHttpMessageConverter does not know")
        }
    })

class SpringWebFluxBoundSpec :
    BoundContract(WebFluxBank::class, "WebFluxSlice", { client ->
        test("a Mono and a Flux are bodies, both ways") {
            client().send("/mono", GOOD).json() shouldBe ADA
            client().send("/flux", "[$GOOD,$GOOD]").json() shouldBe "[$ADA,$ADA]"
            client().with("Accept", LINES).send("/flux", "$GOOD\n$GOOD\n", LINES).body() shouldBe "$ADA\n$ADA\n"
            client().with("Accept", EVENTS).send("/flux", "[$GOOD]").events() shouldBe "data:$ADA\n\n"
            client().send("/flux", "[$BAD]").faults() shouldBe listOf("/0/name", "/0/age")
        }

        test("JAXB is given nothing that holds a bound class") {
            client().with("Accept", XML).get("/out/any/bare").json() shouldBe ADA
            client().with("Accept", XML).get("/out/any/vault").statusCode() shouldBe 406
            client().send("/in/nested", "<signup><saver><name>A</name></saver></signup>", XML).statusCode() shouldBe 415
        }

        test("events and the elements of any Flux are written by views") {
            client().get("/events").events() shouldBe "id:1\ndata:$ADA\n\ndata:{\"content\":[$ADA]}\n\n"
            client().with("Accept", LINES).get("/mixed").body() shouldBe "$ADA\n{\"content\":[$ADA]}\n"
            client().get("/mixed").json() shouldBe """[$ADA,{"content":[$ADA]}]"""
        }

        withOwnSupport(WebFluxBank::class, OwnWebFluxSupport::class)
    })
