package dev.kvpairs.view

import dev.kvpairs.dsl.jsonView
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.ktor.server.routing.get
import io.ktor.server.routing.openapi.plus

private fun Validator.shouldJudgePayments() {
    faultsOf(paymentView.toJson(payment)).shouldBeEmpty()
    for (bad in badPayments) withClue(bad) { faultsOf(bad).shouldNotBeEmpty() }
}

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
    })
