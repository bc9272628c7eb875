package dev.kvpairs.dsl

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonLimitException
import dev.kvpairs.JsonNumber
import dev.kvpairs.view.Keyword
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.minimum
import dev.kvpairs.view.Keyword.multipleOf
import dev.kvpairs.view.Keyword.pattern
import dev.kvpairs.view.Keyword.uniqueItems
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.math.BigDecimal

private inline fun <reified V> formOf(vararg keywords: Keyword) = jsonForm<List<V>>("F") {
    val v = get<V>("v").with(*keywords)
    make { listOf(v()) }
}

/** So many different texts that all have one hash code. */
private fun colliding(bits: Int) =
    List(1 shl bits) { n -> (0 until bits).joinToString("") { if (n shr it and 1 == 0) "Aa" else "BB" } }

/** Nothing here is timed. Each body is so large that the test would never end if its cost were quadratic. */
class HostileBodySpec :
    FunSpec({
        test("a recursive form takes every depth that a tree can have, and the codec refuses a deeper text") {
            val form = jsonForm<Int>("Node") {
                val next = obj("n", self).orNull()
                make { 1 + (next() ?: 0) }
            }
            fun nested(levels: Int) = """{"n":""".repeat(levels) + "null" + "}".repeat(levels)
            val deepest = JsonCodec.builder().maxDepth(1000).build().decode(nested(1000))
            form.read(deepest) shouldBe 1000
            shouldThrow<JsonLimitException> { form.read(nested(100_000)) }
        }

        test("a million bad elements are a hundred faults") {
            formOf<List<Int>>().faultsOf("""{"v":[${"[],".repeat(1_000_000)}0]}""").size shouldBe 100
        }

        test("a length is checked before a pattern") {
            formOf<String>(pattern("^b"), maxLength(9)).faultsOf("""{"v":"${"a".repeat(1 shl 20)}"}""") shouldBe
                listOf("/v: must have at most 9 characters")
        }

        test("no exponent is expanded") {
            val form = formOf<JsonNumber>(multipleOf(0.25), minimum(1))
            "${form.read("""{"v":1e999999999}""")}" shouldBe "[1e999999999]"
            form.faultsOf("""{"v":1e-99999999999}""") shouldBe listOf("/v: must be a multiple of 0.25")
            formOf<JsonNumber>(multipleOf(3)).faultsOf("""{"v":1e999999999}""").size shouldBe 1
            formOf<BigDecimal>(multipleOf(3)).faultsOf("""{"v":1e999999999}""").size shouldBe 1
        }

        test("values with one hash code are told apart quickly, or refused where a set would have to hash them") {
            val texts = colliding(16)
            formOf<Set<String>>().read(jsonObject { "v" to texts })[0].size shouldBe texts.size
            val lists = jsonObject { "v" to texts.map(::listOf) }
            formOf<List<List<String>>>(uniqueItems()).read(lists)[0].size shouldBe texts.size
            formOf<Set<List<String>>>().faultsOf("$lists").single() shouldContain "one hash code"
        }
    })
