package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe

class ProblemSpec :
    FunSpec({
        fun problemOf(block: () -> Any) = Problem.from(shouldThrow<JsonException>(block))

        test("standard members come first, and absent ones are left out") {
            val problem = Problem.builder().extension("retry", 3).instance("/i").detail("d").status(429).title("t")
                .type("/slow").extension("none", null).build()
            Json.encode(problem) shouldBe
                """{"type":"/slow","title":"t","status":429,"detail":"d","instance":"/i","retry":3}"""
            problem.status() shouldBe 429
            Problem.builder().title("t").title(null).build().run { "$this ${status()}" } shouldBe "{} 500"
            setOf(Problem.builder().build(), Problem.builder().build(), problem).size shouldBe 2
            problem shouldNotBe Problem.builder().build()
            for (status in listOf(100, 599)) Problem.builder().status(status).build().status() shouldBe status
            shouldThrow<IllegalArgumentException> { Problem.builder().extension("status", "x") }
            for (status in listOf(99, 600)) shouldThrow<IllegalArgumentException> { Problem.builder().status(status) }
        }

        test("a fault in reading is the client's, with its pointer and none of the data") {
            problemOf { json("""{"n":"s3cret"}""").intAt("/n") }.toString() shouldBe
                """{"title":"Bad Request","status":400,"detail":"Expected a number but found a string at /n",""" +
                """"pointer":"/n"}"""
            problemOf { json("[s3cret,]") }.status() shouldBe 400
            problemOf { json("[".repeat(600)) }.status() shouldBe 400
            problemOf { JsonCodec.builder().maxSize(1).build().decode("[]") }.status() shouldBe 413
        }

        test("a fault in building is the server's, whatever its class") {
            problemOf { Json.of(mapOf("t" to Thread())) }.toString() shouldBe
                """{"title":"Internal Server Error","status":500,"pointer":"/t"}"""
            problemOf { Json.encode(nestedArrays(600)) }.status() shouldBe 500
            problemOf { Json.of(ToJson { json("{") }) }.status() shouldBe 500
            problemOf { JsonCodec.RFC_8785.encode(json("1e999")) }.status() shouldBe 500
        }

        test("a request without a body cannot be at fault") {
            val error = shouldThrow<JsonException> { json("{") }
            listOf("GET", "HEAD", "POST").map { Problem.from(error, it).status() } shouldBe listOf(500, 500, 400)
        }
    })
