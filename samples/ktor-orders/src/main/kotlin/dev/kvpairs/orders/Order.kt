package dev.kvpairs.orders

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.ReadScope
import dev.kvpairs.dsl.read
import java.math.BigDecimal

internal data class Order(
    val id: Long,
    val customer: String,
    val total: BigDecimal,
    val paid: Boolean = false,
    val note: String? = null,
    val error: String? = null,
) {
    /** This order after a [change] to its JSON. Its id cannot change. */
    fun patched(change: (JsonValue) -> JsonValue): Order = change(orderView.toJson(this)).read {
        newOrder().copy(id = id, paid = get("paid"), error = get("error"))
    }
}

internal class Page(val orders: List<Order>, val next: Long?)

/** An order that has no id yet. The client gets one 400 that lists every fault. */
internal fun ReadScope.newOrder(): Order = Order(
    id = 0,
    customer = get<String>("customer").also { if (it.isBlank()) reject("customer", "must not be blank") },
    total = get<BigDecimal>("total").also {
        val fits = it.signum() >= 0 && it < BigDecimal("1e15") && it.scale() in -15..30
        if (!fits) reject("total", "must be from 0 to below 1e15, with at most 30 decimals")
    },
    note = get("note"),
)
