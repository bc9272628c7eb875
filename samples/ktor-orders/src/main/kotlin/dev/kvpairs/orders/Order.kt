package dev.kvpairs.orders

import dev.kvpairs.JsonValue
import java.math.BigDecimal

internal data class Order(
    val id: Long,
    val customer: String,
    val total: BigDecimal,
    val paid: Boolean = false,
    val note: String? = null,
    val error: String? = null,
) {
    /** This order after a merge patch. Its id cannot change. */
    fun patched(patch: JsonValue): Order {
        val merged = orderView.toJson(this).mergePatch(patch)
        return newOrder(merged).copy(id = id, paid = merged.booleanAt("/paid"), error = merged.textOrNull("/error"))
    }
}

internal class Page(val orders: List<Order>, val next: Long?)

/** An order that has no id yet. A member of the wrong type throws, and the client gets a 400 that names it. */
internal fun newOrder(body: JsonValue): Order {
    val customer = body.stringAt("/customer")
    val total = body.decimalAt("/total")
    if (customer.isBlank()) throw badRequest("customer must not be blank", "/customer")
    if (total.signum() < 0 || total >= BigDecimal("1e15") || total.scale() !in -15..30) {
        throw badRequest("total must be from 0 to below 1e15, with at most 30 decimals", "/total")
    }
    return Order(0, customer, total, note = body.textOrNull("/note"))
}

private fun JsonValue.textOrNull(pointer: String) = if (at(pointer)?.isNull == false) stringAt(pointer) else null
