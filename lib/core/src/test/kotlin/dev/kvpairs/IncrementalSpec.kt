package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.nio.ByteBuffer
import kotlin.time.Duration.Companion.minutes

/** The values in [text], with a `!` for each failure that was skipped. */
private fun recover(text: String): String = JsonCodec.DEFAULT.incremental().run {
    feed(text)
    finish()
    generateSequence { runCatching { next()?.toString() }.getOrElse { "!".also { skip() } } }.take(9).joinToString(" ")
}

class IncrementalSpec :
    FunSpec({
        test("the elements of an array come as they are whole, with the size limit on each") {
            val parser = JsonCodec.builder().maxSize(8).build().incrementalElements()
            """ [{"a":1}, [2] ,"three",4]""".flatMap { piece ->
                parser.feed("$piece")
                generateSequence { parser.next() }.toList()
            }.joinToString(" ") shouldBe """{"a":1} [2] "three" 4"""
            parser.reset()
            parser.feed("""[1,"far too long"]""")
            parser.next() shouldBe json("1")
            shouldThrow<JsonLimitException> { parser.next() }.path() shouldBe "/1"
            parser.reset()
            parser.feed("[1,")
            parser.finish()
            shouldThrow<JsonSyntaxException> { repeat(2) { parser.next() } }
        }

        fun parser(text: String) = JsonCodec.DEFAULT.incremental().apply { feed(text) }

        test("values come as soon as they are whole, and a bare number waits") {
            val parser = parser("""[1]{"a":2}"s"true 12""")
            parser.drain().joinToString(" ") shouldBe """[1] {"a":2} "s" true"""
            parser.feed(ByteBuffer.allocateDirect(1).put('3'.code.toByte()).flip())
            parser.next() shouldBe null
            parser.remaining() shouldBe " 123"
            parser.finish()
            parser.drain() shouldBe listOf(json("123"))
            shouldThrow<IllegalStateException> { parser.feed("1") }
        }

        test("a cut-off value is an error once input has finished, until a reset") {
            val parser = parser("[1,")
            parser.next() shouldBe null
            parser.finish()
            repeat(2) { shouldThrow<JsonSyntaxException> { parser.next() }.message shouldContain "cut off" }
            parser.remaining() shouldBe "[1,"
            parser.reset()
            parser.feed("[2]".toByteArray())
            parser.drain() shouldBe listOf(json("[2]"))
        }

        test("an error and a limit come at once, before the value ends") {
            shouldThrow<JsonSyntaxException> { parser("[1,,").next() }
            shouldThrow<JsonLimitException> { parser("[".repeat(513)).next() }
            shouldThrow<JsonLimitException> { parser("[" + "1".repeat(1001)).next() }
        }

        test("discard drops chars between values, or of a value begun") {
            val parser = parser("[1],é😀[2][3,[4]")
            parser.next() shouldBe json("[1]")
            parser.remaining() shouldBe ",é😀[2][3,[4]"
            parser.discard(4)
            parser.drain() shouldBe listOf(json("[2]"))
            for (count in listOf(-1, 7)) shouldThrow<IllegalArgumentException> { parser.discard(count) }
            parser.discard(3)
            parser.drain() shouldBe listOf(json("[4]"))
            parser.feed("\"é".toByteArray().copyOf(2))
            parser.remaining() shouldBe "\""
        }

        test("half a surrogate pair at the end of a String is not lost") {
            parser("\"\ud83d").apply { feed("\"".toByteArray()) }.remaining() shouldBe "\"\ud83d\""
            parser("[1]\ud83d").apply { finish() }.remaining() shouldBe "[1]\ud83d"
        }

        test("the remaining text survives the dropping of what came before it") {
            val parser = parser("")
            repeat(3000) {
                parser.feed("[$it] [1,")
                parser.drain() shouldBe listOf(json("[$it]"))
                parser.feed(" ".repeat(it % 50))
                parser.discard(0)
                parser.remaining().trim() shouldBe "[1,"
                parser.discard(parser.remaining().length)
            }
        }

        test("skip drops the broken value and no other") {
            mapOf(
                """[1,oops,"]\"",[2]] [3]""" to "! [3]",
                """{"k":oops}{"a":1}""" to """! {"a":1}""",
                "[1\n[2]\n[3]" to "! [2] [3]",
                "[\"cut\n[2]" to "! [2]",
                "[x,\n  [1]\n]\n[2]" to "! [2]",
                """[x,"a]b"] [3]""" to "! [3]",
                "[x,\"\\\n[3]" to "! [3]",
                "[x,\"\\" to "!",
                "[1\r[2]" to "! [2]",
                "[[x\n7" to "! 7",
                "oops 1,2]3" to "! 1 ! 2 ! 3",
                "2026-12-20 4" to "! 4",
                "5kg 1+2 1.5.2 4" to "! ! ! 4",
                "[1] [2," to "[1] !",
            ).forEach { (text, values) -> recover(text) shouldBe values }
            parser("[1").apply { skip() }.remaining() shouldBe "[1"
        }

        test("a line that is cut off anywhere costs no other line") {
            val whole = """{"a":[1,"x\n",{"b":true}],"c":-2.5e3}"""
            for (cut in (1 until whole.length).map(whole::take)) {
                for (good in listOf(whole, "[2]", "\"s\"", "7", "null")) {
                    for (lineEnd in listOf("\n", "\r\n\r\n")) {
                        recover(listOf(good, cut, good, good).joinToString(lineEnd)) shouldBe "$good ! $good $good"
                        recover(listOf(cut, good, "").joinToString(lineEnd)) shouldBe "! $good"
                    }
                }
            }
        }

        test("skip finds its place after earlier input has been dropped") {
            val parser = parser("")
            repeat(5000) {
                parser.feed("[$it] [1,")
                parser.drain() shouldBe listOf(json("[$it]"))
                parser.feed("x")
                shouldThrow<JsonSyntaxException> { parser.next() }.line() shouldBe it + 1
                parser.feed("]\n")
                parser.skip()
            }
        }

        test("a large token of any kind, fed byte by byte, takes linear time").config(timeout = 2.minutes) {
            val codec = codec("relaxed allowBareKey allowSingleQuote").toBuilder().maxNumberLength(1 shl 21).build()
            val size = (1 shl 20) / thinning / thinning
            val run = "1".repeat(size)
            val text = "{$run:/*$run*/${" ".repeat(size)}[\"$run\",\"\\n$run\",'$run',$run,${"[],".repeat(size / 4)}]}"
            val parser = codec.incremental()
            val values = text.toByteArray().mapNotNullTo(ArrayList()) { parser.apply { feed(byteArrayOf(it)) }.next() }
            (values.single().toString() == codec.decode(text).toString()) shouldBe true
        }
    })

private inline fun <R : Any> ByteArray.mapNotNullTo(target: MutableList<R>, transform: (Byte) -> R?): List<R> =
    target.also { forEach { byte -> transform(byte)?.let(target::add) } }
