package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.property.checkAll

private val notJson = """
    [1,] {"a":1,} [,] {,} {"a"} {"a":} {1:2} {a:1} [1} {"a":1] ] } [[] 01 -01 - +1 1. .5 1e 1e+ 1.e1 0x1 1-2 1.2.3
    NaN Infinity tru True nul 'a' "a "\x" "\u12" "\u12g4" "\ [1]] 1,2 /**/1 #c ("a")[] [1:2] {"a",1} "\'" [1e+]
""".trim().split(Regex("\\s+")) + listOf("[1 2]", "\"\t\"", "\"\n\"", "\u000c1", "\u00a01", " \ufeff1", "\"\\é\"")

/** A text, the cause that its error must name, and the option that allows it. */
private val causes = listOf(
    Triple("{“a”:1}", "typographic quote", null),
    Triple("{\"a\":‘b’}", "typographic quote", null),
    Triple("{\"a\":\u00a01}", "non-breaking space", null),
    Triple("<!DOCTYPE html><html>", "HTML", null),
    Triple("{\"a\":[1,", "cut off", null),
    Triple("{\"a\":\"b", "cut off", null),
    Triple("[tru", "cut off", null),
    Triple("```json\n[]\n```", "Markdown", null),
    Triple("[NaN]", "no NaN", null),
    Triple("[007]", "leading zero", null),
    Triple("[1, // one\n2]", "comment", "relaxed"),
    Triple("{/* é **/\"a\":1 # one\r}", "comment", "relaxed"),
    Triple("[1,]", "end-comma", "relaxed"),
    Triple("{\"a\":1, }", "end-comma", "relaxed"),
    Triple("\"a\tb\"", "tab", "relaxed"),
    Triple("\"a\nb\"", "line break", "loose"),
    Triple("{'a':'\"\\'é'}", "single quote", "allowSingleQuote"),
    Triple("{größe_1:1,\$:2}", "bare key", "allowBareKey"),
    Triple("( \"Point\" ) [1,2]", "tagged", "allowTags"),
)

/** What every way in must do alike. */
class DecodeContractSpec :
    FunSpec({
        for (way in allWays) {
            fun JsonCodec.read(text: String) = way.read(this, text.toByteArray()).single()
            fun refusal(text: String, codec: JsonCodec = JsonCodec.DEFAULT) =
                withClue(text) { shouldThrow<JsonSyntaxException> { codec.read(text) } }

            context(way.name) {
                test("any tree is read back") {
                    checkAll(runs(100), Trees.any) { "${JsonCodec.DEFAULT.read(it.toPrettyString())}" shouldBe "$it" }
                }

                test("what RFC 8259 does not allow is refused, with one message for all ways") {
                    for (text in notJson) {
                        val error = refusal(text)
                        if (text.startsWith("{")) {
                            error.message shouldBe runCatching { json(text) }.exceptionOrNull()?.message
                        }
                    }
                }

                test("the dialects are those of JSON::PP") {
                    for (row in vectors("syntax.jsonl")) {
                        val codec = codec(row.objectAt("/options"))
                        val input = row.stringAt("/input")
                        val output = row.get("output") as? JsonString
                        if (output == null) {
                            refusal(input, codec)
                        } else {
                            codec.read(input) shouldBe json(output.asString())
                        }
                    }
                    codec("allowSingleQuote").read("'\"\\''").asString() shouldBe "\"'"
                    for (text in listOf("[1 / 2]", "[1 /* *]", "1 /", "[1,,]", "{\"a\":}")) {
                        refusal(text, codec("relaxed"))
                    }
                    for (text in listOf("(1)[]", "(\"a\"[]", "(\"a\"){}", "(\"a\")")) refusal(text, codec("allowTags"))
                }

                test("an error names the likely cause, and the option that allows it") {
                    for ((text, cause, option) in causes) {
                        refusal(text).message shouldContain cause
                        if (option != null) {
                            refusal(text).message shouldContain option
                            codec(option).read(text) shouldBe codec(option).decode(text)
                        }
                    }
                }

                test("an error has its place, however far in, and none of the data") {
                    val error = refusal("\ufeff[\r" + "\"é😀\",\r\n".repeat(2000) + "{\"😀\":[0,oops]}]")
                    error.message shouldBe
                        "Expected a value but found unquoted text at /2000/😀/1 (line 2002, column 9)"
                    error.line() to error.column() shouldBe (2002 to 9)
                    error.offset() shouldBe if ("String" in way.name) 16_012 else 22_016
                    refusal("""{"a":1} secret""").message shouldNotContain "secret"
                }

                test("a byte-order mark, CRLF and blank lines change nothing") {
                    JsonCodec.DEFAULT.read("\ufeff\r\n{\r\n\r\n\t\"a\": 1\r\n}\r\n\r\n") shouldBe json("""{"a":1}""")
                }

                test("a repeated key keeps its first place and its last value, or is refused") {
                    JsonCodec.DEFAULT.read("""{"a":1,"b":2,"\u0061":[3]}""").toString() shouldBe """{"a":[3],"b":2}"""
                    val strict = codec("rejectDuplicateKeys")
                    strict.read("""[{"a":{"a":1}},{"a":1}]""").asArray().size() shouldBe 2
                    refusal("""[{"a":1,"a":2}]""", strict).run { path() to column() } shouldBe ("/0/a" to 9)
                }

                test("allowNonref can be turned off") {
                    val codec = JsonCodec.builder().allowNonref(false).build()
                    for (text in listOf("1", "\"a\"", "null")) refusal(text, codec).message shouldContain "allowNonref"
                    codec.read("[1]") shouldBe json("[1]")
                }

                test("each limit takes its last allowed input, and refuses the next by name") {
                    val codec = JsonCodec.builder().maxDepth(2).maxSize(40).maxNumberLength(25).build()
                    listOf(
                        Triple("[{}]", "[{\"a\":[]}]", "maxDepth"),
                        Triple("\"${"é".repeat(19)}\"", "\"${"é".repeat(19)}a\"", "maxSize"),
                        Triple("[${" ".repeat(38)}]", "[${" ".repeat(400)}]", "maxSize"),
                        Triple("-1.${"0".repeat(19)}e+1", "-1.${"0".repeat(19)}e+10", "maxNumberLength"),
                        Triple("9".repeat(25), "9".repeat(26), "maxNumberLength"),
                    ).forEach { (allowed, refused, setting) ->
                        codec.read(allowed) shouldBe json(allowed)
                        shouldThrow<JsonLimitException> { codec.read(refused) }.message shouldContain setting
                    }
                }

                test("an empty text is an error, and an empty series is not") {
                    for (text in listOf("", " \n", "\ufeff")) {
                        if (way.readsSeries) {
                            way.read(JsonCodec.DEFAULT, text.toByteArray()) shouldBe emptyList()
                        } else {
                            refusal(text).message shouldContain "empty"
                        }
                    }
                }
            }
        }
    })
