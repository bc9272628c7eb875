package dev.kvpairs.view

import dev.kvpairs.dsl.jsonView

sealed interface Payment {
    class Card(val last4: String, val backup: Payment?) : Payment

    class Cash(val receipt: ByteArray, val day: java.time.DayOfWeek?) : Payment
}

/** It has what OpenAPI's models may lose: recursion, a discriminator, nulls and a description beside a reference. */
val paymentView = jsonView<Payment>("Payment", "How it was paid") {
    val payment = self
    val card = jsonView<Payment.Card>("Card") {
        "last4" to { it.last4 } describedAs "The end of its number"
        withoutNulls { obj("backup", payment) { it.backup } describedAs "If it is declined" }
        obj("fallback", payment) { it.backup }
    }
    val cash = jsonView<Payment.Cash>("Cash") {
        "receipt" to { it.receipt }
        "day" to { it.day }
    }
    oneOf("type") {
        case<Payment.Card>("card", card)
        case<Payment.Cash>("cash", cash)
    }
}

val payment = Payment.Card("4242", Payment.Cash(byteArrayOf(1), null))

/** Each breaks the schema in another way. */
val badPayments = listOf(
    """{"last4":"1","fallback":null}""",
    """{"type":"cash","last4":"1","fallback":null}""",
    """{"type":"cheque"}""",
    """{"type":"card","last4":"1","fallback":{"type":"cash","receipt":"","day":"SOMEDAY"}}""",
    """{"type":"card","last4":"1","fallback":null,"backup":null}""",
)
