package dev.kvpairs.orders

import java.math.BigDecimal

internal class Order(
    val id: Long,
    val customer: String,
    val total: BigDecimal,
    val paid: Boolean = false,
    val note: String? = null,
    val error: String? = null,
)

internal class Page(val orders: List<Order>, val next: Long?)

internal class NewOrder(val customer: String, val total: BigDecimal, val note: String?)

/** All that a client may change of an order. */
internal class Change(val order: NewOrder, val paid: Boolean = false, val error: String? = null)
