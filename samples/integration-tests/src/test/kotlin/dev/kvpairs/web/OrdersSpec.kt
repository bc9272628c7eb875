package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.view.Validator
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.nulls.shouldNotBeNull
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.swagger.v3.parser.OpenAPIV3Parser
import java.net.http.HttpRequest
import java.net.http.HttpResponse

private const val JSON_LINES = "application/x-ndjson"

/** A client that holds each request and each response to the OpenAPI document that the service itself gives. */
private class DocumentedClient(private val client: Client) {
    val document by lazy { Json.decode(client.get("/openapi.json").json()) }

    fun get(target: String) = client.get(target).also(::check)

    fun send(target: String, body: String, type: String = JSON, method: String = "POST") =
        client.send(target, body, type, method).also { check(it, body) }

    /** What the document has against a [body], where [holder] is a request body or a response in it. */
    fun faultsOf(holder: JsonValue, type: String, body: String): List<String> {
        val content = holder.objectAt("/content")[type.substringBefore(';')].shouldNotBeNull()
        val validator = Validator.within(document, content.objectAt("/schema"))
        return (if (type == JSON_LINES) body.lines().dropLast(1) else listOf(body)).flatMap(validator::faultsOf)
    }

    fun operationOf(request: HttpRequest): JsonObject {
        val paths = document.objectAt("/paths")
        val path = paths[request.uri().path] ?: paths[request.uri().path.replaceAfterLast('/', "{id}")]
        return path.shouldNotBeNull().objectAt("/${request.method().lowercase()}")
    }

    private fun check(response: HttpResponse<String>, sent: String? = null) = withClue("$response") {
        val operation = operationOf(response.request())
        val responses = operation.objectAt("/responses")
        val isTaken = response.statusCode() < 300
        val listed = responses["${response.statusCode()}"] ?: responses["default"].takeUnless { isTaken }
        faultsOf(listed.shouldNotBeNull(), response.mediaType, response.body()).shouldBeEmpty()
        if (isTaken) checkRequest(operation, response.request(), sent)
    }

    /** The service may refuse more than its document does, but must take nothing that the document refuses. */
    private fun checkRequest(operation: JsonObject, request: HttpRequest, sent: String?) {
        if (sent != null) {
            val type = request.headers().firstValue("Content-Type").get()
            faultsOf(operation.objectAt("/requestBody"), type, sent).shouldBeEmpty()
        }
        val query = request.uri().query?.split('&').orEmpty().associate { it.split('=').run { first() to last() } }
        val parameters = operation.arrayAt("/parameters").asList().filter { it.stringAt("/in") == "query" }
        parameters.map { it.stringAt("/name") } shouldContainAll query.keys
        for (parameter in parameters) {
            val text = query[parameter.stringAt("/name")]
            if (text == null) {
                parameter.asObject()["required"] shouldNotBe Json.of(true)
            } else {
                val validator = Validator.within(document, parameter.objectAt("/schema"))
                validator.faultsOf(text.toLongOrNull() ?: Json.of(text)).shouldBeEmpty()
            }
        }
    }
}

/** Runs a sample's jar in a 128 MB heap, and holds it to the routes that both have, and to its own document. */
abstract class OrdersContract(sample: String) :
    FunSpec({
        val plain = Client(JavaProcess.freePort())
        val client = DocumentedClient(plain)
        lateinit var process: JavaProcess
        fun patch(id: Int, body: String) = client.send("/orders/$id", body, "application/merge-patch+json", "PATCH")

        beforeSpec { process = JavaProcess(sample, plain.port, listOf("-jar", "../$sample/target/$sample.jar")) }
        afterSpec { process.close() }

        test("an order is created, found and patched") {
            client.get("/orders").json() shouldBe """{"orders":[]}"""
            val created = client.send("/orders", """{"customer":"Núñez'; --","total":2500.10,"note":"gift"}""")
            val order = """{"id":1,"customer":"Núñez'; --","total":2500.10,"paid":false,"note":"gift"}"""
            created.json(201) shouldBe order
            client.get(created.headers().firstValue("Location").get()).json() shouldBe order
            patch(1, """{"id":9,"customer":"A"}""").json() shouldBe
                """{"id":1,"customer":"A","total":2500.10,"paid":false,"note":"gift"}"""
            patch(1, """{"note":null,"paid":true,"error":"late"}""").json() shouldBe
                """{"id":1,"customer":"A","total":2500.10,"paid":true,"error":"late"}"""
            patch(1, """{"paid":false,"total":null}""").problem(400).stringAt("/pointer") shouldBe "/total"
            Json.decode(client.get("/orders/1").json()).booleanAt("/paid") shouldBe true
        }

        test("orders come in pages") {
            val totals = listOf("1e3", "0.00000001")
            for (total in totals) client.send("/orders", """{"customer":"B","total":$total}""").json(201)
            val page = Json.decode(client.get("/orders?limit=2").json())
            "${page.at("/next")} ${page.at("/orders/1/total")}" shouldBe "2 1000"
            client.get("/orders?after=2&limit=2").json() shouldBe
                """{"orders":[{"id":3,"customer":"B","total":0.00000001,"paid":false}]}"""
        }

        test("bad requests get problems") {
            for (path in listOf("/orders/99", "/orders/$SECRET")) client.get(path).problem(404)
            patch(99, "{}").problem(404)
            val queries = listOf("?limit=0", "?after=$SECRET", "/export?count=-1")
            for (query in queries) client.get("/orders$query").problem(400)
            val totals = listOf("\"$SECRET\"", "-1", "7e20000000", "1e-20000000", "0e20000000", "1e99999999999")
            val bodies = totals.map { """{"customer":"A","total":$it}""" } +
                listOf("", "{", "[]", """{"customer":" ","total":1}""", """{"customer":"A","total":1,"note":5}""")
            for (body in bodies) client.send("/orders", body).problem(400)
            client.send("/orders", "{}".padEnd((1 shl 20) + 1)).problem(413)
        }

        test("all faults of an order come at once") {
            client.send("/orders", """{"customer":" ","note":5}""").problem(400).arrayAt("/errors") shouldBeJson """[
                {"pointer": "/customer", "detail": "must match the pattern \\S"},
                {"pointer": "/total", "detail": "Expected a number but found nothing"},
                {"pointer": "/note", "detail": "Expected a string but found a number"}
            ]"""
        }

        test("a JSON Patch is applied wholly or not at all") {
            fun send(vararg operations: String) = client.send(
                "/orders/2",
                "${operations.toList()}",
                "application/json-patch+json; charset=utf-8",
                "PATCH",
            )
            val copy = """{"op":"copy","from":"/customer","path":"/note"}"""
            send(copy, """{"op":"test","path":"/paid","value":true}""").problem(400).stringAt("/pointer") shouldBe
                "/1/value"
            send(copy, """{"op":"remove","path":"/total"}""").problem(400).stringAt("/pointer") shouldBe "/total"
            client.get("/orders/2?fields=note").json() shouldBe "{}"
            send(copy).json() shouldBe """{"id":2,"customer":"B","total":1000,"paid":false,"note":"B"}"""
        }

        test("each route takes fields, and a bad selection changes nothing") {
            client.get("/orders/3?fields=total,id").json() shouldBe """{"id":3,"total":0.00000001}"""
            client.get("/orders?fields=id&limit=2").json() shouldBe """{"orders":[{"id":1},{"id":2}],"next":2}"""
            client.get("/orders/export?fields=id&count=2").body() shouldBe "{\"id\":1}\n{\"id\":2}\n"
            client.send("/orders/3?fields=paid", "{}", "application/merge-patch+json", "PATCH").json() shouldBe
                """{"paid":false}"""
            for (path in listOf("", "/1", "/export")) client.get("/orders$path?fields=nope").problem(400)
            client.send("/orders?fields=(", """{"customer":"C","total":1}""").problem(400)
            client.get("/orders/4").problem(404)
        }

        test("an outside parser accepts the OpenAPI document, whose schemas refuse wrong bodies") {
            val parsed = OpenAPIV3Parser().readContents("${client.document}")
            parsed.messages.shouldBeEmpty()
            parsed.openAPI.paths.keys shouldBe setOf("/orders", "/orders/{id}", "/orders/export")
            val created = client.send("/orders", """{"customer":"C","total":1.50,"note":"n"}""")
            val others = listOf("?limit=2", "/1", "/export?count=1").map { client.get("/orders$it") } + patch(1, "{}")
            for (response in others + created) {
                val listed = client.operationOf(response.request()).objectAt("/responses/${response.statusCode()}")
                val wrong = response.body().replace(Regex("true|false"), "0")
                client.faultsOf(listed, response.mediaType, wrong).shouldNotBeEmpty()
            }
            val request = client.operationOf(created.request()).objectAt("/requestBody")
            request.stringAt("/content/application~1json/schema/\$ref") shouldBe "#/components/schemas/NewOrder"
            for (body in listOf("""{"total":1}""", """{"customer":"A","total":-1}""")) {
                client.faultsOf(request, JSON, body).shouldNotBeEmpty()
            }
        }

        test("Swagger UI comes from the service itself") {
            val page = plain.get("/docs").let { first -> first.header("Location")?.let(plain::get) ?: first }
            page.body() shouldContain "swagger-ui-bundle.js"
            page.body() shouldNotContain Regex("(src|href)=.(https?:)?//")
            plain.get("/swagger-ui/swagger-ui-bundle.js").statusCode() shouldBe 200
        }

        test("a million orders are exported") {
            val response = plain.stream("/orders/export?count=1000000")
            response.mediaType shouldBe JSON_LINES
            response.body().use { body ->
                JsonCodec.DEFAULT.decodeSequence(body).mapToLong { it.longAt("/id") }.sum() shouldBe 500_000_500_000
            }
        }
    })

class KtorOrdersSpec : OrdersContract("ktor-orders")

class BootOrdersSpec : OrdersContract("spring-orders")
