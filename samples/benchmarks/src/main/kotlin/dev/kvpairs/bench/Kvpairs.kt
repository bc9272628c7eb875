package dev.kvpairs.bench

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonBoolean
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonObject

internal object Dsl : DocumentLibrary<JsonValue> {
    override val name = "kvpairs"

    override fun encode(tree: JsonValue) = tree.toBytes()

    override fun decode(bytes: ByteArray) = Json.decode(bytes)

    override fun tree(page: Orders) = jsonObject {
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

    override fun tree(feed: Feed) = jsonObject {
        str { "cursor" to feed.cursor }
        objects("posts", feed.posts) { post ->
            num { "id" to post.id }
            str {
                "author" to post.author
                "text" to post.text
                "tags" to post.tags
            }
            num {
                "likes" to post.likes
                "score" to post.score
                "latitude" to post.latitude
                "longitude" to post.longitude
            }
            bool { "pinned" to post.pinned }
            withoutNulls {
                "replyTo" to post.replyTo
                "tip" to post.tip
            }
        }
    }

    override fun tree(counters: List<IntArray>) = jsonArray {
        objects(counters) { row -> for (counter in row) counterKey(counter) to counter }
    }

    override fun read(tree: JsonValue, sum: Sum) {
        when (tree) {
            is JsonObject -> for ((key, value) in tree.asMap()) {
                sum.add(key)
                read(value, sum)
            }

            is JsonArray -> for (element in tree) read(element, sum)

            is JsonString -> sum.add(tree.asString())

            is JsonNumber -> sum.add(tree.asDouble())

            is JsonBoolean -> sum.add(tree.asBoolean())

            is JsonNull -> Unit
        }
    }
}

internal object Builder : Responder {
    override val name = "kvpairs Java"

    override fun respond(page: Orders) = { JavaBuilder.of(page).toBytes() }

    override fun respond(feed: Feed) = { JavaBuilder.of(feed).toBytes() }
}
