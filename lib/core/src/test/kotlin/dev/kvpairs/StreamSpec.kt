package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeGreaterThan
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.InputStream
import java.io.SequenceInputStream
import java.io.UncheckedIOException

/** [text], and then a failure in place of the end. */
private fun thenFails(text: String): InputStream = SequenceInputStream(
    text.byteInputStream(),
    object : InputStream() {
        override fun read() = throw IOException("reset")
    },
)

private fun JsonWriter.walk(value: JsonValue): JsonWriter = when (value) {
    is JsonObject -> beginObject().apply {
        value.asMap().forEach { (key, member) -> name(key).walk(member) }
    }.endObject()

    is JsonArray -> beginArray().apply { value.forEach { walk(it) } }.endArray()

    else -> value(value)
}

class StreamSpec :
    FunSpec({
        val codec = JsonCodec.DEFAULT
        val one = json("1")
        fun elements(text: String, with: JsonCodec = codec) = with.decodeElements(trickle(text.toByteArray())).toList()

        test("decodeElements gives the elements of any array") {
            checkAll(runs(200), Trees.any, Trees.any) { a, b -> elements(" [ $a , $b ] ") shouldBe listOf(a, b) }
            elements("[ ]") shouldBe emptyList()
            elements("# rows\n[1,]", codec("relaxed")) shouldBe listOf(one)
        }

        test("decodeElements refuses anything but one whole array") {
            for (text in listOf("", "[", "[1", "[1,", "[1,]", "[1 2]", "[1}", "[1] 2", "[1][2]", "<html>", "]")) {
                shouldThrow<JsonSyntaxException> { elements(text) }
            }
            for (text in listOf("{}", "1")) shouldThrow<JsonDataException> { elements(text) }
            shouldThrow<JsonSyntaxException> { elements("""[0,1,{"a":x}]""") }.path() shouldBe "/2/a"
        }

        test("maxSize applies to each value, and to each gap") {
            val small = JsonCodec.builder().maxSize(5).build()
            elements("[12345, [1,2], 12345]", small).size shouldBe 3
            small.decodeSequence("12345\n[1,2]\n".repeat(9000).byteInputStream()).count() shouldBe 18_000
            for (text in listOf("[123456]", "[[1,22]]", "[1,      2]", "[1]      ")) {
                shouldThrow<JsonLimitException> { elements(text, small) }
            }
        }

        test("maxSize is exact for a value that spans many reads") {
            val text = "[" + "1,".repeat(30_000) + "1]"
            fun read(maxSize: Int) =
                JsonCodec.builder().maxSize(maxSize.toLong()).build().decode(text.byteInputStream())
            read(text.length) shouldBe json(text)
            shouldThrow<JsonLimitException> { read(text.length - 1) }
        }

        test("streams are lazy, and pass on a failure of their input") {
            codec.decodeSequence(thenFails("[1]\n[2]")).limit(2).count() shouldBe 2
            codec.decodeElements(thenFails("[1,")).findFirst().get() shouldBe one
            shouldThrow<UncheckedIOException> { codec.decodeSequence(thenFails("[1]")).count() }
            shouldThrow<IOException> { codec.decode(thenFails("[1]")) }
            shouldThrow<JsonLimitException> { codec.decode(thenFails("[".repeat(513))) }
        }

        test("encodeLines writes one line a value, and only whole lines") {
            val out = ByteArrayOutputStream()
            val values = sequenceOf("""{"a":[1,2]}""", "2", "[[[]]]").map(::json).iterator()
            shouldThrow<JsonLimitException> { codec("pretty").toBuilder().maxDepth(2).build().encodeLines(values, out) }
            out.toString() shouldBe "{\"a\" : [1, 2]}\n2\n"
        }

        test("output is sent in batches as it is made") {
            val row = Json.of("r".repeat(1000))
            val lines = ByteArrayOutputStream()
            val sentBefore = ArrayList<Int>()
            codec.encodeLines(generateSequence { row.also { sentBefore += lines.size() } }.take(100).iterator(), lines)
            sentBefore[5] shouldBe 0
            sentBefore[99] shouldBeGreaterThan 80_000

            val array = ByteArrayOutputStream()
            val writer = codec.writer(array).beginArray()
            repeat(5) { writer.value(row) }
            array.size() shouldBe 0
            repeat(95) { writer.value(row) }
            array.size() shouldBeGreaterThan 80_000
            writer.endArray().flush()
            json(array.toString()).asArray().size() shouldBe 100
        }

        test("flush reaches the stream") {
            val out = ByteArrayOutputStream()
            codec.writer(out.buffered()).beginArray().value(one).flush()
            out.toString() shouldBe "[1"
        }

        test("a name that the codec refuses has its pointer") {
            val writer = JsonCodec.RFC_8785.writer(ByteArrayOutputStream()).beginArray().value(one).beginObject()
            writer.name("a").value(one)
            shouldThrow<JsonDataException> { writer.name("\ud83d") }.path() shouldBe "/1/\ud83d"
        }

        test("a writer lays text out as the codec does") {
            checkAll(runs(500), anyCodec, Trees.any) { anyOrder, tree ->
                val unsorted = anyOrder.toBuilder().canonical(false).build()
                val out = ByteArrayOutputStream()
                unsorted.writer(out).use { it.beginArray().walk(tree).value(tree).endArray() }
                out.toByteArray() shouldBe unsorted.encodeToBytes(Json.of(listOf(tree, tree)))
            }
        }

        test("a writer refuses a call that would make invalid JSON, and goes on") {
            val out = ByteArrayOutputStream()
            val writer = JsonCodec.builder().maxDepth(2).build().writer(out)
            fun refuses(vararg calls: JsonWriter.() -> Unit) =
                calls.forEach { shouldThrow<IllegalStateException> { writer.it() } }
            refuses({ name("a") }, { endArray() }, { endObject() })
            writer.beginObject()
            refuses({ value(one) }, { beginArray() }, { endArray() })
            writer.name("a")
            refuses({ name("b") }, { endObject() })
            writer.beginArray().value(one)
            refuses({ name("b") }, { endObject() })
            shouldThrow<JsonLimitException> { writer.beginArray() }.path() shouldBe "/a/1"
            shouldThrow<JsonLimitException> { writer.value(json("[]")) }.path() shouldBe "/a/1"
            writer.endArray().endObject().flush()
            out.toString() shouldBe """{"a":[1]}"""
            refuses({ value(one) }, { beginObject() })
            repeat(2) { writer.close() }
            refuses({ flush() })
        }

        test("a writer never closes brackets, and keeps RFC 8785's order") {
            val out = ByteArrayOutputStream()
            val writer = JsonCodec.RFC_8785.writer(out).beginObject().name("b").value(one)
            for (name in listOf("a", "b")) shouldThrow<IllegalStateException> { writer.name(name) }
            shouldThrow<IllegalStateException> { writer.close() }.message shouldContain "whole"
            out.toString() shouldBe """{"b":1"""
        }
    })
