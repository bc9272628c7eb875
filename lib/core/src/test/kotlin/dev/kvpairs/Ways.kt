package dev.kvpairs

import java.io.ByteArrayInputStream
import java.io.InputStream
import java.nio.ByteBuffer

/** A codec with the named flags on. */
fun codec(flags: String): JsonCodec = flags.split(" ").filter(String::isNotEmpty)
    .fold(JsonCodec.builder()) { builder, flag -> builder.set(flag, true) }
    .build()

fun codec(options: JsonObject): JsonCodec = JsonCodec.builder().apply {
    for ((name, value) in options.asMap()) {
        if (value is JsonNumber) indentLength(value.asInt()) else set(name, value.asBoolean())
    }
}.build()

fun JsonCodec.Builder.set(flag: String, on: Boolean): JsonCodec.Builder =
    apply { javaClass.getMethod(flag, Boolean::class.java).invoke(this, on) }

val codecFlags = (
    "ascii latin1 indent spaceBefore spaceAfter canonical escapeSlash htmlSafe allowNonref relaxed allowSingleQuote " +
        "allowBareKey loose allowTags rejectDuplicateKeys"
    ).split(" ")

/** A stream that yields one byte at a time. */
fun trickle(bytes: ByteArray): InputStream = object : ByteArrayInputStream(bytes) {
    override fun read(target: ByteArray, offset: Int, length: Int) = super.read(target, offset, minOf(length, 1))
}

fun IncrementalParser.drain(): List<JsonValue> = generateSequence(::next).toList()

/** The values that an incremental parser finds in [pieces]. */
fun JsonCodec.feedAll(pieces: List<Any>): List<JsonValue> = incremental().run {
    pieces.flatMap { piece ->
        if (piece is String) feed(piece) else feed(piece as ByteBuffer)
        drain()
    } + finish().let { drain() }
}

/** A way in. One that [readsSeries] takes any number of values, where the others take exactly one. */
class Way(val name: String, val readsSeries: Boolean, val read: JsonCodec.(ByteArray) -> List<JsonValue>)

/** Reads [size] + 1 times, split at each place, and insists on one outcome. */
private fun atEverySplit(size: Int, read: (Int) -> List<JsonValue>): List<JsonValue> {
    val outcomes = (0..size step 1 + size / 300).map { runCatching { read(it) } }
    val distinct = outcomes.map { it.getOrElse { error -> error.message } }.distinct()
    check(distinct.size == 1) { "The split changed the outcome: $distinct" }
    return outcomes[0].getOrThrow()
}

/** The ways that take every encoding. */
val byteWays = listOf(
    Way("bytes", false) { listOf(decode(it)) },
    Way("stream", false) { listOf(decode(it.inputStream())) },
    Way("trickling stream", false) { listOf(decode(trickle(it))) },
    Way("sequence", true) { decodeSequence(it.inputStream()).toList() },
    Way("trickling sequence", true) { decodeSequence(trickle(it)).toList() },
)

val utf8Ways = byteWays + listOf(
    Way("incremental, byte by byte", true) { bytes -> feedAll(bytes.indices.map { ByteBuffer.wrap(bytes, it, 1) }) },
    Way("incremental, split anywhere", true) { bytes ->
        atEverySplit(bytes.size) {
            feedAll(listOf(ByteBuffer.wrap(bytes, 0, it), ByteBuffer.wrap(bytes, it, bytes.size - it)))
        }
    },
)

val allWays = utf8Ways + listOf(
    Way("String", false) { listOf(decode(it.decodeToString())) },
    Way("incremental Strings, split anywhere", true) { bytes ->
        val text = bytes.decodeToString()
        atEverySplit(text.length) { feedAll(listOf(text.take(it), text.drop(it))) }
    },
)
