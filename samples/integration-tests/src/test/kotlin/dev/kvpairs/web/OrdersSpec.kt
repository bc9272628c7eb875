package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.view.Validator
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.swagger.v3.parser.OpenAPIV3Parser

/** Runs a sample's jar in a 128 MB heap, and holds it to the routes that both have. */
abstract class OrdersContract(sample: String) :
    FunSpec({
        val client = Client(JavaProcess.freePort())
        lateinit var process: JavaProcess
        fun patch(id: Int, body: String) = client.send("/orders/$id", body, "application/merge-patch+json", "PATCH")

        beforeSpec { process = JavaProcess(sample, client.port, listOf("-jar", "../$sample/target/$sample.jar")) }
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
                {"pointer": "/customer", "detail": "must not be blank"},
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
            for (path in listOf("", "/1", "/export")) client.get("/orders$path?fields=nope").problem(400)
            client.send("/orders?fields=(", """{"customer":"C","total":1}""").problem(400)
            client.get("/orders/4").problem(404)
        }

        test("an outside parser accepts the OpenAPI document, and real responses are valid under it") {
            val text = client.get("/openapi.json").json()
            val parsed = OpenAPIV3Parser().readContents(text)
            parsed.messages.shouldBeEmpty()
            parsed.openAPI.paths.keys shouldBe setOf("/orders", "/orders/{id}", "/orders/export")
            val document = Json.decode(text)
            val responses = mapOf(
                "~1orders/post" to client.send("/orders", """{"customer":"C","total":1.50,"note":"n"}"""),
                "~1orders/get" to client.get("/orders?limit=2"),
                "~1orders~1{id}/get" to client.get("/orders/1"),
                "~1orders~1{id}/patch" to patch(1, "{}"),
                "~1orders~1export/get" to client.get("/orders/export?count=1"),
            )
            for ((operation, response) in responses) {
                val content = document.objectAt("/paths/$operation/responses/${response.statusCode()}/content")
                val validator = Validator.within(document, content[response.mediaType]!!.objectAt("/schema"))
                validator.faultsOf(response.body()).shouldBeEmpty()
                validator.faultsOf(response.body().replace("paid", "other")).shouldNotBeEmpty()
            }
            document.stringAt("/paths/~1orders/post/requestBody/content/application~1json/schema/\$ref") shouldBe
                "#/components/schemas/NewOrder"
        }

        test("Swagger UI comes from the service itself") {
            val page = client.get("/docs").let { first -> first.header("Location")?.let(client::get) ?: first }
            page.body() shouldContain "swagger-ui-bundle.js"
            page.body() shouldNotContain Regex("(src|href)=.(https?:)?//")
            client.get("/swagger-ui/swagger-ui-bundle.js").statusCode() shouldBe 200
        }

        test("a million orders are exported") {
            val response = client.stream("/orders/export?count=1000000")
            response.mediaType shouldBe "application/x-ndjson"
            response.body().use { body ->
                JsonCodec.DEFAULT.decodeSequence(body).mapToLong { it.longAt("/id") }.sum() shouldBe 500_000_500_000
            }
        }
    })

class KtorOrdersSpec : OrdersContract("ktor-orders")

class BootOrdersSpec : OrdersContract("spring-orders")
