package dev.kvpairs.bench

import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json

/** kotlinx needs classes of its own, which are filled before timing. It has no `BigDecimal`, so it gets doubles. */
internal object KotlinxClasses : Responder {
    override val name = "kotlinx classes"

    override fun respond(page: Orders) = write<OrdersCopy>(Dsl.tree(page).toString())

    override fun respond(feed: Feed) = write<FeedCopy>(Dsl.tree(feed).toString())

    private inline fun <reified T> write(text: String): () -> ByteArray {
        val value = Json.decodeFromString<T>(text)
        return { Json.encodeToString(value).toByteArray() }
    }
}

@Serializable
private data class OrdersCopy(val page: Int, val orders: List<Order>)

@Serializable
private data class Order(
    val id: Long,
    val number: String,
    val status: String,
    val createdAt: String,
    val total: Double,
    val weight: Double,
    val paid: Boolean,
    val note: String? = null,
    val error: String? = null,
    val customer: Customer,
    val lines: List<Line>,
)

@Serializable
private data class Customer(val id: Int, val name: String, val email: String, val vip: Boolean)

@Serializable
private data class Line(val sku: String, val title: String, val quantity: Int, val price: Double)

@Serializable
private data class FeedCopy(val cursor: String, val posts: List<Post>)

@Serializable
private data class Post(
    val id: Long,
    val author: String,
    val text: String,
    val tags: List<String>,
    val likes: Int,
    val score: Double,
    val latitude: Double,
    val longitude: Double,
    val pinned: Boolean,
    val replyTo: Long? = null,
    val tip: Double? = null,
)
