package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonBoolean
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.manual.compile
import dev.kvpairs.manual.program
import dev.kvpairs.manual.testClassPath
import dev.kvpairs.view.paymentView
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldNotContain
import io.swagger.v3.oas.annotations.media.ArraySchema
import io.swagger.v3.oas.annotations.media.Content
import io.swagger.v3.oas.annotations.media.Schema
import io.swagger.v3.oas.annotations.responses.ApiResponse
import org.springframework.boot.autoconfigure.EnableAutoConfiguration
import org.springframework.context.annotation.Bean
import org.springframework.http.ResponseEntity
import org.springframework.web.bind.annotation.GetMapping
import org.springframework.web.bind.annotation.PostMapping
import org.springframework.web.bind.annotation.RequestBody
import org.springframework.web.bind.annotation.RequestMapping
import org.springframework.web.bind.annotation.RestController
import reactor.core.publisher.Flux
import reactor.core.publisher.Mono
import java.net.URLClassLoader
import java.util.Optional
import java.util.concurrent.CompletableFuture
import kotlin.reflect.KClass

private fun named(name: String) = jsonView<Filter>(name) { "name" to { it.name } }

class Envelope(@field:Schema(ref = "Label") val label: JsonObject)

@EnableAutoConfiguration
@RestController
class Departments {
    @Bean
    fun paymentView() = paymentView

    @Bean
    fun staffView() = jsonView<Filter>("Staff") { objects("salaries", named("Salary")) { listOf(it) } }

    @Bean
    fun labelView() = named("Label")

    @Bean
    fun spareView() = named("Spare")

    @GetMapping("/public/payment")
    @ApiResponse(responseCode = "200", content = [Content(schema = Schema(ref = "Payment"))])
    fun payment() = Json.of(null)

    @GetMapping("/internal/staff")
    @ApiResponse(responseCode = "200", content = [Content(array = ArraySchema(schema = Schema(ref = "Staff")))])
    fun staff() = Json.of(null)

    @PostMapping("/mail")
    fun mail(@RequestBody envelope: Envelope) = envelope.label
}

class Kinds(
    val any: JsonValue,
    val list: List<JsonValue>,
    val map: Map<String, JsonValue>,
    val optional: Optional<JsonValue>,
    @field:Schema(description = "Whatever was sent") val described: JsonValue,
)

class Scalars(val string: JsonString, val number: JsonNumber, val boolean: JsonBoolean, val nothing: JsonNull)

class Containers(val obj: JsonObject, val array: JsonArray, val problem: Problem, val scalars: Scalars)

@RestController
@RequestMapping("/any", produces = [JSON])
class AnyController {
    @PostMapping("/bare")
    fun bare(@RequestBody body: JsonValue) = body

    @PostMapping("/entity")
    fun entity(@RequestBody body: Optional<JsonValue>) = ResponseEntity.of(body)

    @PostMapping("/future")
    fun future(@RequestBody body: JsonValue): CompletableFuture<JsonValue> = CompletableFuture.completedFuture(body)

    @PostMapping("/list")
    fun list(@RequestBody body: List<JsonValue>) = body

    @PostMapping("/array")
    fun array(@RequestBody body: JsonArray) = body

    @PostMapping("/map")
    fun map(@RequestBody body: Map<String, JsonValue>) = body

    @PostMapping("/classes")
    fun classes(@RequestBody body: Kinds) = body

    @PostMapping("/containers")
    fun containers(@RequestBody body: Containers) = body
}

@RestController
@RequestMapping("/any", produces = [JSON])
class ReactiveAnyController {
    @PostMapping("/mono")
    fun mono(@RequestBody body: Mono<JsonValue>) = body

    @PostMapping("/flux")
    fun flux(@RequestBody body: Flux<JsonValue>) = body
}

private const val ARRAY = """{"type":"array","items":{}}"""
private const val MAP = """{"type":"object","additionalProperties":{}}"""
private const val OBJECT = """{"type":"object","additionalProperties":true}"""

/** The handlers in [more] are those of one stack alone, and [moreSchemas] has what each of them takes and gives. */
abstract class SpringdocContract(more: List<KClass<*>>, moreSchemas: Map<String, String>) :
    FunSpec({
        val folder = tempdir()

        // springdoc is on the class path only when the specs run, so the groups are compiled here.
        val groups by lazy {
            compile(listOf(program("Groups.java.txt").copyTo(folder.resolve("Groups.java"))), testClassPath, folder)
            URLClassLoader(arrayOf(folder.toURI().toURL()), Departments::class.java.classLoader).loadClass("Groups")
        }

        fun start(version: String) = boot(
            listOf(Departments::class, AnyController::class, groups.kotlin) + more,
            "springdoc.api-docs.version=$version",
            "springdoc.group-configs[0].group=mail",
            "springdoc.group-configs[0].paths-to-match=/mail",
            "springdoc.group-configs[1].group=any",
            "springdoc.group-configs[1].paths-to-match=/any/**",
        )
        val servers = listOf("openapi_3_1", "openapi_3_0").associateWith { lazy { start(it) } }
        afterSpec { servers.values.filter { it.isInitialized() }.forEach { it.value.stop() } }

        fun document(group: String, version: String = "openapi_3_1") =
            Json.decode(Client(servers.getValue(version).value.port).get("/v3/api-docs$group").json())

        fun schemasIn(group: String) = document(group).objectAt("/components/schemas").asMap().keys

        test("a group lists the views that it uses, at any depth, and no others") {
            schemasIn("/public") shouldBe setOf("Payment", "Payment_card", "Payment_cash")
            schemasIn("/internal") shouldBe setOf("Staff", "Salary")
            schemasIn("/mail") shouldBe setOf("Envelope", "Label")
            schemasIn("/any") shouldBe setOf("Kinds", "Scalars", "Containers")
        }

        test("a group's customizer sees every view, and keeps those that it refers to") {
            schemasIn("/customized") shouldBe setOf("Own", "Salary", "Spare")
        }

        test("the whole document lists a view that nothing uses") {
            document("").stringAt("/components/schemas/Spare/type") shouldBe "object"
        }

        test("a property of any JSON keeps its description, and a JsonNull is null") {
            val schemas = document("/any").objectAt("/components/schemas")
            schemas.objectAt("/Kinds/properties/described") shouldBeJson """{"description":"Whatever was sent"}"""
            schemas.objectAt("/Scalars/properties/nothing") shouldBeJson """{"type":"null"}"""
            document("/any", "openapi_3_0").objectAt("/components/schemas/Scalars/properties/nothing") shouldBeJson
                """{"nullable":true,"enum":[null]}"""
        }

        for (version in servers.keys) {
            test("a JsonValue is any JSON in a request and a response, however it is wrapped, under $version") {
                val expected = listOf("bare", "entity", "future").associateWith { "{}" } +
                    listOf("list", "array").associateWith { ARRAY } + ("map" to MAP) + moreSchemas
                for (document in listOf(document("", version), document("/any", version))) {
                    "$document" shouldNotContain "Any JSON value"
                    for ((path, schema) in expected) {
                        val operation = document.objectAt("/paths/~1any~1$path/post")
                        val found = listOf("requestBody", "responses/200")
                            .map { "${operation.at("/$it/content/application~1json/schema")}" }
                        (path to found) shouldBe (path to listOf(schema, schema))
                    }
                }
            }

            test("a property that is a tree has the schema of its kind, under $version") {
                val schemas = document("/any", version).objectAt("/components/schemas")
                val kinds = schemas.objectAt("/Kinds/properties").toBuilder().remove("described").build()
                kinds shouldBeJson """{"any":{},"list":$ARRAY,"map":$MAP,"optional":{}}"""
                schemas.objectAt("/Containers/properties").toBuilder().remove("scalars").build() shouldBeJson
                    """{"obj":$OBJECT,"array":$ARRAY,"problem":$OBJECT}"""
                for (kind in listOf("string", "number", "boolean")) {
                    schemas.objectAt("/Scalars/properties/$kind") shouldBeJson """{"type":"$kind"}"""
                }
            }
        }
    })

class SpringMvcDocumentSpec : SpringdocContract(emptyList(), emptyMap())

class SpringWebFluxDocumentSpec :
    SpringdocContract(listOf(ReactiveAnyController::class), mapOf("mono" to "{}", "flux" to ARRAY))
