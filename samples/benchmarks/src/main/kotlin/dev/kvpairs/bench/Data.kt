package dev.kvpairs.bench

import dev.kvpairs.dsl.jsonArray
import java.math.BigDecimal
import java.time.Instant
import kotlin.random.Random

// Made-up data, the same on every run. Most text is ASCII; some is accented, CJK or emoji, and some needs escapes.

private val names = "Ada Grace Alan Edsger Barbara Donald Margaret Dennis Zoë José".split(" ")
private val words = (
    "the of and a to in is that it for on with as was at by this from order parcel delivery morning coffee blue " +
        "cotton steel garden window quickly between customer wireless keyboard notebook mountain yesterday"
    ).split(" ")
private val oddWords = listOf("café", "naïve", "Größe", "東京駅", "привет", "😀", "\"quoted\"", "line\n", "C:\\tmp")

/** About one word in 25 is odd. */
private fun Random.prose(wordCount: Int) =
    List(wordCount) { (if (nextInt(25) == 0) oddWords else words).random(this) }.joinToString(" ")

private fun Random.money() = BigDecimal.valueOf(nextLong(100, 250_000), 2)

private fun <T> Random.oneIn(chances: Int, value: T): T? = value.takeIf { nextInt(chances) == 0 }

internal fun orders(count: Int): Orders = with(Random(1)) {
    val orders = List(count) { index ->
        val customerId = nextInt(1_000_000)
        Orders.Order(
            4_000_000_000L + index,
            "ORD-${100_000 + index}",
            listOf("open", "shipped", "delivered").random(this),
            Instant.ofEpochSecond(1_700_000_000L + nextInt(30_000_000)).toString(),
            money(),
            nextInt(50, 30_000) / 1000.0,
            nextBoolean(),
            oneIn(3, prose(8)),
            oneIn(20, "card \"declined\""),
            Orders.Customer(
                customerId,
                "${names.random(this)} ${names.random(this)}",
                "c$customerId@example.com",
                nextBoolean(),
            ),
            List(2 + (index + 1) % 3) { Orders.Line("SKU-${nextInt(100_000)}", prose(3), nextInt(1, 9), money()) },
        )
    }
    Orders(1, orders)
}

internal fun feed(count: Int): Feed = with(Random(2)) {
    val posts = List(count) {
        Feed.Post(
            nextLong(1L shl 59, 1L shl 60),
            names.random(this),
            prose(nextInt(4, 24)),
            List(nextInt(4)) { words.random(this) },
            nextInt(5000),
            nextDouble(),
            nextInt(-90_000_000, 90_000_000) / 1e6,
            nextInt(-180_000_000, 180_000_000) / 1e6,
            nextInt(10) == 0,
            oneIn(4, nextLong(1L shl 59, 1L shl 60)),
            oneIn(5, money()),
        )
    }
    Feed("c2VlZDoy", posts)
}

/** Rows of counters whose keys, 3,000 in all, are made anew for each response. */
internal fun counters(): List<IntArray> = with(Random(3)) { List(100) { IntArray(nextInt(4, 36)) { nextInt(3000) } } }

internal fun counterKey(counter: Int): String = "host-$counter"

/** A string-heavy document of about 1 MB. */
internal fun articles(): ByteArray = with(Random(4)) {
    jsonArray {
        objects(1..700) { id ->
            "url" to "https://example.com/articles/$id/${words.random(this@with)}"
            "title" to prose(6)
            "author" to names.random(this@with)
            "paragraphs" to List(4) { prose(nextInt(10, 110)) }
        }
    }.toBytes()
}
