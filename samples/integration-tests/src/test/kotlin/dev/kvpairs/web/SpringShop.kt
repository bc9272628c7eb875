package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.view.payment
import dev.kvpairs.view.paymentView
import io.swagger.v3.oas.annotations.media.Content
import io.swagger.v3.oas.annotations.media.Schema
import io.swagger.v3.oas.annotations.responses.ApiResponse
import org.springframework.boot.SpringApplication
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.context.annotation.Bean
import org.springframework.http.HttpStatus
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.DeleteMapping
import org.springframework.web.bind.annotation.ExceptionHandler
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestHeader
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RestController
import org.springframework.web.bind.annotation.RestControllerAdvice
import org.springframework.web.server.ResponseStatusException
import java.io.ByteArrayOutputStream
import java.io.OutputStream
import java.io.PrintStream
import kotlin.reflect.KClass

/** All that Spring has logged. */
val springLog = ByteArrayOutputStream()

private val console = System.out

fun boot(sources: List<KClass<*>>, vararg properties: String): Server {
    System.setOut(
        object : PrintStream(OutputStream.nullOutputStream()) {
            override fun write(bytes: ByteArray, offset: Int, length: Int) {
                Shop.noteLog(String(bytes, offset, length))
                springLog.write(bytes, offset, length)
                console.write(bytes, offset, length)
            }
        },
    )
    val all = listOf("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate") + properties

    @Suppress("SpreadOperator")
    val context = SpringApplication(*sources.map { it.java }.toTypedArray()).run(*all.map { "--$it" }.toTypedArray())
    return Server(context.environment.getRequiredProperty("local.server.port").toInt(), context::close)
}

/** The shop on one stack, whose own [parts] have its HTTP client. */
fun springShop(hasAdapter: Boolean, vararg parts: KClass<*>): Server = boot(
    listOf(OwnController::class, TreeController::class, ShopAdvice::class, PaymentController::class) + parts,
    "kvpairs.max-size=$MAX_SIZE",
    "spring.autoconfigure.exclude=${if (hasAdapter) "" else "dev.kvpairs.spring.KvpairsAutoConfiguration"}",
)

@RestController
@RequestMapping("/own")
class OwnController {
    @PostMapping("/filter")
    fun filter(@RequestBody filter: Filter) = filter

    @PostMapping("/nullable")
    fun nullable(@RequestBody(required = false) filter: Filter?) = filter?.name ?: "none"

    @GetMapping("/class")
    fun plain() = Filter("Ada")

    @GetMapping("/anything")
    fun anything(): Any = mapOf("a" to 1)

    @RequestMapping("/unavailable")
    fun unavailable(): String = throw Unavailable(Shop.cause)

    @RequestMapping("/gateway")
    fun gateway(): String = throw ResponseStatusException(HttpStatus.BAD_GATEWAY, "Upstream", Shop.cause)

    @RequestMapping("/bad")
    fun bad(): String = throw ResponseStatusException(HttpStatus.BAD_REQUEST, "Ours", Shop.cause)

    @RequestMapping("/unexpected")
    fun unexpected(): String = throw IllegalStateException("Unexpected", Shop.cause)

    @PostMapping("/headers")
    fun headers(@RequestHeader("Accept") accept: String?, @RequestHeader("Content-Type") type: String) = "$accept $type"

    @GetMapping("/cut-off", produces = [JSON])
    fun cutOff() = Shop.CUT_OFF

    @GetMapping("/large", produces = [JSON])
    fun large() = Shop.large
}

/** It serves one controller alone, which Spring must be told again when it looks for a second handler. */
@RestControllerAdvice(assignableTypes = [OwnController::class])
class ShopAdvice {
    @ExceptionHandler
    fun unavailable(error: Unavailable) = ResponseEntity.status(503).body(Filter("${error.message}"))
}

@EnableAutoConfiguration
@RestController
class TreeController {
    @DeleteMapping("/stored")
    fun delete() = Shop.stored()

    @PostMapping("/stored/run")
    fun run() = Shop.stored()

    @PostMapping("/stored")
    fun patch(@RequestBody body: JsonObject): JsonValue = body.mergePatch(Shop.stored())

    @PostMapping("/by-hand")
    fun byHand(@RequestBody(required = false) body: String?): JsonObject = Json.decode(body.orEmpty()).asObject()

    @PostMapping("/list")
    fun list(@RequestBody body: List<JsonObject>) = body

    @PostMapping("/holder")
    fun holder(@RequestBody body: Holder) = body

    @PostMapping("/tree")
    fun tree(@RequestBody body: JsonObject) = body

    @GetMapping("/array")
    fun array(): JsonArray = Json.decode("[1.50]").asArray()

    @GetMapping("/problem")
    fun problem() = Shop.problem

    @GetMapping("/problem/untyped")
    fun untyped(): ResponseEntity<*> = ResponseEntity.ok(Shop.problem)

    @GetMapping("/problem/held")
    fun held() = mapOf("error" to Shop.problem)
}

@RestController
class PaymentController {
    @Bean
    fun view() = paymentView

    @GetMapping("/payment")
    @ApiResponse(responseCode = "200", content = [Content(mediaType = JSON, schema = Schema(ref = "Payment"))])
    fun find() = paymentView.toJson(payment)
}

class ClashingView {
    @Bean
    fun clash() = jsonView<Filter>("Filter") { "other" to { it.name } }
}

@RestControllerAdvice
class OwnJsonAdvice {
    @ExceptionHandler
    fun answer(error: JsonException) = ResponseEntity.status(422).body("Mend it: ${error.path()}")
}

class TwoCodecs {
    @Bean
    fun files(): JsonCodec = JsonCodec.RFC_8785

    @Bean
    fun bodies(): JsonCodec = Handlers.codec
}

class PrettyCodec {
    @Bean
    fun codec(): JsonCodec = JsonCodec.builder().pretty(true).build()
}
