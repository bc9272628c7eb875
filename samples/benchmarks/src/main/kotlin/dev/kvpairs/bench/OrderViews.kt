package dev.kvpairs.bench

import dev.kvpairs.dsl.jsonView

private val customerView = jsonView<Orders.Customer>("Customer") {
    num { "id" to { it.id } }
    str {
        "name" to { it.name }
        "email" to { it.email }
    }
    bool { "vip" to { it.vip } }
}

private val lineView = jsonView<Orders.Line>("Line") {
    str {
        "sku" to { it.sku }
        "title" to { it.title }
    }
    num {
        "quantity" to { it.quantity }
        "price" to { it.price }
    }
}

private val orderView = jsonView<Orders.Order>("Order") {
    num { "id" to { it.id } }
    str {
        "number" to { it.number }
        "status" to { it.status }
        "createdAt" to { it.createdAt }
    }
    num {
        "total" to { it.total }
        "weight" to { it.weight }
    }
    bool { "paid" to { it.paid } }
    withoutNulls {
        "note" to { it.note }
        "error" to { it.error }
    }
    obj("customer", customerView) { it.customer }
    objects("lines", lineView) { it.lines }
}

internal val ordersView = jsonView<Orders>("Orders") {
    num { "page" to { it.page } }
    objects("orders", orderView) { it.orders }
}
