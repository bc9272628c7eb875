package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.OutputStream

val anyCodec = arbitrary { source ->
    (codecFlags - "allowNonref")
        .fold(JsonCodec.builder()) { builder, flag -> builder.set(flag, source.random.nextBoolean()) }
        .indentLength(source.random.nextInt(16))
        .build()
}

class EncodeOptionsSpec :
    FunSpec({
        test("layout is byte for byte that of JSON::XS") {
            val rows = vectors("layout.jsonl")
            rows.size shouldBe 150
            for (row in rows) {
                codec(row.objectAt("/options")).encode(json(row.stringAt("/input"))) shouldBe row.stringAt("/output")
            }
        }

        test("under any mix of options, what is encoded decodes to the same tree") {
            checkAll(runs(2000), anyCodec, Trees.any) { codec, tree ->
                val text = codec.encode(tree)
                codec.decode(text) shouldBe tree
                codec.encodeToBytes(tree) shouldBe text.toByteArray()
                ByteArrayOutputStream().also { codec.encode(tree, it) }.toByteArray() shouldBe text.toByteArray()
                codec.toBuilder().build().encode(tree) shouldBe text
            }
        }

        test("each option has a getter, and survives toBuilder") {
            for (flag in codecFlags + "pretty") {
                val getter = JsonCodec::class.java.getMethod(flag)
                getter.invoke(JsonCodec.DEFAULT) shouldBe (flag == "allowNonref")
                getter.invoke(codec(flag).toBuilder().build()) shouldBe true
                getter.invoke(codec(flag).toBuilder().set(flag, false).build()) shouldBe false
            }
            fun JsonCodec.numbers() = listOf(indentLength(), maxDepth(), maxSize(), maxNumberLength(), sortBy())
            JsonCodec.DEFAULT.numbers() shouldBe listOf(3, 512, 64L shl 20, 1000, null)
            JsonCodec.builder().indentLength(1).maxDepth(2).maxSize(3).maxNumberLength(4).sortBy(reverseOrder())
                .build().toBuilder().build().numbers() shouldBe listOf(1, 2, 3L, 4, reverseOrder<String>())
        }

        test("a number out of range is refused") {
            listOf<JsonCodec.Builder.() -> Unit>(
                { indentLength(-1) },
                { indentLength(16) },
                { maxDepth(1001) },
                { maxSize(-1) },
                { maxNumberLength(0) },
            ).forEach { shouldThrow<IllegalArgumentException> { JsonCodec.builder().it() } }
        }

        test("htmlSafe text can stand in a script element, and codecs do not share escapes") {
            val tree = Json.of(mapOf("<k>" to "/find?q=1&r=</script>'\u2028\u2029"))
            repeat(2) {
                codec("htmlSafe").encode(tree) shouldBe
                    """{"\u003ck\u003e":"/find?q=1\u0026r=\u003c/script\u003e\u0027\u2028\u2029"}"""
                tree.toString() shouldBe "{\"<k>\":\"/find?q=1&r=</script>'\u2028\u2029\"}"
            }
        }

        test("keys sort by code point, by code unit under RFC 8785, or as given") {
            val tree = Json.of(listOf("😀", "\ufb33", "ab", "a").associateWith { 0 })
            fun keys(codec: JsonCodec) = json(codec.encode(tree)).asObject().asMap().keys.joinToString(" ")
            keys(codec("canonical")) shouldBe "a ab \ufb33 😀"
            keys(JsonCodec.RFC_8785) shouldBe "a ab 😀 \ufb33"
            keys(JsonCodec.builder().sortBy(reverseOrder()).build()) shouldBe "\ufb33 😀 ab a"
        }

        test("RFC 8785 writes numbers as ECMAScript does, and refuses what it cannot write") {
            val jcs = JsonCodec.RFC_8785.toBuilder().build()
            jcs.encode(json("[-0.0,10.0,4.50,1E21,9007199254740993,1e-7]")) shouldBe
                "[0,10,4.5,1e+21,9007199254740992,1e-7]"
            shouldThrow<JsonDataException> { jcs.encode(json("[0,1e999]")) }.path() shouldBe "/1"
            shouldThrow<JsonDataException> { jcs.encode(Json.of(mapOf("a" to "😀".take(1)))) }.path() shouldBe "/a"
            shouldThrow<JsonDataException> { jcs.encode(Json.of(mapOf("😀".drop(1) to 1))) }
            shouldThrow<JsonSyntaxException> { jcs.decode("""{"a":1,"a":1}""") }
        }

        test("a tagged array stays on its line, as in JSON::XS, and needs allowTags") {
            val tree = codec("allowTags").decode("""{"p":("P")[1,{"a":[2]},3]}""")
            tree.arrayAt("/p").tag() shouldBe "P"
            (tree.arrayAt("/p") == json("""[1,{"a":[2]},3]""")) shouldBe false
            codec("allowTags pretty").encode(tree.withoutNulls()) shouldBe
                "{\n   \"p\" : (\"P\")[1,{\n      \"a\" : [\n         2\n      ]\n   },3]\n}\n"
            shouldThrow<JsonDataException> { JsonCodec.DEFAULT.encode(tree) }.message shouldContain
                "/p; enable allowTags"
        }

        test("allowNonref and maxDepth hold when encoding") {
            val codec = JsonCodec.builder().allowNonref(false).maxDepth(2).build()
            codec.encode(json("[[1]]")) shouldBe "[[1]]"
            shouldThrow<JsonDataException> { codec.encode(json("1")) }.message shouldContain "allowNonref"
            shouldThrow<JsonLimitException> { codec.encode(json("""[0,{"a":{}}]""")) }.path() shouldBe "/1/a"
        }

        test("a stream's own exception comes through") {
            val broken = object : OutputStream() {
                override fun write(b: Int) = throw IOException("disk full")
            }
            for (size in listOf(1, 100_000)) {
                shouldThrow<IOException> { Json.of(IntArray(size)).writeTo(broken) }.message shouldBe "disk full"
            }
        }
    })
