package dev.kvpairs.bench

import dev.kvpairs.dsl.jsonObject

internal fun nestedBlock(page: Orders) = jsonObject {
    num { "page" to page.page }
    objects("orders", page.orders) { order ->
        num { "id" to order.id }
        str {
            "number" to order.number
            "status" to order.status
            "createdAt" to order.createdAt
        }
        num {
            "total" to order.total
            "weight" to order.weight
        }
        bool { "paid" to order.paid }
        withoutNulls {
            "note" to order.note
            "error" to order.error
        }
        obj("customer", order.customer) { customer ->
            num { "id" to customer.id }
            str {
                "name" to customer.name
                "email" to customer.email
            }
            bool { "vip" to customer.vip }
        }
        objects("lines", order.lines) { line ->
            str {
                "sku" to line.sku
                "title" to line.title
            }
            num {
                "quantity" to line.quantity
                "price" to line.price
            }
        }
    }
}

/** Builds each object in a function of its own, as a program does that gives every class a `toJson`. */
internal fun composedBlocks(page: Orders) = jsonObject {
    num { "page" to page.page }
    arr("orders") { for (order in page.orders) add(order.toJson()) }
}

private fun Orders.Order.toJson() = jsonObject {
    num { "id" to id }
    str {
        "number" to number
        "status" to status
        "createdAt" to createdAt
    }
    num {
        "total" to total
        "weight" to weight
    }
    bool { "paid" to paid }
    withoutNulls {
        "note" to note
        "error" to error
    }
    "customer" to customer.toJson()
    arr("lines") { for (line in lines) add(line.toJson()) }
}

private fun Orders.Customer.toJson() = jsonObject {
    num { "id" to id }
    str {
        "name" to name
        "email" to email
    }
    bool { "vip" to vip }
}

private fun Orders.Line.toJson() = jsonObject {
    str {
        "sku" to sku
        "title" to title
    }
    num {
        "quantity" to quantity
        "price" to price
    }
}
