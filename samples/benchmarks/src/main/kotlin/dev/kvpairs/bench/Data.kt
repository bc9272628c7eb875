package dev.kvpairs.bench

import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.jsonArray
import java.math.BigDecimal
import java.time.Instant
import java.time.LocalDate
import java.time.ZoneOffset
import java.util.UUID
import kotlin.random.Random

// Made-up data, the same on every run. Most text is ASCII; some is accented, CJK or emoji, and some needs escapes.

private val names = "Ada Grace Alan Edsger Barbara Donald Margaret Dennis Zoë José".split(" ")
private val words = (
    "the of and a to in is that it for on with as was at by this from order parcel delivery morning coffee blue " +
        "cotton steel garden window quickly between customer wireless keyboard notebook mountain yesterday"
    ).split(" ")
private val oddWords = listOf("café", "naïve", "Größe", "東京駅", "привет", "😀", "\"quoted\"", "line\n", "C:\\tmp")

/** Random words, of which about one in 25 is outside ASCII or needs an escape. */
private fun Random.prose(wordCount: Int) =
    List(wordCount) { (if (nextInt(25) == 0) oddWords else words).random(this) }.joinToString(" ")

private fun Random.money() = BigDecimal.valueOf(nextLong(100, 250_000), 2)

private fun <T> Random.oneIn(chances: Int, value: T): T? = value.takeIf { nextInt(chances) == 0 }

private fun Random.fullName() = "${names.random(this)} ${names.random(this)}"

private fun Random.instant() = Instant.ofEpochSecond(1_700_000_000L + nextInt(30_000_000))

private fun Random.uuid() = UUID(nextLong(), nextLong())

internal fun invoices(count: Int): Invoices = with(Random(2)) { Invoices(1, List(count) { invoice(it) }) }

private fun Random.invoice(index: Int): Invoices.Invoice {
    val issuedAt = instant().plusMillis(nextLong(1000))
    val items = List(1 + (index + 1) % 3) { Invoices.Item(uuid(), prose(3), nextInt(1, 9), money()) }
    return Invoices.Invoice(
        uuid(),
        fullName(),
        Invoices.Status.entries.random(this),
        issuedAt,
        LocalDate.ofInstant(issuedAt, ZoneOffset.UTC).plusDays(30),
        items.sumOf { it.unitPrice * it.quantity.toBigDecimal() },
        List(nextInt(1, 4)) { words.random(this) }.toSet(),
        mapOf("region" to listOf("north", "south", "overseas").random(this), "costCentre" to "CC-${nextInt(1000)}"),
        items,
    )
}

internal fun orders(count: Int): Orders = with(Random(1)) {
    val orders = List(count) { index ->
        val customerId = nextInt(1_000_000)
        Orders.Order(
            4_000_000_000L + index,
            "ORD-${100_000 + index}",
            listOf("open", "shipped", "delivered").random(this),
            instant().toString(),
            money(),
            nextInt(50, 30_000) / 1000.0,
            nextBoolean(),
            oneIn(3, prose(8)),
            oneIn(20, "card \"declined\""),
            Orders.Customer(
                customerId,
                fullName(),
                "c$customerId@example.com",
                nextBoolean(),
            ),
            List(2 + (index + 1) % 3) { Orders.Line("SKU-${nextInt(100_000)}", prose(3), nextInt(1, 9), money()) },
        )
    }
    Orders(1, orders)
}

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

private val phrases = (
    "今日は いい天気 ですね 東京駅で 待ち合わせ 新しい 電車が 遅れて ありがとう ございます 明日の 予定を 確認して ください " +
        "写真 ラーメン コーヒー 、 。 ！ よろしく お願いします 週末に 映画を 見ました 😀 RT @user #tag \n"
    ).split(" ")

private fun Random.japanese(count: Int) = List(count) { phrases.random(this) }.joinToString("")

private val nullKeys = "status user".split(" ").flatMap { listOf("in_reply_to_${it}_id", "in_reply_to_${it}_id_str") } +
    "in_reply_to_screen_name geo coordinates place contributors".split(" ")
private val flagKeys = (
    "protected geo_enabled verified contributors_enabled is_translator is_translation_enabled default_profile " +
        "profile_background_tile profile_use_background_image default_profile_image follow_request_sent notifications"
    ).split(" ")

private fun ObjectScope.account(random: Random) = obj("user") {
    val id = random.nextLong(1L shl 31)
    "id" to id
    "id_str" to "$id"
    "name" to random.japanese(2)
    "screen_name" to "${words.random(random)}${random.nextInt(9999)}"
    "location" to random.japanese(random.nextInt(3))
    "description" to random.japanese(random.nextInt(5, 40))
    for (key in listOf("url", "utc_offset", "time_zone")) key to null
    obj("entities") { obj("description") { arr("urls") { } } }
    for (key in "followers friends listed favourites statuses".split(" ")) "${key}_count" to random.nextInt(20_000)
    for (key in flagKeys) key to (random.nextInt(5) == 0)
    for (key in "background link sidebar_border sidebar_fill text".split(" ")) "profile_${key}_color" to "C0DEED"
    for (key in "image_url image_url_https background_image_url background_image_url_https".split(" ")) {
        "profile_$key" to "https://images.example.com/profile_images/${random.nextLong(1L shl 59)}/normal.jpeg"
    }
}

/** About 500 KB of API-like objects: many nulls, long and deep sets of keys, and mostly Japanese text. */
internal fun statuses(): ByteArray = with(Random(5)) {
    jsonArray {
        objects(1..240) {
            val id = nextLong(1L shl 58, 1L shl 59)
            obj("metadata") { "iso_language_code" to "ja" }
            "created_at" to instant()
            "id" to id
            "id_str" to "$id"
            "text" to japanese(nextInt(8, 45))
            for (key in nullKeys) key to null
            account(this@with)
            obj("entities") {
                for (key in listOf("symbols", "urls")) arr(key) { }
                objects("hashtags", 1..nextInt(3)) {
                    "text" to japanese(1)
                    "indices" to listOf(nextInt(70), nextInt(70, 140))
                }
            }
        }
    }.toBytes()
}
