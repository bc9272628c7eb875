package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.util.HexFormat

class DecodeSpec :
    FunSpec({
        test("what RFC 8259 does not allow is refused") {
            val refused = """
                [1,] {"a":1,} [,] {,} {"a"} {"a":} {1:2} {a:1} [1} {"a":1] ] } [[] 01 -01 - +1 1. .5 1e 1e+ 1.e1 0x1
                NaN Infinity tru True nul 'a' "a "\x" "\u12" "\u12g4" "\ [1]] 1,2 /**/1 #c ("a")[] [1:2] {"a",1}
            """.trim().split(Regex("\\s+")) + listOf("", " ", "[1 2]", "\"\t\"", "\"\n\"", "\u000c1", "\u00a01")
            for (text in refused) withClue(text) { shouldThrow<JsonSyntaxException> { json(text) } }
        }

        test("malformed UTF-8 is refused") {
            for (hex in "80 c0af c3 c328 e080af e282 eda080 f08080af f4908080 f5808080 ff".split(" ")) {
                shouldThrow<JsonSyntaxException> { Json.decode(HexFormat.of().parseHex("2261${hex}6122")) }
                    .message shouldContain "malformed"
            }
        }

        test("a syntax error has its place, and only the excerpt has data") {
            val text = "{\"é😀\":1,\r\n \"k\":[0,oops]}"
            val error = shouldThrow<JsonSyntaxException> { json(text) }
            error.message shouldBe "Expected a value but found unquoted text at /k/1 (line 2, column 9)"
            listOf(error.line(), error.column(), error.offset().toInt()) shouldBe listOf(2, 9, text.indexOf("oops"))
            error.excerpt() shouldBe " \"k\":[0,oops]}\n        ^"
            shouldThrow<JsonSyntaxException> { Json.decode(text.toByteArray()) }.offset() shouldBe error.offset() + 3
            shouldThrow<JsonSyntaxException> { json("""{"k":oops}""") }.column() shouldBe 6
            shouldThrow<JsonSyntaxException> { json("""{"a":1} tail""") }.apply {
                column() shouldBe 9
                message shouldNotContain "tail"
            }
        }

        test("a repeated key keeps its first place and its last value") {
            json("""{"a":1,"b":2,"a":[3]}""").toString() shouldBe """{"a":[3],"b":2}"""
            val keys = collidingKeys(6)
            val text = (keys + keys).withIndex().joinToString(",", "{", "}") { "\"${it.value}\":${it.index}" }
            json(text).toString() shouldBe Json.encode(keys.withIndex().associate { it.value to it.index + keys.size })
        }

        test("the default limits hold, and name their settings") {
            json("[".repeat(512) + "]".repeat(512)) shouldBe nestedArrays(512)
            json("""{"reply":""".repeat(100) + "1" + "}".repeat(100)).intAt("/reply".repeat(100)) shouldBe 1
            json("1".repeat(1000)).toString().length shouldBe 1000
            mapOf(
                "[".repeat(513) to "maxDepth",
                "[".repeat(20_000) to "maxDepth",
                "1".repeat(1001) to "maxNumberLength",
                " ".repeat(64 shl 20) + "1" to "maxSize",
            ).forEach { (text, setting) ->
                shouldThrow<JsonLimitException> { json(text) }.message shouldContain setting
            }
        }
    })
