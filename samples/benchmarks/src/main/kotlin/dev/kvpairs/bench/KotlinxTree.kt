package dev.kvpairs.bench

import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.add
import kotlinx.serialization.json.addJsonObject
import kotlinx.serialization.json.buildJsonArray
import kotlinx.serialization.json.buildJsonObject
import kotlinx.serialization.json.put
import kotlinx.serialization.json.putJsonArray
import kotlinx.serialization.json.putJsonObject

internal object KotlinxTree : TreeLibrary<JsonElement> {
    override val name = "kotlinx tree"

    /** An element's own `toString` takes a third less time than `Json.encodeToString`, which parses numbers again. */
    override fun encode(tree: JsonElement) = tree.toString().toByteArray()

    override fun tree(page: Orders) = buildJsonObject {
        put("page", page.page)
        putJsonArray("orders") { for (order in page.orders) add(node(order)) }
    }

    private fun node(order: Orders.Order) = buildJsonObject {
        put("id", order.id)
        put("number", order.number)
        put("status", order.status)
        put("createdAt", order.createdAt)
        put("total", order.total)
        put("weight", order.weight)
        put("paid", order.paid)
        if (order.note != null) put("note", order.note)
        if (order.error != null) put("error", order.error)
        putJsonObject("customer") {
            put("id", order.customer.id)
            put("name", order.customer.name)
            put("email", order.customer.email)
            put("vip", order.customer.vip)
        }
        putJsonArray("lines") {
            for (line in order.lines) {
                addJsonObject {
                    put("sku", line.sku)
                    put("title", line.title)
                    put("quantity", line.quantity)
                    put("price", line.price)
                }
            }
        }
    }

    override fun tree(feed: Feed) = buildJsonObject {
        put("cursor", feed.cursor)
        putJsonArray("posts") { for (post in feed.posts) add(node(post)) }
    }

    private fun node(post: Feed.Post) = buildJsonObject {
        put("id", post.id)
        put("author", post.author)
        put("text", post.text)
        putJsonArray("tags") { for (tag in post.tags) add(tag) }
        put("likes", post.likes)
        put("score", post.score)
        put("latitude", post.latitude)
        put("longitude", post.longitude)
        put("pinned", post.pinned)
        if (post.replyTo != null) put("replyTo", post.replyTo)
        if (post.tip != null) put("tip", post.tip)
    }

    override fun tree(counters: List<IntArray>) = buildJsonArray {
        for (row in counters) addJsonObject { for (counter in row) put(counterKey(counter), counter) }
    }
}
