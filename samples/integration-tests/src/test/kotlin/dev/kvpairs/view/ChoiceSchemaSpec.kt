package dev.kvpairs.view

import dev.kvpairs.Json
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

@OptIn(ExperimentalKtorApi::class)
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
            val server = ktor(Netty) {
                routing {
                    for (path in listOf("/a", "/b")) {
                        get(path) {
                            val all = OpenApiDoc(info = OpenApiInfo("Shop", "1")) + routingRoot.descendants()
                            call.respondText(KotlinxJson.encodeToString(all))
                        }.describe { responses { HttpStatusCode.OK { schema = paymentView.openApiSchema() } } }
                    }
                }
            }
            val document = Json.decode(Client(server.port).get("/a").body()).also { server.stop() }
            val (theirs, ours) = listOf(document.objectAt("/components/schemas"), JsonView.components(paymentView))
            theirs.asMap().keys shouldBe ours.asMap().keys
            for (kept in listOf(
                "/Payment/discriminator",
                "/Card/properties/backup/description",
                "/Cash/properties/day",
            )) {
                theirs.at(kept) shouldBe ours.at(kept)!!
            }
            val response = document.objectAt("/paths/~1b/get/responses/200/content/application~1json/schema")
            Validator.within(document, response).shouldJudgePayments()
        }
    })
