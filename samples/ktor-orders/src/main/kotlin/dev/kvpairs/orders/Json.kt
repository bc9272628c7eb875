package dev.kvpairs.orders

import dev.kvpairs.Mapping
import dev.kvpairs.dsl.jsonForm
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.view.Keyword.exclusiveMaximum
import dev.kvpairs.view.Keyword.minimum
import dev.kvpairs.view.Keyword.pattern
import java.math.BigDecimal

internal val orderView = jsonView<Order>("Order") {
    "id" to { it.id }
    "customer" to { it.customer }
    "total" to { it.total } describedAs "With the decimals that it was given"
    "paid" to { it.paid }
    withoutNulls {
        "note" to { it.note }
        "error" to { it.error }
    }
}

internal val pageView = jsonView<Page>("Page") {
    "orders" to { it.orders }
    withoutNulls { "next" to { it.next } describedAs "On a full page: what to pass as after" }
}

private val newOrderForm = jsonForm<NewOrder>("NewOrder") {
    val customer = get<String>("customer").with(pattern("\\S"))
    val total = get<BigDecimal>("total").with(minimum(0), exclusiveMaximum(1e15)).describedAs("Up to 30 decimals")
    val note = get<String?>("note")
    make {
        if (total().scale() !in -15..30) reject(total, "must have at most 30 decimals")
        NewOrder(customer(), total(), note())
    }
}

/** Reads an order's JSON after a patch. The id cannot change, so it is not read. */
internal val changeForm = jsonForm<Change>("Change") {
    val order = include(newOrderForm)
    val paid = get<Boolean>("paid")
    val error = get<String?>("error")
    make { Change(order(), paid(), error()) }
}

internal val mapping: Mapping = Mapping.builder()
    .bind(Order::class.java, orderView)
    .bind(Page::class.java, pageView)
    .bind(NewOrder::class.java, newOrderForm)
    .build()
