package dev.kvpairs.fuzz

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.codecFlags
import dev.kvpairs.internal.encoding.Encoding
import dev.kvpairs.set
import dev.kvpairs.trickle
import java.nio.ByteBuffer

/** What a way in made of a text: the values that it gave, and then the error if there was one. */
private data class Outcome(val values: List<String>, val error: String?)

private val exact = JsonCodec.builder().allowTags(true).build()

private fun outcome(read: (give: (JsonValue) -> Unit) -> Unit): Outcome {
    val values = mutableListOf<JsonValue>()
    val error = try {
        read(values::add)
        null
    } catch (e: JsonException) {
        e.message.orEmpty().also { check(it.lines().size == 1) { "A message has several lines: $it" } }
    }
    return Outcome(values.map(exact::encode), error)
}

/** Every way in, under every option. An input is two bytes of flags, one of limits and piece size, and the text. */
object DecoderTarget {
    @JvmStatic
    fun fuzzerTestOneInput(input: ByteArray) {
        if (input.size < 3) return
        val (low, high, limits) = input.take(3).map { it.toInt() and 0xFF }
        val codec = JsonCodec.builder().apply {
            codecFlags.forEachIndexed { bit, flag -> set(flag, (high shl 8 or low) shr bit and 1 == 1) }
            if (limits and 1 != 0) maxDepth(3)
            if (limits and 2 != 0) maxNumberLength(5)
            maxSize(if (limits and 4 != 0) 40 else 0)
        }.build()
        Trial(codec, input.copyOfRange(3, input.size), pieceSize = 1 + (limits shr 3)).run()
    }
}

private class Trial(val codec: JsonCodec, val bytes: ByteArray, val pieceSize: Int) {
    val isUtf8 = Encoding.detect(bytes, bytes.size) == Encoding.UTF_8
    val text = runCatching { bytes.decodeToString(throwOnInvalidSequence = true) }.getOrNull().takeIf { isUtf8 }
    val unbounded = codec.maxSize() == 0L
    val whole = outcome { it(codec.decode(bytes)) }
    val tree = if (whole.error == null) codec.decode(bytes) else null

    fun run() {
        checkOneText()
        checkSeries()
        checkElements()
        checkSkipping()
        tree?.let(::checkRoundTrip)
    }

    /** A text that is both too large and wrong may be refused for either. */
    fun checkOneText() = listOfNotNull(
        outcome { it(codec.decode(bytes.inputStream())) },
        outcome { it(codec.decode(trickle(bytes))) },
        text?.let { outcome { it(codec.decode(text)) } },
        text?.takeIf { tree != null }?.let { outcome { it(codec.decodePrefix(text).value()) } },
    ).forEach { agree(it.values, whole.values).also { _ -> if (unbounded) agree(it.error, whole.error) } }

    fun checkSeries() {
        val series = outcome { codec.decodeSequence(bytes.inputStream()).forEach(it) }
        agree(outcome { codec.decodeSequence(trickle(bytes)).forEach(it) }, series)
        if (isUtf8) agree(fed(bytes.asList().chunked(pieceSize).map { it.toByteArray() }), series)
        if (text != null) agree(fed(text.chunked(pieceSize)), series)
        val isOneValue = series.error == null && series.values.size == 1
        if (tree != null || (unbounded && isOneValue)) agree(series, whole)
    }

    fun fed(pieces: List<Any>) = outcome { give ->
        val parser = codec.incremental()
        for (piece in pieces) {
            if (piece is String) parser.feed(piece) else parser.feed(ByteBuffer.wrap(piece as ByteArray))
            generateSequence(parser::next).forEach(give)
        }
        parser.finish()
        generateSequence(parser::next).forEach(give)
    }

    fun checkElements() {
        val elements = outcome { codec.decodeElements(bytes.inputStream()).forEach(it) }
        agree(outcome { codec.decodeElements(trickle(bytes)).forEach(it) }, elements)
        if (tree is JsonArray && tree.tag() == null) {
            agree(elements, outcome { tree.forEach(it) })
        } else if (unbounded) {
            checkNotNull(elements.error) { "Elements came out of what is no array" }
        }
    }

    fun checkSkipping() {
        val parser = codec.incremental().apply { feed(bytes) }.apply { finish() }
        repeat(bytes.size + 2) {
            if (outcome { give -> generateSequence(parser::next).forEach(give) }.error == null) return
            parser.skip()
        }
        error("Skipping makes no headway at ${parser.remaining()}")
    }

    fun checkRoundTrip(tree: JsonValue) {
        val again = exact.decode(codec.encodeToBytes(tree))
        agree(again, tree)
        agree(again.hashCode(), tree.hashCode())
        agree(exact.encode(exact.decode(whole.values.single())), whole.values.single())
        outcome { Mapping.STRICT.toJava(tree) }
        outcome { JsonCodec.RFC_8785.encode(tree) }
    }
}

internal fun agree(actual: Any?, expected: Any?) = check(actual == expected) { "Expected $expected but got $actual" }
