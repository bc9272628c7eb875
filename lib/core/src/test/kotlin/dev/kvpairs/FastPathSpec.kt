package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import java.io.ByteArrayOutputStream
import java.math.BigDecimal
import java.nio.ByteBuffer
import java.util.LinkedList
import kotlin.random.Random

private val randoms = arbitrary { Random(it.random.nextLong()) }

private fun outcome(block: () -> Any?) = runCatching { "${block()}" }.getOrElse { (it as JsonException).message }

private val groups: List<(JsonObject.Builder, (JsonObject.Builder) -> Unit) -> Unit> = listOf(
    { builder, block -> block(builder) },
    { builder, block -> builder.num(block) },
    { builder, block -> builder.str(block) },
    { builder, block -> builder.bool(block) },
)

private fun Random.scalar(): Any? =
    listOf(null, "12", "yes", true, nextInt(), nextLong(), Double.NaN, Trees.number(this)).random(this)

/** Each short way through the code, against a plain way to the same result. */
class FastPathSpec :
    FunSpec({
        test("the compact walk and its key cache write what the general walk does, as codecs take turns") {
            val keys = listOf("id", "a/b", "<b>", "é", "") + collidingKeys(2) + (5..31).map { "k".repeat(it) }
            val codecs = listOf("", "escapeSlash", "htmlSafe ascii").map(::codec)
            checkAll(runs(3000), randoms) { random ->
                val tree = Json.of(List(6) { keys.random(random) to Trees.tree(random, 2) }.toMap())
                val compact = codecs.random(random)
                val general = compact.toBuilder().sortBy { _, _ -> 0 }.build()
                compact.encode(tree) shouldBe general.encode(tree)
            }
        }

        test("both walks stop at the same depth and name the same place") {
            val tagged = codec("allowTags").decode("""{"a":[1,{"b":("T")[]}]}""")
            for (depth in 0..40) {
                val compact = JsonCodec.builder().maxDepth(depth).build()
                val general = compact.toBuilder().canonical(true).build()
                for (tree in listOf(tagged, nestedArrays(31), nestedArrays(32), nestedArrays(33))) {
                    outcome { compact.encode(tree) } shouldBe outcome { general.encode(tree) }
                }
            }
        }

        test("a key is whole wherever a stream's buffer ends, known or not") {
            for (n in 0..400 step 1 + 2 * (thinning - 1)) {
                val keys = listOf("known", "k".repeat(28), "k".repeat(29), "new$n")
                val tree = Json.of(List(400) { keys.associateWith { "v".repeat(n % 37) } } + "p".repeat(n))
                val expected = codec("").toBuilder().sortBy { _, _ -> 0 }.build().encode(tree)
                (ByteArrayOutputStream().also(tree::writeTo).toString(Charsets.UTF_8) == expected) shouldBe true
            }
        }

        test("a value that goes in as it is gives what the mapping gives") {
            checkAll(runs(3000), randoms) { random ->
                val value = listOf(random.scalar(), Trees.tree(random, 1)).random(random)
                val group = groups.random(random)
                fun built(given: Any?) =
                    outcome { JsonObject.builder().apply { group(this) { put("k", given) } }.build() }
                built(value) shouldBe built(java.util.Optional.ofNullable(value))
            }
        }

        test("a rule for BigDecimal beats its short way") {
            val mapping = Mapping.builder().convert(BigDecimal::class.java) { it.negate() }.build()
            val one = BigDecimal.ONE
            JsonObject.builder(mapping).put("a", one).num("b", one).put("c", listOf(one)).build().toString() shouldBe
                """{"a":-1,"b":-1,"c":[-1]}"""
        }

        test("a bare decimal is written, read, compared and hashed as a wrapped one") {
            checkAll(runs(5000), randoms) { random ->
                val decimal = BigDecimal.valueOf(random.nextLong() shr random.nextInt(64), random.nextInt(-3, 22))
                val bare = Json.of(mapOf("n" to decimal, "all" to listOf(decimal)))
                val wrapped = Json.of(mapOf("n" to Json.of(decimal), "all" to listOf(Json.of(decimal))))
                bare.toString() shouldBe """{"n":${decimal.toPlainString()},"all":[${decimal.toPlainString()}]}"""
                bare shouldBe wrapped
                wrapped shouldBe bare
                bare.hashCode() shouldBe wrapped.hashCode()
                Mapping.STRICT.toJava(bare) shouldBe Mapping.STRICT.toJava(wrapped)
                JsonCodec.RFC_8785.encode(bare) shouldBe JsonCodec.RFC_8785.encode(wrapped)
                listOf(Json.str(bare), Json.bool(bare)) shouldBe listOf(Json.str(wrapped), Json.bool(wrapped))
            }
        }

        test("a flat list gives what any other list gives, and is copied") {
            checkAll(runs(3000), randoms) { random ->
                val values = MutableList(random.nextInt(4)) { random.scalar() }
                val coerce = listOf(Json::of, Json::num, Json::str, Json::bool).random(random)
                outcome { coerce(values) } shouldBe outcome { coerce(LinkedList(values)) }
            }
            val strings = arrayOf("1", "2")
            val tree = Json.num(strings.asList())
            strings[0] = "3"
            tree.toString() shouldBe "[1,2]"
        }

        test("a double with few decimals is the decimal that made it") {
            checkAll(runs(20_000), randoms) { random ->
                val digits = random.nextLong(1, 1_000_000_000_000_000) shr random.nextInt(50)
                val decimal = BigDecimal.valueOf(digits + 1, random.nextInt(11)).stripTrailingZeros()
                if (decimal >= BigDecimal("1e-6")) {
                    Json.encode(decimal.toDouble()) shouldBe decimal.setScale(maxOf(1, decimal.scale())).toPlainString()
                }
            }
        }

        test("words of digits, space and keys are read as single bytes are") {
            val marks = listOf(",", ":", "/", " ", "\n", "\"", "é", ".", "e", "]")
            checkAll(runs(5000), randoms) { random ->
                val digits = List(random.nextInt(1, 24)) { random.nextInt(10) }.joinToString("")
                val space = "\n" + " ".repeat(random.nextInt(20)) + listOf("", "\t", "\r\n ").random(random)
                val key = "k".repeat(random.nextInt(36)) + listOf("", "", "\\n", "é", "\u0001").random(random)
                val text = "{$space\"$key\":[$digits${marks.random(random)}$digits]$space}${" ".repeat(32)}"
                outcome { Json.decode(text.toByteArray()) } shouldBe
                    outcome { JsonCodec.DEFAULT.decode(trickle(text.toByteArray())) }
            }
        }

        test("runs of any length between odd characters are read as the JDK reads them") {
            checkAll(runs(2000), randoms) { random ->
                val text = List(random.nextInt(8)) {
                    "abcdefghij".repeat(1000).take(random.nextInt(listOf(5, 70, 9000).random(random))) +
                        listOf("é", "山", "😀", "\u07ff", "\u0800", "\uffff").random(random)
                }.joinToString("")
                (Json.decode("\"$text\"".toByteArray()).asString() == text) shouldBe true
            }
        }

        test("three bytes are refused just when the JDK refuses them") {
            val edges = listOf(0x41, 0x7F, 0x80, 0x9F, 0xA0, 0xBF, 0xC0)
            for (lead in 0x80..0xFF) {
                for ((second, third) in edges.flatMap { a -> edges.map { a to it } }) {
                    val bytes = listOf(0x22, 0xC3, 0xA9, lead, second, third, 0x22).map(Int::toByte).toByteArray()
                    runCatching { Charsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)) }
                        .onSuccess { Json.decode(bytes).toString() shouldBe "$it" }
                        .onFailure { shouldThrow<JsonSyntaxException> { Json.decode(bytes) } }
                }
            }
        }
    })
