package dev.kvpairs

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream

/** Quotes [text] the slow and obvious way. */
private fun quoted(text: String): String = text.codePoints().toArray().joinToString("", "\"", "\"") { c ->
    val named = "\"\\\b\u000c\n\r\t".indexOf(Character.toString(c))
    when {
        named >= 0 -> "\\" + "\"\\bfnrt"[named]
        c < 0x20 || c in 0xD800..0xDFFF -> "\\u%04x".format(c)
        else -> Character.toString(c)
    }
}

class StringSpec :
    FunSpec({
        test("keys and values are escaped as a plain encoder would, the first time and again") {
            checkAll(runs(5000), Trees.texts) { text ->
                val member = "{${quoted(text)}:${quoted(text)}}"
                Json.encode(List(2) { mapOf(text to text) }) shouldBe "[$member,$member]"
            }
        }

        test("every char survives, at every place in a word") {
            for (code in (0..0x900) + (0x901..0xFFFF step thinning)) {
                val text = "abcdefghijklmnopq".replaceRange(code % 17, code % 17, code.toChar().toString())
                Json.encode(text) shouldBe quoted(text)
                Json.decode(Json.of(text).toBytes()).asString() shouldBe text
            }
        }

        test("the first and last character of each plane and UTF-8 length are the JDK's bytes, both ways") {
            val edges = listOf(0x7F, 0x80, 0x7FF, 0x800) + (1..16).flatMap { listOf(it shl 16, it shl 16 or 0xFFFF) }
            for (text in edges.map { Character.toString(it).repeat(2) }) {
                val bytes = "\"$text\"".toByteArray()
                Json.of(text).toBytes() shouldBe bytes
                for (way in allWays) way.read(JsonCodec.DEFAULT, bytes) shouldBe listOf(Json.of(text))
                Json.decode("\"$text\"".toByteArray(Charsets.UTF_16LE)).asString() shouldBe text
            }
        }

        test("keys of every length are told apart") {
            val keys = (0..70).flatMap { n -> listOf("k".repeat(n), "k".repeat(n) + "x", "k".repeat(n) + "\n") }
            val text = keys.joinToString(",", "{", "}") { "${quoted(it)}:1" }
            repeat(2) { json(text).toString() shouldBe text }
        }

        test("an emoji is four bytes wherever a buffer ends") {
            for (n in (0..4200 step thinning) + (53_000..66_000 step 7 * thinning * thinning) + (65_500..65_560) +
                (131_040..131_090)) {
                val text = "a".repeat(n) + "😀"
                val expected = "\"$text\"".toByteArray()
                Json.of(text).toBytes().contentEquals(expected) shouldBe true
                ByteArrayOutputStream().also(Json.of(text)::writeTo).toByteArray().contentEquals(expected) shouldBe true
            }
        }

        test("half an emoji is an escape, and is read back") {
            Json.encode("a😀".take(2)) shouldBe "\"a\\ud83d\""
            json("\"a\\uD83D\"").asString() shouldBe "a\ud83d"
            json("\"\ude00😀\ud83d\"").asString() shouldBe "\ude00😀\ud83d"
        }

        test("markup is unchanged by default") {
            Json.encode("/find?q=1&r=</script>") shouldBe "\"/find?q=1&r=</script>\""
        }

        test("every escape is read") {
            json("\"\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00E9\\ud83d\\ude00\"").asString() shouldBe "\"\\/\b\u000c\n\r\té😀"
        }

        test("a 30 MB string is decoded") {
            val text = "QUJD".repeat(7_500_000)
            (Json.decode(Json.of(text).toBytes()).asString() == text) shouldBe true
        }
    })
