package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldEndWith
import io.kotest.matchers.string.shouldStartWith
import java.io.OutputStream

private inline fun <reified T : Throwable> messageOf(block: () -> Any) = shouldThrow<T>(block).message.orEmpty()

private fun syntaxError(text: String) = messageOf<JsonSyntaxException> { json(text) }

class MessageSpec :
    FunSpec({
        test("a stray character is named by its kind") {
            mapOf(
                "[1\"" to "a double quote",
                "[-\n" to "a line break",
                "[- " to "white space",
                "[1\ufeff" to "a byte-order mark",
                "[1\u0001" to "a control character",
                "[1;" to "';'",
                "[1€" to "a symbol",
                "\"a\tb\"" to "a raw tab",
                "\"a\rb\"" to "a line break",
                "\"a\nb\"" to "a line break",
                "\"a\u0001b\"" to "a raw control character",
            ).forEach { (text, kind) -> syntaxError(text) shouldContain "but found $kind at" }
        }

        test("what was expected fits the place") {
            syntaxError("[1 2]") shouldStartWith "Expected ',' or ']'"
            syntaxError("""{"a":1 2}""") shouldStartWith "Expected ',' or '}'"
            syntaxError("\"ab\\;\"") shouldEndWith "after a backslash but found ';' at line 1, column 5"
            syntaxError("[1\u0000") shouldContain "a zero byte"
        }

        test("a value of the wrong type is named by its kind") {
            mapOf("true" to "a boolean", "{}" to "an object", "[]" to "an array").forEach { (text, kind) ->
                messageOf<JsonDataException> { json(text).asString() } shouldBe "Expected a string but found $kind"
            }
            mapOf("{}" to "an object", "\"s\"" to "another value").forEach { (text, kind) ->
                messageOf<JsonDataException> {
                    JsonCodec.DEFAULT.decodeElements(text.byteInputStream()).toList()
                } shouldStartWith "Expected an array but found $kind"
            }
        }

        test("a wide byte-order mark fed to a parser of UTF-8 is recognised") {
            for (charset in listOf(Charsets.UTF_16LE, Charsets.UTF_16BE)) {
                val parser = JsonCodec.DEFAULT.incremental().apply { feed("\ufeff[]".toByteArray(charset)) }
                messageOf<JsonSyntaxException> { parser.drain() } shouldContain "probably in UTF-16 or UTF-32"
            }
        }

        test("maxDepth is worth raising only below its ceiling") {
            mapOf(999 to "raise maxDepth", 1000 to "maxDepth is at its ceiling").forEach { (depth, advice) ->
                val message = messageOf<JsonLimitException> {
                    JsonCodec.builder().maxDepth(depth).build().decode("[".repeat(1001))
                }
                message shouldStartWith "Nesting is deeper than the limit of $depth levels"
                message shouldEndWith advice
            }
        }

        test("a setting out of range gives its range") {
            messageOf<IllegalArgumentException> { JsonCodec.builder().maxDepth(1001) } shouldBe
                "maxDepth must be from 0 to 1000, not 1001"
            messageOf<IllegalArgumentException> { JsonCodec.builder().maxNumberLength(0) } shouldBe
                "maxNumberLength must be at least 1, not 0"
        }

        test("a misused writer says what it takes next") {
            val writer = JsonCodec.DEFAULT.writer(OutputStream.nullOutputStream())
            fun takes(wanted: String, misuse: JsonWriter.() -> Any) =
                messageOf<IllegalStateException> { writer.misuse() } shouldStartWith "Expected $wanted but was given"
            takes("a value") { endArray() }
            writer.beginObject()
            takes("a name or '}'") { endArray() }
            writer.name("a")
            takes("the value of a member") { endObject() }
            writer.beginArray()
            takes("a value or ']'") { endObject() }
            writer.endArray().endObject()
            takes("nothing more, as the text is whole,") { beginArray() }
        }

        test("the excerpt shows no byte that a terminal would act on") {
            shouldThrow<JsonSyntaxException> { json("[x\u0000\u001b\ud83d]") }.excerpt() shouldBe "[x  ?]\n ^"
        }
    })
