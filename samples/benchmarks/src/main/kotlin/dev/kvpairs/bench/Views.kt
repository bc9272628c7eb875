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

private val ordersView = jsonView<Orders>("Orders") {
    num { "page" to { it.page } }
    objects("orders", orderView) { it.orders }
}

private val postView = jsonView<Feed.Post>("Post") {
    num { "id" to { it.id } }
    str {
        "author" to { it.author }
        "text" to { it.text }
        "tags" to { it.tags }
    }
    num {
        "likes" to { it.likes }
        "score" to { it.score }
        "latitude" to { it.latitude }
        "longitude" to { it.longitude }
    }
    bool { "pinned" to { it.pinned } }
    withoutNulls {
        "replyTo" to { it.replyTo }
        "tip" to { it.tip }
    }
}

private val feedView = jsonView<Feed>("Feed") {
    str { "cursor" to { it.cursor } }
    objects("posts", postView) { it.posts }
}

internal object Views : Responder {
    override val name = "kvpairs view"

    override fun respond(page: Orders) = { ordersView.toJson(page).toBytes() }

    override fun respond(feed: Feed) = { feedView.toJson(feed).toBytes() }
}
