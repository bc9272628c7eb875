package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.ktor.openApiSchema
import dev.kvpairs.view.Keyword.deprecated
import dev.kvpairs.view.Keyword.example
import dev.kvpairs.view.Keyword.exclusiveMaximum
import dev.kvpairs.view.Keyword.format
import dev.kvpairs.view.Keyword.items
import dev.kvpairs.view.Keyword.maxItems
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.maximum
import dev.kvpairs.view.Keyword.minItems
import dev.kvpairs.view.Keyword.minLength
import dev.kvpairs.view.Keyword.minimum
import dev.kvpairs.view.Keyword.multipleOf
import dev.kvpairs.view.Keyword.pattern
import dev.kvpairs.web.Client
import dev.kvpairs.web.ktor
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldBeIn
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import io.ktor.http.HttpStatusCode
import io.ktor.openapi.JsonSchema
import io.ktor.openapi.OpenApiDoc
import io.ktor.openapi.OpenApiInfo
import io.ktor.server.netty.Netty
import io.ktor.server.response.respondText
import io.ktor.server.routing.get
import io.ktor.server.routing.openapi.describe
import io.ktor.server.routing.openapi.plus
import io.ktor.server.routing.routing
import io.ktor.server.routing.routingRoot
import io.ktor.utils.io.ExperimentalKtorApi
import java.math.BigDecimal
import kotlinx.serialization.json.Json as KotlinxJson

private const val REF = "\$ref"

/** The document of an application whose routes, `/0` and so on, answer with these [schemas]. */
@OptIn(ExperimentalKtorApi::class)
private fun ktorDocument(schemas: List<JsonSchema>): JsonValue {
    val server = ktor(Netty) {
        routing {
            for ((index, given) in schemas.withIndex()) {
                get("/$index") {
                    val all = OpenApiDoc(info = OpenApiInfo("Shop", "1")) + routingRoot.descendants()
                    call.respondText(KotlinxJson.encodeToString(all))
                }.describe { responses { HttpStatusCode.OK { schema = given } } }
            }
        }
    }
    return Json.decode(Client(server.port).get("/0").body()).also { server.stop() }
}

private fun ktorDocument(vararg views: JsonView<*>): JsonValue = ktorDocument(views.map { it.openApiSchema() }).apply {
    for (reference in references()) reference shouldBeIn names.map { "#/components/schemas/$it" }
}

/** The components that Ktor lists for this form. */
private fun listed(form: JsonForm<*>): JsonValue =
    ktorDocument(listOf(form.openApiSchema())).objectAt("/components/schemas")

private val JsonValue.names get() = objectAt("/components/schemas").asMap().keys

private fun JsonValue.references(): List<String> = when (this) {
    is JsonArray -> flatMap { it.references() }

    is JsonObject -> asMap().values.flatMap { it.references() } +
        (listOfNotNull(at("/$REF")) + at("/discriminator/mapping")?.asObject()?.asMap()?.values.orEmpty())
            .map { it.asString() }

    else -> emptyList()
}

private fun JsonValue.validatorOf(route: Int) =
    Validator.within(this, objectAt("/paths/~1$route/get/responses/200/content/application~1json/schema"))

private fun JsonValue.shouldJudgePaymentsAt(route: Int) = with(validatorOf(route)) {
    faultsOf(paymentView.toJson(payment)).shouldBeEmpty()
    for (bad in badPayments) withClue(bad) { faultsOf(bad).shouldNotBeEmpty() }
}

/** Each route takes what its own view writes of 1, and what no other does. */
private fun shouldBeToldApart(vararg views: JsonView<Int>): JsonValue = ktorDocument(*views).apply {
    for (route in views.indices) {
        views.map { validatorOf(route).faultsOf(it.toJson(1)).isEmpty() } shouldBe views.indices.map { it == route }
    }
}

private fun leaf(name: String, key: String) = jsonView<Int>(name) { key to { it } }

private fun chain(name: String, key: String) = jsonView<Int>(name) {
    key to { it }
    obj("next", self) { n -> (n - 1).takeIf { it >= 0 } }
}

/** Ktor visits an object's `oneOf` before its members, so here it meets [inner] in another order than it is written. */
private fun twice(name: String, inner: JsonView<Int>) = jsonView<Int>(name) {
    obj("left", inner) { it }
    objects("right", inner) { listOf(it) }
    oneOf("type") { case<Int>("only", jsonView<Int>("${name}Case") { obj("third", inner) { it } }) }
}

class KtorOpenApiSpec :
    FunSpec({
        test("Ktor lists a view and those inside it, and loses no rule") {
            val document = ktorDocument(paymentView, paymentView)
            val (theirs, ours) = listOf(document.objectAt("/components/schemas"), JsonView.components(paymentView))
            // Nothing refers to a case's own view, as the case lists its members.
            theirs.asMap().keys shouldBe ours.asMap().keys - setOf("Card", "Cash")
            val kept = listOf(
                "/Payment/discriminator",
                "/Payment_card/properties/backup/description",
                "/Payment_cash/properties/day",
            )
            for (pointer in kept) theirs.at(pointer) shouldBe ours.at(pointer)!!
            document.shouldJudgePaymentsAt(1)
        }

        test("routes keep their own schemas where selections or views have one name") {
            val user = jsonView<Int>("User") { for (key in listOf("a", "b")) key to { it } }
            val namesake = jsonView<Int>("Payment") { "c" to { it } }
            val views = listOf(user.select("a"), user.select("b"), namesake)
                .mapIndexed { index, inner -> jsonView<Int>("Outer$index") { obj("u", inner) { it } } }
            val document = ktorDocument(paymentView, views[0], views[1], views[2])
            for (route in views.indices) {
                views.map { document.validatorOf(route + 1).faultsOf(it.toJson(1)).isEmpty() } shouldBe
                    views.indices.map { it == route }
            }
            document.shouldJudgePaymentsAt(0)
        }

        test("names that differ only before a dot, or by one, are different components") {
            val views = listOf("v1.Node", "v2.Node", "Shop.Node", "Node", "node.").mapIndexed { i, name ->
                chain(name, "k$i")
            }
            shouldBeToldApart(*views.toTypedArray()).names shouldBe
                setOf("v1_Node", "v2_Node", "Shop_Node", "Node", "node_")
        }

        test("a view with a dot may hold those whose names are like its own") {
            val view = jsonView<Int>("Shop.Order") {
                obj("a", leaf("Order", "a")) { it }
                obj("b", chain("Shop_Order", "b")) { it }
                obj("c", twice("shop.Order", chain("x.Order", "c"))) { it }
            }
            shouldBeToldApart(view, leaf("Other", "d"))
        }

        test("views that are nested forty levels deep, each twice, are listed once each") {
            val levels = (1..40).runningFold(leaf("Level0", "n")) { inner, level ->
                jsonView<Int>("Level$level") { for (key in listOf("a", "b")) obj(key, inner) { it } }
            }
            ktorDocument(levels[20], levels[40], levels[30]).names shouldBe levels.map { "$it" }.toSet()
        }

        test("a view that is used several times keeps its schema where it is the second of its name") {
            shouldBeToldApart(
                twice("A", leaf("User", "a")),
                twice("B", leaf("User", "b")),
                twice("C", leaf("User", "c")),
            )
        }

        test("keywords are carried over, and data that looks like a keyword stays data") {
            val data = Json.decode("""{"$REF":"#/components/schemas/Gone","title":"T","items":1,"minimum":"x"}""")
            val form = jsonForm<Unit>("Root") {
                get<String>(REF).with(minLength(1), maxLength(2), pattern("^a"), deprecated(), format("a"))
                get<BigDecimal?>("title").with(minimum(0.1), exclusiveMaximum(5), multipleOf(0.01))
                get<Set<String>>("items").with(minItems(1), maxItems(2), items(minLength(1)))
                get<JsonValue>("minimum").with(example(data), example(1), example("a")).orElse(data)
                get<String>("discriminator").orElse("")
                rejectUnknown()
                make { }
            }
            listed(form).objectAt("/Root") shouldBe form.schema().toBuilder().remove("\$schema").build()
        }

        test("keywords beside a reference are kept, and those that Ktor cannot hold never make a schema stricter") {
            val form = jsonForm<Unit>("Root") {
                obj("inner", jsonForm<Unit>("Inner") { make { } }).with(deprecated())
                get<Map<Int, String>>("map")
                get<BigDecimal>("big")
                    .with(minimum(9007199254740995), maximum(9007199254740997), multipleOf(9007199254740993))
                get<BigDecimal>("huge").with(maximum(BigDecimal("1e400")))
                make { }
            }
            listed(form).objectAt("/Root/properties") shouldBeJson """{
                "inner": {"allOf": [{"$REF": "#/components/schemas/Inner"}], "deprecated": true},
                "map": {"type": "object", "additionalProperties": {"type": "string"}},
                "big": {"type": "number", "minimum": 9.007199254740994E15, "maximum": 9.007199254740998E15},
                "huge": {"type": "number"}
            }"""
        }
    })
