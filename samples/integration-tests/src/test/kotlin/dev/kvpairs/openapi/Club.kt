package dev.kvpairs.openapi

import com.fasterxml.jackson.annotation.JsonSubTypes
import com.fasterxml.jackson.annotation.JsonTypeInfo
import com.fasterxml.jackson.annotation.JsonUnwrapped
import dev.kvpairs.Json
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.view.JsonBody
import dev.kvpairs.view.Keyword.deprecated
import dev.kvpairs.view.Keyword.example
import dev.kvpairs.view.Keyword.exclusiveMaximum
import dev.kvpairs.view.Keyword.exclusiveMinimum
import dev.kvpairs.view.Keyword.items
import dev.kvpairs.view.Keyword.maxItems
import dev.kvpairs.view.Keyword.minLength
import dev.kvpairs.view.Keyword.multipleOf
import dev.kvpairs.view.Keyword.pattern
import dev.kvpairs.view.Payment
import dev.kvpairs.view.paymentView
import io.swagger.v3.oas.annotations.media.Content
import io.swagger.v3.oas.annotations.media.Schema
import io.swagger.v3.oas.annotations.responses.ApiResponse
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.context.annotation.Bean
import org.springframework.http.HttpStatus
import org.springframework.http.ProblemDetail
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.ExceptionHandler
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RequestParam
import org.springframework.web.bind.annotation.ResponseStatus
import org.springframework.web.bind.annotation.RestController
import reactor.core.publisher.Flux
import reactor.core.publisher.Mono
import java.math.BigDecimal
import java.time.DayOfWeek
import java.util.Optional
import java.util.concurrent.CompletableFuture

class Vault(val password: String)

/** It has a view and a form. */
open class Member(val name: String, val password: String, val vault: Vault? = null)

class Chair(val gavel: String) : Member("chair", "")

/** It has just a view. */
class Guest(val name: String, val password: String, val host: Member, val friends: List<Guest>)

/** It has just a form. */
class Application(val text: String, val sponsor: Member)

class Box<T>(val content: T, val more: List<Box<T>>)

class Table(
    @field:Schema(description = "Who pays") val head: Member,
    val deputy: Member?,
    val seats: Map<String, List<Member>>,
    val room: Room,
)

class Badge(
    @get:JsonUnwrapped val holder: Member,
    @get:JsonUnwrapped(prefix = "by_", suffix = "_") val issuer: Member?,
    val number: Int,
)

class Room(val floor: Int)

@JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
@JsonSubTypes(JsonSubTypes.Type(Key::class))
abstract class Token(val password: String)

class Key(val door: String) : Token("")

class Fee

val memberView = jsonView<Member>("Member") { "name" to { it.name } }

private val keyView = jsonView<Key>("Key") { "door" to { it.door } }

private val memberForm = jsonForm<Member>("NewMember") {
    val name = get<String>("name")
    val word = get<String>("word")
    make { Member(name(), word()) }
}

private val applicationForm = jsonForm<Application>("Application") {
    val sponsor = get<Member>("sponsor")
    make { Application("", sponsor()) }
}

/** It has the keywords that swagger's own parser loses or changes. */
private val feeForm = jsonForm<Fee>("Fee") {
    get<BigDecimal>("amount")
        .with(exclusiveMinimum(BigDecimal("0.10")), exclusiveMaximum(BigDecimal("12345678901234567890.123456789")))
        .with(multipleOf(BigDecimal("0.000000000000000000001")), example(BigDecimal("2.50")))
        .orElse(BigDecimal("1.100000000000000000010"))
    get<String>("code").with(minLength(1), pattern("^\\d+$"), example("12"), deprecated()).orElse("007")
    get<Long>("big").orElse(Long.MAX_VALUE)
    get<Set<String>>("tags").with(maxItems(2), items(minLength(1))).orElse(emptySet())
    get<Map<Int, String?>>("notes").with(example(Json.decode("""{"1":null}""")))
    get<Map<DayOfWeek, Boolean>>("days")
    get<DayOfWeek?>("day")
    get<ByteArray>("receipt").orElse(byteArrayOf(1))
    obj("payer", memberForm).describedAs("Beside a reference")
    rejectUnknown()
    make { Fee() }
}

val clubMapping: Mapping = Mapping.builder()
    .bind(Member::class.java, memberView)
    .bind(Member::class.java, memberForm)
    .bind(Guest::class.java, jsonView<Guest>("Guest") { "host" to { it.host } })
    .bind(Application::class.java, applicationForm)
    .bind(Key::class.java, keyView)
    .bind(Fee::class.java, feeForm)
    .bind(Payment::class.java, paymentView)
    .build()

private val member = Member("Ada", "")

@EnableAutoConfiguration
@RestController
@RequestMapping("/out")
class Results {
    /** A view may be both a bean and bound. */
    @Bean
    fun keyViewBean() = keyView

    @GetMapping("/bare")
    fun bare() = member

    @GetMapping("/subclass")
    fun subclass() = Chair("oak")

    @GetMapping("/entity")
    fun entity() = ResponseEntity.ok(member)

    @GetMapping("/optional")
    fun optional() = Optional.of(member)

    @GetMapping("/future")
    fun future(): CompletableFuture<Member> = CompletableFuture.completedFuture(member)

    @GetMapping("/body")
    fun body() = ResponseEntity.ok(memberView.body(member))

    @GetMapping("/annotated")
    @ApiResponse(responseCode = "200", content = [Content(schema = Schema(implementation = Member::class))])
    fun annotated(): Any = member

    @GetMapping("/list")
    fun list() = listOf(member)

    @GetMapping("/array")
    fun array() = arrayOf(member)

    @GetMapping("/bodies")
    fun bodies(): JsonBody<List<Member>> = memberView.listBody(listOf(member))

    @GetMapping("/map")
    fun map() = mapOf("a" to listOf(member))

    @GetMapping("/box")
    fun box() = Box(member, emptyList())

    @GetMapping("/token")
    fun token(): Token = Key("front")

    @GetMapping("/unbound")
    fun unbound() = jsonView<Vault>("Safe") {}.body(Vault(""))

    @GetMapping("/problem")
    fun problem(): Problem = Problem.builder().status(409).build()

    @ExceptionHandler
    @ResponseStatus(HttpStatus.CONFLICT)
    fun conflict(error: IllegalStateException) = Member("$error", "")

    @ExceptionHandler
    @ResponseStatus(HttpStatus.GONE)
    fun gone(error: NoSuchElementException): Problem = Problem.builder().detail("$error").build()
}

@RestController
class ReactiveResults {
    @PostMapping("/reactive/mono")
    fun mono(@RequestBody body: Mono<Member>) = body

    @PostMapping("/reactive/flux")
    fun flux(@RequestBody body: Flux<Member>) = body
}

@RestController
@RequestMapping("/both")
class Exchanges {
    @PostMapping("/member")
    fun member(@RequestBody body: Member) = body

    @PostMapping("/members")
    fun members(@RequestBody body: List<Member>) = body

    @PostMapping("/table")
    fun table(@RequestBody body: Table) = body

    @PostMapping("/badge")
    fun badge(@RequestBody body: Badge) = body

    @PostMapping("/room")
    fun room(@RequestBody body: Room) = body

    @PostMapping("/guest")
    fun guest(@RequestBody body: Guest) = body

    @PostMapping("/application")
    fun application(@RequestBody body: Application) = body

    @PostMapping("/fee")
    fun fee(@RequestBody body: Fee): Payment = Payment.Card("$body", null)

    @PostMapping("/own")
    @ApiResponse(responseCode = "200")
    @ApiResponse(
        responseCode = "400",
        content = [Content(mediaType = Problem.MEDIA_TYPE, schema = Schema(implementation = ProblemDetail::class))],
    )
    fun own(@RequestBody body: Member) = body

    @GetMapping("/query")
    fun query(@RequestParam("like") like: Member) = like
}

@RestController
class Namesakes {
    class Member(val number: Int)

    class Problem(val riddle: String)

    @GetMapping("/clash/member")
    fun member() = Box(Member(1), emptyList())

    @PostMapping("/clash/bound", "/riddle/bound")
    fun bound(@RequestBody body: dev.kvpairs.openapi.Member) = body

    @GetMapping("/riddle/problem")
    fun problem() = Problem("")
}
