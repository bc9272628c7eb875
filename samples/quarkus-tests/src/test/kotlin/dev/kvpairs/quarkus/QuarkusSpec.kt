package dev.kvpairs.quarkus

import dev.kvpairs.web.Client
import dev.kvpairs.web.JSON
import dev.kvpairs.web.SECRET
import dev.kvpairs.web.header
import dev.kvpairs.web.json
import dev.kvpairs.web.mediaType
import dev.kvpairs.web.problem
import io.kotest.assertions.assertSoftly
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.IOException
import java.net.http.HttpRequest.BodyPublishers
import java.net.http.HttpResponse

private const val PROBLEM = """{"title":"Out of credit","status":402}"""

private val padding = " ".repeat(Setups.MAX_SIZE)

class QuarkusSpec :
    FunSpec({
        val (plain, custom, without) = listOf("plain", "custom", "without").map(::Quarkus)
        afterSpec { listOf(plain, custom, without).forEach(Quarkus::close) }

        for (style in listOf("/blocking", "/uni")) {
            requests(style, plain)
            responses(style, plain)
            limits(style, custom)
        }
        otherBodies(plain)
        ownParts(custom, without)
        bindings(custom)
    })

private fun FunSpec.requests(style: String, app: Quarkus) {
    val echo = "$style/tree/echo"

    test("$style: a tree keeps every digit, under every JSON type and none, and another type gets a 415") {
        val text = """{"price":2500.00,"id":9007199254740993,"name":"ñ😀","phone":null}"""
        for (type in listOf(JSON, "application/merge-patch+json", "application/vnd.shop+json", null)) {
            withClue(type) { app.client.send(echo, text, type).json() shouldBe text }
        }
        for (type in listOf("application/x-www-form-urlencoded", "application/xml", "text/plain", "$JSON;charset=no")) {
            withClue(type) { app.client.send(echo, "{}", type).statusCode() shouldBe 415 }
        }
    }

    test("$style: a declared charset is followed") {
        for (charset in listOf(Charsets.ISO_8859_1, Charsets.UTF_16)) {
            app.client.send(echo, BodyPublishers.ofString("""{"a":"ñ"}""", charset), "$JSON; charset=$charset")
                .json() shouldBe """{"a":"ñ"}"""
        }
    }

    test("$style: a malformed, empty or wrongly shaped body gets a 400, and so does a bad selection of fields") {
        for (body in listOf("", " ", "{$SECRET", "{} $SECRET", "{}{}", "[]", "null", "[".repeat(600))) {
            withClue(body) { app.client.send(echo, body).problem(400) }
        }
        app.client.bodiless("POST", echo).problem(400)
        app.client.send("$style/tree/height", "{}").problem(400).stringAt("/pointer") shouldBe "/height"
        app.client.get("$style/fault/fields").problem(400)
    }

    test("$style: a list or a class with a wrongly shaped tree in it gets a 400") {
        app.client.send("$style/list", "[1]").statusCode() shouldBe 400
        app.client.send("$style/holder", """{"data":[]}""").statusCode() shouldBe 400
    }
}

private fun FunSpec.responses(style: String, app: Quarkus) {
    test("$style: a fault of the server's is a logged 500, with no body or after the body") {
        for (kind in listOf("stored", "build", "encode")) {
            val client = app.client
            val before = app.faultsLogged
            withClue(kind) {
                client.get("$style/fault/$kind").problem(500)
                client.send("$style/tree/$kind", "{}").problem(500)
                app.faultsLogged shouldBe before + 2
            }
        }
    }

    test("$style: the label and the bytes agree whatever is asked for, and a type that cannot be met is a 406") {
        fun echo(accept: String) = app.client.with("Accept", accept).send("$style/tree/echo", """{"a":"ñ"}""")
        echo("$JSON;charset=ISO-8859-1, */*;q=0.1").json() shouldBe """{"a":"ñ"}"""
        echo("text/html, */*;q=0.8").json() shouldBe """{"a":"ñ"}"""
        echo("application/xml").statusCode() shouldBe 406
    }

    test("$style: rows are streamed as JSON Lines") {
        val response = app.client.get("$style/rows/2/2")
        response.mediaType to response.body() shouldBe ("application/x-ndjson" to "{\"id\":0}\n{\"id\":1}\n")
    }
}

private fun FunSpec.limits(style: String, app: Quarkus) {
    test("$style: a tree has every digit and the limit of the application's codec, also in a list or a class") {
        val bodies = mapOf("tree/echo" to "{}", "list" to """[{"n":2500.10}]""", "holder" to """{"data":{"n":1e2}}""")
        for ((route, text) in bodies) {
            withClue(route) {
                app.client.send("$style/$route", text).json() shouldBe text
                app.client.send("$style/$route", padding + text).problem(413)
                val chunked = BodyPublishers.ofInputStream { (padding + text).byteInputStream() }
                app.client.send("$style/$route", chunked, JSON).problem(413)
            }
        }
    }
}

private fun FunSpec.otherBodies(app: Quarkus) {
    val paths = listOf("/blocking/problem", "/uni/problem") +
        listOf("response", "rest-response", "thrown").map { "/problem/$it" }
    for (accept in listOf("*/*", JSON, "application/problem+json", "text/html")) {
        test("a problem is a body, with its status and media type, for a client that accepts $accept") {
            for (path in paths) {
                withClue(path) { "${app.client.with("Accept", accept).get(path).problem(402)}" shouldBe PROBLEM }
            }
        }
    }

    test("a problem inside another value is written as its members") {
        app.client.get("/problem/held").json() shouldBe """{"error":$PROBLEM}"""
    }

    test("a tree in a Response has the type that its resource names, or else JSON") {
        val browser = app.client.with("Accept", "text/html, */*;q=0.8")
        browser.get("/response").json() shouldBe """{"name":"Ada"}"""
        browser.get("/response/typed").mediaType shouldBe "application/vnd.shop+json"
        app.client.with("Accept", "text/html").get("/response").statusCode() shouldBe 406
    }

    test("a Multi that fails half-way is a broken transfer") {
        shouldThrow<IOException> { app.client.get("/uni/rows/20001/20000") }
    }

    test("a body that the handler decodes by hand still gets its 400") {
        for (body in listOf("", "{", "[]")) app.client.send("/by-hand", body, "text/plain").problem(400)
    }
}

private val accepted = listOf("*/*", JSON, "application/problem+json", "application/xml", "text/html, */*;q=0.8") +
    listOf("application/*", "text/plain", "$JSON, text/plain, */*", "*/*;q=0.5")

private val ownRequests: Map<String, Client.() -> HttpResponse<String>> = buildMap {
    val filter = """{"name":"Adá","role":"admin"}"""
    for (route in listOf("filter", "uni", "viewed", "text")) {
        for (type in listOf(JSON, "$JSON;charset=ISO-8859-1", "application/vnd.shop+json", "application/xml", null)) {
            for (body in listOf(filter, "[$filter]", """{"name":[]}""", "null", "{", "", padding + filter)) {
                put("$route $type ${body.trim()}, ${body.length} long") { send("/own/$route", body, type) }
            }
        }
    }
    for (route in listOf("class", "anything", "any-list", "any-map", "any-text", "multi", "client", "none")) {
        for (accept in accepted) put("$route as $accept") { with("Accept", accept).get("/own/$route") }
        put(route) { get("/own/$route") }
    }
    for (name in listOf("unavailable", "gateway", "bad", "unexpected")) put(name) { send("/own/fail/$name", "{}") }
}

/** Less the id that Quarkus gives to each failure, and the type of a 204, which it drops once there is any filter. */
private fun HttpResponse<String>.summary(): List<Any> = listOf(
    statusCode(),
    headers().map() - if (statusCode() == 204) "content-type" else "content-length",
    body().replace(Regex("[0-9a-f-]{36}-\\d+"), ""),
)

private fun FunSpec.ownParts(app: Quarkus, without: Quarkus) {
    fun compare(requests: Map<String, Client.() -> HttpResponse<String>>) {
        without.client.get("/blocking/problem").statusCode() shouldBe 200
        assertSoftly {
            for ((name, request) in requests) {
                withClue(name) { app.client.request().summary() shouldBe without.client.request().summary() }
            }
        }
    }

    test("routes that have no tree answer as they do without the adapter") { compare(ownRequests) }

    bound("they do so beside bound classes too, but send JSON where Quarkus sends toString() or names no type", app) {
        val mended = Regex("""any.* as application/(problem\+json|\*)""")
        compare(ownRequests.filterKeys { !mended.matches(it) })
        for (accept in listOf("application/problem+json", "application/*")) {
            val response = app.client.with("Accept", accept).get("/own/anything")
            response.mediaType shouldBe accept.replace("*", "json")
            response.body() shouldBe """{"name":"Ada","role":"admin"}"""
        }
    }

    test("the application's own exception mappers come first") {
        app.client.send("/own/fail/unavailable", "{}").statusCode() shouldBe 503
        app.client.send("/blocking/tree/echo", "{").header("Mapper") shouldBe "own"
    }

    test("the application's client has its own exception for a bad reply") {
        app.client.get("/own/client").statusCode() shouldBe 200
        for (path in listOf("/relay/cut-off", "/relay/cut-off?registered=true")) {
            withClue(path) { app.client.send(path, "{}").body() shouldBe "the client's own exception" }
        }
    }

    test("the application's client has no limit of ours") {
        app.client.send("/relay/large", "{}").body() shouldBe "2500.10"
    }
}
