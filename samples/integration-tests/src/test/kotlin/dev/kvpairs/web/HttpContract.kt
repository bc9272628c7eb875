package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.kotest.shouldBeJson
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.io.IOException
import java.net.http.HttpRequest.BodyPublishers

/** A server on a loopback [port], with the routes of [Handlers] and POST /echo, which takes an object. */
class Server(val port: Int, val stop: () -> Unit)

/** What a client sees of every framework. [more] adds the tests of one. */
abstract class HttpContract(start: () -> Server, more: FunSpec.(client: () -> Client) -> Unit = {}) :
    FunSpec({
        val server by lazy(start)
        val client by lazy { Client(server.port) }
        afterSpec { server.stop() }

        bodies { client }
        badInput { client }
        serverFaults { client }
        more { client }
    })

private fun FunSpec.bodies(client: () -> Client) {
    test("a tree is sent as its members, with every digit") {
        val text = """{"price":2500.00,"id":9007199254740993,"name":"ñ😀","phone":null}"""
        client().send("/echo", text).json() shouldBe text
    }

    test("any JSON type is accepted, and a declared charset is followed") {
        for (type in listOf("application/merge-patch+json", "application/vnd.shop.v2+json; charset=utf-8")) {
            client().send("/echo", """{"a":"ñ"}""", type).json() shouldBe """{"a":"ñ"}"""
        }
        for (charset in listOf(Charsets.ISO_8859_1, Charsets.UTF_16)) {
            client().send("/echo", BodyPublishers.ofString("""{"a":"ñ"}""", charset), "$JSON; charset=$charset")
                .json() shouldBe """{"a":"ñ"}"""
        }
    }

    test("rows are streamed as JSON Lines") {
        val response = client().get("/rows/2")
        response.mediaType to response.body() shouldBe ("application/x-ndjson" to "{\"id\":1}\n{\"id\":2}\n")
        client().stream("/rows/100000").body().bufferedReader().useLines { it.count() } shouldBe 100_000
    }
}

private fun FunSpec.badInput(client: () -> Client) {
    test("a malformed, empty or too deep body gets a 400") {
        client().send("/echo", """{"k":$SECRET}""").problem(400).stringAt("/detail") shouldContain "line 1, column 6"
        for (body in listOf("", " ", "{\"a\":\"$SECRET", "[".repeat(600))) client().send("/echo", body).problem(400)
        client().send("/echo", BodyPublishers.ofString("{\"a\":\"ñ\"}", Charsets.ISO_8859_1), JSON).problem(400)
    }

    test("a body of the wrong shape gets a 400 with its pointer") {
        client().send("/flag", """{"token":"$SECRET","rows":[{},{"on":7}]}""").problem(400).at("/pointer") shouldBe
            Json.of("/rows/1/on")
        client().send("/echo", """["$SECRET"]""").problem(400)
    }

    test("every fault of a read is in one 400") {
        client().send(
            "/flag",
            """{"all":1,"rows":[{},{"on":"$SECRET"}]}""",
        ).problem(400).arrayAt("/errors") shouldBeJson
            """[
            {"pointer": "/rows/0/on", "detail": "Expected a boolean but found nothing"},
            {"pointer": "/rows/1/on", "detail": "Expected a boolean but found a string"}
        ]"""
    }

    test("a bad selection of fields gets a 400, on a GET too") {
        client().get("/fault/fields-last4").json() shouldBe """{"last4":"4242"}"""
        client().get("/fault/fields-backup(nope)").problem(400).stringAt("/pointer") shouldBe "/backup/nope"
        client().get("/fault/fields-backup($SECRET").problem(400)
    }

    test("an oversized body gets a 413, with or without a length") {
        fun body(size: Int) = "{}".padEnd(size)
        client().send("/echo", body(MAX_SIZE)).json() shouldBe "{}"
        client().send("/echo", body(MAX_SIZE + 1)).problem(413)
        client().send("/echo", BodyPublishers.ofInputStream { body(2 * MAX_SIZE).byteInputStream() }, JSON).problem(413)
    }
}

private fun FunSpec.serverFaults(client: () -> Client) {
    test("a fault in the last member is a clean 500") {
        for (kind in listOf("build", "read", "encode")) client().get("/fault/$kind").problem(500)
    }

    test("a stream that fails half-way is a broken transfer") {
        for (count in listOf(-20_000, -20_001)) shouldThrow<IOException> { client().get("/rows/$count").statusCode() }
    }
}
