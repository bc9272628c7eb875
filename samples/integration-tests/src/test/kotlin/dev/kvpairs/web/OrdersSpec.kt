package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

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
            for (total in listOf(
                "1e3",
                "0.00000001",
            )) {
                client.send("/orders", """{"customer":"B","total":$total}""").json(201)
            }
            Json.decode(client.get("/orders?limit=2").json()).run {
                intAt("/next") to "${at("/orders/1/total")}"
            } shouldBe
                (2 to "1000")
            client.get("/orders?after=2&limit=2").json() shouldBe
                """{"orders":[{"id":3,"customer":"B","total":0.00000001,"paid":false}]}"""
        }

        test("bad requests get problems") {
            for (path in listOf("/orders/99", "/orders/$SECRET")) client.get(path).problem(404)
            patch(99, "{}").problem(404)
            for (query in listOf(
                "?limit=0",
                "?after=$SECRET",
                "/export?count=-1",
            )) {
                client.get("/orders$query").problem(400)
            }
            val totals = listOf("\"$SECRET\"", "-1", "7e20000000", "1e-20000000", "0e20000000", "1e99999999999")
            val bodies = totals.map { """{"customer":"A","total":$it}""" } +
                listOf("", "{", "[]", """{"customer":" ","total":1}""", """{"customer":"A","total":1,"note":5}""")
            for (body in bodies) client.send("/orders", body).problem(400)
            client.send("/orders", "{}".padEnd((1 shl 20) + 1)).problem(413)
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
