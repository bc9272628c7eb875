package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.manual.Programs
import dev.kvpairs.manual.examples
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import jakarta.servlet.http.HttpServletResponse
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.ControllerAdvice
import org.springframework.web.bind.annotation.ExceptionHandler
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PathVariable
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RestController
import reactor.core.publisher.Flux

@EnableAutoConfiguration
@RestController
class Routes {
    @PostMapping("/echo")
    fun echo(@RequestBody body: JsonObject): JsonObject = body

    @PostMapping("/flag")
    fun flag(@RequestBody body: JsonValue): JsonValue = Handlers.flag(body)

    @GetMapping("/fault/{kind}")
    fun fault(@PathVariable("kind") kind: String): JsonValue = Handlers.fault(kind)

    @PostMapping("/optional")
    fun optional(@RequestBody(required = false) body: JsonValue?): JsonValue = Json.of(body == null)

    @GetMapping("/plain")
    fun plain(): ResponseEntity<*> = ResponseEntity.ok(listOf(Json.decode("[1.50]"), Plain("x", Json.decode("{}"))))
}

/** An application's own handler, which must not take what is meant for ours. */
@ControllerAdvice
class OwnAdvice {
    @ExceptionHandler(RuntimeException::class)
    fun any(error: RuntimeException): Unit = throw error
}

@RestController
class MvcRoutes {
    @GetMapping("/rows/{count}")
    fun rows(@PathVariable("count") count: Int, response: HttpServletResponse) {
        response.contentType = "application/x-ndjson"
        Handlers.codec.encodeLines(Handlers.rows(count).iterator(), response.outputStream)
    }
}

@RestController
class WebFluxRoutes {
    @GetMapping("/rows/{count}", produces = ["application/x-ndjson"])
    fun rows(@PathVariable("count") count: Int): Flux<JsonValue> = Flux.fromIterable(Handlers.rows(count).asIterable())

    @PostMapping("/elements")
    fun elements(@RequestBody(required = false) elements: Flux<JsonObject>): Flux<JsonObject> = elements
}

private fun spring(routes: Class<*>): Server =
    boot(listOf(Routes::class, OwnAdvice::class, routes.kotlin), "kvpairs.max-size=$MAX_SIZE")

private fun FunSpec.bothStacks(client: () -> Client) {
    test("other types go to Jackson, which writes the trees inside them as JSON") {
        client().get("/plain").json() shouldBe """[[1.50],{"name":"x","tree":{}}]"""
    }

    for (example in examples.filter { it.needsSpring }) {
        test("the example in $example serves") { Programs(listOf(example), tempdir()).checkServer(example) }
    }
    test("an optional body may be empty, and a body with no type is JSON") {
        client().send("/optional", "").json() shouldBe "true"
        client().send("/echo", "{}", null).json() shouldBe "{}"
        client().send("/echo", "", null).problem(400)
    }
}

class SpringMvcSpec : HttpContract({ spring(MvcRoutes::class.java) }, { bothStacks(it) })

class SpringWebFluxSpec :
    HttpContract({ spring(WebFluxRoutes::class.java) }, { client ->
        bothStacks(client)

        test("a Flux is the elements of an array, both ways") {
            for (text in listOf("[]", """[{"a":1.0},{}]""")) client().send("/elements", text).json() shouldBe text
            client().send("/elements", "[1]").problem(400)
        }
    })
