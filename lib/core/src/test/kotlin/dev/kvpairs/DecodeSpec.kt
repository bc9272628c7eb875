package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.util.HexFormat

private val wideCharsets = listOf("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE").map(::charset)

class DecodeSpec :
    FunSpec({
        val codec = JsonCodec.DEFAULT

        test("UTF-16 and UTF-32, with and without a mark, give the same tree") {
            val long = "[\"${"é山😀".repeat(3000)}\"]\r\n"
            for (charset in wideCharsets) {
                for (text in listOf(long, "[]", "1", "\"\u4e00\"").flatMap { listOf(it, "\ufeff$it") }) {
                    for (way in byteWays) way.read(codec, text.toByteArray(charset)) shouldBe listOf(json(text))
                }
                codec.decodeElements("\ufeff$long".toByteArray(charset).inputStream()).toList() shouldBe
                    json(long).asArray().asList()
                shouldThrow<JsonSyntaxException> { codec.decode("\ufeff[\"😀\",x]".toByteArray(charset)) }.run {
                    column() to offset().toInt()
                } shouldBe (6 to "\ufeff[\"😀\",".toByteArray(charset).size)
            }
        }

        test("a stream is refused for its size even if the excess is white space") {
            val small = JsonCodec.builder().maxSize(3).build()
            small.decode("[] ".byteInputStream()) shouldBe json("[]")
            for (way in byteWays.filterNot { it.readsSeries }) {
                shouldThrow<JsonLimitException> { way.read(small, "[]  ".toByteArray()) }
            }
        }

        test("malformed bytes are refused, with their likely cause") {
            val utf8 = "80 c0af c3 c328 e080af e282 eda080 f08080af f4908080 f5808080 ff".split(" ").map {
                "2261${it}6122"
            }
            for (way in utf8Ways) {
                for (hex in utf8 + "7b936194") {
                    shouldThrow<JsonSyntaxException> { way.read(codec, HexFormat.of().parseHex(hex)) }
                        .message shouldContain "Windows-1252"
                }
                shouldThrow<JsonSyntaxException> { way.read(codec("relaxed"), HexFormat.of().parseHex("3123e90a")) }
            }
            for (way in byteWays) {
                for (hex in listOf("22003dd82200", "0022dc000022", "5b005d0020", "000000220011000000000022")) {
                    shouldThrow<JsonSyntaxException> { way.read(codec, HexFormat.of().parseHex(hex)) }
                        .message shouldContain Regex("UTF-(16|32).E but found malformed")
                }
            }
        }

        test("a declared charset is followed, and its bytes count toward maxSize") {
            val small = JsonCodec.builder().maxSize(12).build()
            for (charset in listOf("windows-1252", "UTF-8", "UTF-16", "UTF-16LE").map(::charset)) {
                small.decode("\"ñ€\"".byteInputStream(charset), charset).asString() shouldBe "ñ€"
                shouldThrow<JsonLimitException> { small.decode("\"12345678901\"".byteInputStream(charset), charset) }
            }
            val latin1 = Charsets.ISO_8859_1
            small.decode("\"ñ123456789\"".byteInputStream(latin1), latin1).asString() shouldBe "ñ123456789"
            codec.decode("[1]".byteInputStream(Charsets.UTF_16LE), Charsets.UTF_16BE) shouldBe json("[1]")
            JsonCodec.builder().maxSize(0).build().decode("\"ñ\"".byteInputStream(), null).asString() shouldBe "ñ"
            shouldThrow<JsonSyntaxException> { codec.decode("[\"ñ\"]".byteInputStream(), Charsets.US_ASCII) }
                .message shouldContain "declared charset but found malformed bytes at /0 (line 1, column 3)"
        }

        test("the excerpt is the line around the fault, with a caret") {
            fun excerpt(text: String) = shouldThrow<JsonSyntaxException> { json(text) }.excerpt()
            excerpt("{\n\t\"é\":[0,oops]\n}") shouldBe " \"é\":[0,oops]\n        ^"
            excerpt("[\"${"é".repeat(99)}\",${"x".repeat(99)}") shouldBe
                "${"é".repeat(19)}\",${"x".repeat(40)}\n${" ".repeat(21)}^"
            shouldThrow<JsonSyntaxException> { json("""{"k":oops}""") }.column() shouldBe 6
            shouldThrow<JsonSyntaxException> { json("""{"a":1} tail""") }.column() shouldBe 9
        }

        test("repeated keys are found among many that collide") {
            val keys = collidingKeys(6)
            val text = (keys + keys).withIndex().joinToString(",", "{", "}") { "\"${it.value}\":${it.index}" }
            json(text).toString() shouldBe Json.encode(keys.withIndex().associate { it.value to it.index + keys.size })
        }

        test("the default limits hold, and name their settings").config(enabled = thinning == 1) {
            json("[".repeat(512) + "]".repeat(512)) shouldBe nestedArrays(512)
            json("""{"reply":""".repeat(100) + "1" + "}".repeat(100)).intAt("/reply".repeat(100)) shouldBe 1
            json("1".repeat(1000)).toString().length shouldBe 1000
            val oversized = " ".repeat(64 shl 20) + "1"
            mapOf(
                "[".repeat(513) to "maxDepth",
                "[".repeat(20_000) to "maxDepth",
                "1".repeat(1001) to "maxNumberLength",
                oversized to "maxSize",
            ).forEach { (text, setting) ->
                shouldThrow<JsonLimitException> { json(text) }.message shouldContain setting
            }
            JsonCodec.builder().maxSize(0).build().decode(oversized) shouldBe json("1")
        }

        test("decodePrefix gives the first value and its length in chars") {
            codec.decodePrefix(" [\"😀\"] the tail") shouldBe JsonCodec.Prefix(json("[\"😀\"]"), 7)
            codec.decodePrefix("12px").length() shouldBe 2
            shouldThrow<JsonSyntaxException> { codec.decodePrefix("[1") }
            shouldThrow<JsonSyntaxException> { codec.decodePrefix("") }
            val small = JsonCodec.builder().maxSize(3).build()
            small.decodePrefix("[1] and much more").length() shouldBe 3
            for (text in listOf("[12] ", "[1234] ", "     1")) {
                shouldThrow<JsonLimitException> {
                    small.decodePrefix(text)
                }
            }
        }
    })
