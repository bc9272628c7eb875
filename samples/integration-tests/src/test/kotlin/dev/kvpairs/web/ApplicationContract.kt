package dev.kvpairs.web

import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.net.http.HttpRequest.BodyPublishers
import java.net.http.HttpResponse

/**
 * An application that has its own classes, exception handlers and HTTP client, started with and without the adapter.
 * Its routes under /own have no tree. [more] adds the tests of one framework.
 */
abstract class ApplicationContract(
    start: (hasAdapter: Boolean) -> Server,
    more: FunSpec.(client: () -> Client) -> Unit = {},
) : FunSpec({
    val servers by lazy { listOf(true, false).map(start) }
    val clients by lazy { servers.map { Client(it.port) } }
    afterSpec { servers.forEach { it.stop() } }

    sameAnswers { clients }
    blame { clients[0] }
    waysIn { clients[0] }
    waysOut { clients[0] }
    more { clients[0] }
})

private val ownRequests: Map<String, Client.() -> HttpResponse<String>> = buildMap {
    val types = listOf(JSON, "application/merge-patch+json", "application/vnd.shop+json", "application/xml", null)
    for (type in types) {
        for (body in listOf("""{"name":"Ada"}""", "null", "{", "[]") + listOfNotNull("".takeIf { type == JSON })) {
            for (path in listOf("/own/filter", "/own/nullable")) put("$path $type $body") { send(path, body, type) }
        }
    }
    put("a body past our limit") { send("/own/filter", """{"name":"${"x".repeat(2 * MAX_SIZE)}"}""") }
    for (accept in listOf("*/*", JSON, "application/problem+json", "application/xml", "text/html, */*;q=0.8")) {
        for (path in listOf("/own/class", "/own/anything")) put("$path as $accept") { with("Accept", accept).get(path) }
    }
    for (path in listOf("unavailable", "gateway", "bad", "unexpected", "client", "empty-reply", "none")) {
        put("GET $path") { get("/own/$path") }
        put("POST $path") { send("/own/$path", "{}") }
    }
}

/** Less what differs between any two runs. */
private fun HttpResponse<String>.summary(): List<Any> = listOf(
    statusCode(),
    headers().map() - setOf("date", "content-length"),
    body().replace(
        Regex(""""(timestamp|requestId)":"[^"]*"|created at [^<]*|\[[0-9a-f]+-\d+]|:\d{4,5}\b|@[0-9a-f]+"""),
        "",
    ),
)

private fun FunSpec.sameAnswers(clients: () -> List<Client>) {
    test("routes that have no tree answer as they do without the adapter") {
        for ((name, request) in ownRequests) {
            val (with, without) = clients().map { it.request().summary() }
            withClue(name) { with shouldBe without }
        }
    }

    test("those answers are the application's own") {
        val client = clients()[0]
        client.send("/own/nullable", """{"name":"Ada"}""").body() shouldBe "Ada"
        client.send("/own/unavailable", "{}").statusCode() shouldBe 503
        client.send("/own/gateway", "{}").statusCode() shouldBe 502
        client.get("/own/client").statusCode() shouldBe 200
    }
}

private fun FunSpec.blame(client: () -> Client) {
    test("stored text that fails to decode is a logged 500, with no body or after the body") {
        val before = Shop.faultsLogged.get()
        client().bodiless("DELETE", "/stored").problem(500)
        client().bodiless("POST", "/stored/run").problem(500)
        client().send("/stored", "{}").problem(500)
        Shop.faultsLogged.get() shouldBe before + 3
    }

    test("a body that the handler decodes by hand still gets its 400") {
        for (body in listOf("{", "[]")) client().send("/by-hand", body, "text/plain").problem(400)
        client().send("/by-hand", BodyPublishers.ofInputStream { "{".byteInputStream() }, "text/plain").problem(400)
        client().send("/by-hand", "", "text/plain").problem(400)
    }

    test("the application's client has its own exception for a bad reply, and no limit of ours") {
        client().send("/relay/cut-off", "{}").body() shouldBe "the client's own exception"
        client().send("/relay/large", "{}").body() shouldBe "2500.10"
    }
}

private fun FunSpec.waysIn(client: () -> Client) {
    val padding = " ".repeat(MAX_SIZE)

    test("a tree in a list or a class has every digit, and the limit") {
        for ((path, text) in mapOf("/list" to """[{"n":2500.10}]""", "/holder" to """{"data":{"n":1e2}}""")) {
            client().send(path, text).json() shouldBe text
            client().send(path, padding + text).problem(413)
            client().send(path, BodyPublishers.ofInputStream { (padding + text).byteInputStream() }, JSON).problem(413)
        }
    }

    test("a tree has the limit under every JSON type and none, and another type gets a 415") {
        for (type in listOf(JSON, "application/vnd.shop+json", null)) {
            client().send("/tree", """{"n":1.0}""", type).json() shouldBe """{"n":1.0}"""
            client().send("/tree", "$padding{}", type).problem(413)
            client().send("/tree", "{", type).problem(400)
        }
        for (type in listOf("application/x-www-form-urlencoded", "application/xml", "application/yaml", "text/plain")) {
            withClue(type) { client().send("/tree", "{}", type).statusCode() shouldBe 415 }
        }
    }
}

private fun FunSpec.waysOut(client: () -> Client) {
    test("a problem is a body, with its status and media type, whatever is accepted") {
        for (accept in listOf("*/*", JSON, "application/problem+json", "text/html")) {
            withClue(accept) {
                client().with("Accept", accept).get("/problem").problem(402) shouldBe
                    Shop.problem.toJson()
            }
        }
        client().get("/problem/untyped").problem(402)
        client().get("/problem/held").json() shouldBe """{"error":${Shop.problem}}"""
    }

    test("the label and the bytes agree whatever charset is asked for, and a type that cannot be met is a 406") {
        val asking = client().with("Accept", "$JSON;charset=ISO-8859-1, */*;q=0.1").with("Accept-Charset", "ISO-8859-1")
        asking.send("/tree", """{"a":"ñ"}""").json() shouldBe """{"a":"ñ"}"""
        client().with("Accept", "image/png").send("/tree", "{}").statusCode() shouldBe 406
        client().with("Accept", "text/html, */*;q=0.8").send("/tree", "{}").json() shouldBe "{}"
    }
}
