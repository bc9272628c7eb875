package dev.kvpairs.bench

import com.alibaba.fastjson2.JSON
import com.alibaba.fastjson2.JSONArray
import com.alibaba.fastjson2.JSONObject
import com.alibaba.fastjson2.JSONWriter

internal object FastjsonTree : DocumentLibrary<Any> {
    override val name = "fastjson2 tree"

    /** Without the feature it would drop the nulls of a decoded document. */
    override fun encode(tree: Any): ByteArray = JSON.toJSONBytes(tree, JSONWriter.Feature.WriteMapNullValue)

    override fun decode(bytes: ByteArray): Any = JSON.parse(bytes)

    override fun tree(page: Orders): Any =
        JSONObject.of("page", page.page, "orders", page.orders.mapTo(JSONArray(), ::node))

    private fun node(order: Orders.Order) = JSONObject().apply {
        put("id", order.id)
        put("number", order.number)
        put("status", order.status)
        put("createdAt", order.createdAt)
        put("total", order.total)
        put("weight", order.weight)
        put("paid", order.paid)
        if (order.note != null) put("note", order.note)
        if (order.error != null) put("error", order.error)
        put("customer", order.customer.run { JSONObject.of("id", id, "name", name, "email", email, "vip", vip) })
        put(
            "lines",
            order.lines.mapTo(JSONArray()) {
                JSONObject.of("sku", it.sku, "title", it.title, "quantity", it.quantity, "price", it.price)
            },
        )
    }

    override fun tree(feed: Feed): Any =
        JSONObject.of("cursor", feed.cursor, "posts", feed.posts.mapTo(JSONArray(), ::node))

    private fun node(post: Feed.Post) = JSONObject().apply {
        put("id", post.id)
        put("author", post.author)
        put("text", post.text)
        put("tags", JSONArray(post.tags))
        put("likes", post.likes)
        put("score", post.score)
        put("latitude", post.latitude)
        put("longitude", post.longitude)
        put("pinned", post.pinned)
        if (post.replyTo != null) put("replyTo", post.replyTo)
        if (post.tip != null) put("tip", post.tip)
    }

    override fun tree(counters: List<IntArray>): Any = counters.mapTo(JSONArray()) { row ->
        JSONObject().apply { for (counter in row) put(counterKey(counter), counter) }
    }

    override fun read(tree: Any, sum: Sum) {
        when (tree) {
            is JSONObject -> for ((key, value) in tree) {
                sum.add(key)
                if (value != null) read(value, sum)
            }

            is JSONArray -> for (element in tree) if (element != null) read(element, sum)

            is String -> sum.add(tree)

            is Number -> sum.add(tree.toDouble())

            is Boolean -> sum.add(tree)
        }
    }
}

internal object FastjsonClasses : Responder {
    override val name = "fastjson2 classes"

    override fun respond(page: Orders): () -> ByteArray = { JSON.toJSONBytes(page) }

    override fun respond(feed: Feed): () -> ByteArray = { JSON.toJSONBytes(feed) }
}
