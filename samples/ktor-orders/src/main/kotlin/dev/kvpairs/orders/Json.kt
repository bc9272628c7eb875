package dev.kvpairs.orders

import dev.kvpairs.dsl.jsonView

internal val orderView = jsonView<Order>("Order") {
    num { "id" to { it.id } }
    str { "customer" to { it.customer } }
    num { "total" to { it.total } describedAs "With the decimals that it was given" }
    bool { "paid" to { it.paid } }
    withoutNulls {
        "note" to { it.note }
        "error" to { it.error }
    }
}

internal val pageView = jsonView<Page>("Page") {
    objects("orders", orderView) { it.orders }
    withoutNulls { "next" to { it.next } describedAs "On a full page: what to pass as after" }
}

/** For its schema alone. */
internal val newOrderView = jsonView<Order>("NewOrder") {
    "customer" to { it.customer }
    "total" to { it.total }
    withoutNulls { "note" to { it.note } }
}
