package dev.kvpairs.bench

import com.fasterxml.jackson.annotation.JsonInclude
import com.fasterxml.jackson.core.StreamReadFeature
import com.fasterxml.jackson.core.StreamWriteFeature
import com.fasterxml.jackson.databind.JsonNode
import com.fasterxml.jackson.databind.json.JsonMapper
import com.fasterxml.jackson.databind.node.ObjectNode

private val mapper = JsonMapper.builder()
    .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
    .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
    .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
    .build()

internal object JacksonTree : DocumentLibrary<JsonNode> {
    override val name = "Jackson tree"

    override fun encode(tree: JsonNode): ByteArray = mapper.writeValueAsBytes(tree)

    override fun decode(bytes: ByteArray): JsonNode = mapper.readTree(bytes)

    override fun tree(page: Orders): JsonNode = mapper.createObjectNode().put("page", page.page).apply {
        val orders = putArray("orders")
        for (order in page.orders) fill(orders.addObject(), order)
    }

    private fun fill(node: ObjectNode, order: Orders.Order) {
        node.put("id", order.id)
            .put("number", order.number)
            .put("status", order.status)
            .put("createdAt", order.createdAt)
            .put("total", order.total)
            .put("weight", order.weight)
            .put("paid", order.paid)
        if (order.note != null) node.put("note", order.note)
        if (order.error != null) node.put("error", order.error)
        with(order.customer) {
            node.putObject("customer").put("id", id).put("name", name).put("email", email).put("vip", vip)
        }
        val lines = node.putArray("lines")
        for (line in order.lines) {
            lines.addObject()
                .put("sku", line.sku)
                .put("title", line.title)
                .put("quantity", line.quantity)
                .put("price", line.price)
        }
    }

    override fun tree(feed: Feed): JsonNode = mapper.createObjectNode().put("cursor", feed.cursor).apply {
        val posts = putArray("posts")
        for (post in feed.posts) {
            val node = posts.addObject().put("id", post.id).put("author", post.author).put("text", post.text)
            val tags = node.putArray("tags")
            for (tag in post.tags) tags.add(tag)
            node.put("likes", post.likes)
                .put("score", post.score)
                .put("latitude", post.latitude)
                .put("longitude", post.longitude)
                .put("pinned", post.pinned)
            if (post.replyTo != null) node.put("replyTo", post.replyTo)
            if (post.tip != null) node.put("tip", post.tip)
        }
    }

    override fun tree(counters: List<IntArray>): JsonNode = mapper.createArrayNode().apply {
        for (row in counters) {
            val node = addObject()
            for (counter in row) node.put(counterKey(counter), counter)
        }
    }

    override fun read(tree: JsonNode, sum: Sum) {
        when {
            tree.isObject -> for ((key, value) in tree.properties()) {
                sum.add(key)
                read(value, sum)
            }

            tree.isArray -> for (element in tree) read(element, sum)

            tree.isTextual -> sum.add(tree.textValue())

            tree.isNumber -> sum.add(tree.doubleValue())

            tree.isBoolean -> sum.add(tree.booleanValue())
        }
    }
}

internal object JacksonClasses : Responder {
    override val name = "Jackson classes"

    override fun respond(page: Orders) = write(page)

    override fun respond(feed: Feed) = write(feed)

    private fun write(value: Any): () -> ByteArray =
        mapper.writerFor(value.javaClass).let { writer -> { writer.writeValueAsBytes(value) } }
}
