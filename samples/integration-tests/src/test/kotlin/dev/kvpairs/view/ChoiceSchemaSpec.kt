package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.ktor.openApiSchema
import dev.kvpairs.web.Client
import dev.kvpairs.web.ktor
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.shouldBe
import io.ktor.http.HttpStatusCode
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
import kotlinx.serialization.json.Json as KotlinxJson

private fun Validator.shouldJudgePayments() {
    faultsOf(paymentView.toJson(payment)).shouldBeEmpty()
    for (bad in badPayments) withClue(bad) { faultsOf(bad).shouldNotBeEmpty() }
}

/** The document of an application whose routes, `/0` and so on, answer with these [views]. */
@OptIn(ExperimentalKtorApi::class)
private fun ktorDocument(vararg views: JsonView<*>): JsonValue {
    val server = ktor(Netty) {
        routing {
            for ((index, view) in views.withIndex()) {
                get("/$index") {
                    val all = OpenApiDoc(info = OpenApiInfo("Shop", "1")) + routingRoot.descendants()
                    call.respondText(KotlinxJson.encodeToString(all))
                }.describe { responses { HttpStatusCode.OK { schema = view.openApiSchema() } } }
            }
        }
    }
    return Json.decode(Client(server.port).get("/0").body()).also { server.stop() }
}

private fun JsonValue.validatorOf(route: Int) =
    Validator.within(this, objectAt("/paths/~1$route/get/responses/200/content/application~1json/schema"))

class ChoiceSchemaSpec :
    FunSpec({
        test("a recursive oneOf takes its own bodies and no others") {
            Validator(paymentView.schema()).shouldJudgePayments()
        }

        test("a selection from the cases is valid under its schema, with the tag or without") {
            for (fields in listOf("type", "last4", "day,fallback(day,receipt)", "type,backup.type")) {
                val view = paymentView.select(fields)
                for (value in listOf(payment, payment.backup!!)) {
                    Validator(view.schema()).faultsOf(view.toJson(value)).shouldBeEmpty()
                }
            }
        }

        test("a oneOf that is not always written may be absent, but not wrong") {
            val view = jsonView<List<Payment>>("First") { include(paymentView) { it.firstOrNull() } }
            val validator = Validator(view.schema())
            for (value in listOf(emptyList(), listOf(payment))) validator.faultsOf(view.toJson(value)).shouldBeEmpty()
            validator.faultsOf("""{"type":"card"}""").shouldNotBeEmpty()
        }

        test("Ktor's own OpenAPI support lists a view and those inside it, and loses no rule") {
            val document = ktorDocument(paymentView, paymentView)
            val (theirs, ours) = listOf(document.objectAt("/components/schemas"), JsonView.components(paymentView))
            theirs.asMap().keys shouldBe ours.asMap().keys
            val kept = listOf("/Payment/discriminator", "/Card/properties/backup/description", "/Cash/properties/day")
            for (pointer in kept) theirs.at(pointer) shouldBe ours.at(pointer)!!
            document.validatorOf(1).shouldJudgePayments()
        }

        test("under Ktor, routes keep their own schemas where selections or views have one name") {
            val user = jsonView<Int>("User") { for (key in listOf("a", "b")) key to { it } }
            val namesake = jsonView<Int>("Payment") { "c" to { it } }
            val views = listOf(user.select("a"), user.select("b"), namesake)
                .mapIndexed { index, inner -> jsonView<Int>("Outer$index") { obj("u", inner) { it } } }
            val document = ktorDocument(paymentView, views[0], views[1], views[2])
            for (route in views.indices) {
                views.map { document.validatorOf(route + 1).faultsOf(it.toJson(1)).isEmpty() } shouldBe
                    views.indices.map { it == route }
            }
            document.validatorOf(0).shouldJudgePayments()
        }
    })
