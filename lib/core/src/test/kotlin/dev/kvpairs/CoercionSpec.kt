package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldNotContain
import java.math.BigDecimal
import java.util.Optional
import java.util.logging.Logger

private class Stranger {
    override fun toString() = "stranger"
}

private const val ERROR = "error"

/** What `num`, `str` and `bool` make of [value]. */
private fun Mapping.row(value: Any?): String = listOf(::num, ::str, ::bool).joinToString(" ") { coerce ->
    runCatching { coerce(value).toString() }.getOrElse { if (it is JsonDataException) ERROR else throw it }
}

private fun countWarnings(block: () -> Unit): Int {
    var count = 0
    val logger = Logger.getLogger("dev.kvpairs")
    logger.setFilter { false.also { count++ } }
    try {
        block()
    } finally {
        logger.filter = null
    }
    return count
}

class CoercionSpec :
    FunSpec({
        test("every cell of the table, strict and lenient") {
            listOf(
                Triple(null, "null null false", null),
                Triple(Optional.empty<Int>(), "null null false", null),
                Triple(JsonNull.INSTANCE, "null null false", null),
                Triple(15, """15 "15" true""", null),
                Triple(0, """0 "0" false""", null),
                Triple(-0.0, """-0.0 "-0.0" false""", null),
                Triple(0.3f, """0.3 "0.3" true""", null),
                Triple(BigDecimal("0.00"), """0.00 "0.00" false""", null),
                Triple(json("1e-999"), """1e-999 "1e-999" true""", null),
                Triple(true, """error "true" true""", """1 "true" true"""),
                Triple(false, """error "false" false""", """0 "false" false"""),
                Triple("1", """1 "1" true""", null),
                Triple("0", """0 "0" false""", null),
                Triple("15", """15 "15" error""", """15 "15" true"""),
                Triple("15x", """error "15x" error""", """15 "15x" true"""),
                Triple("", """error "" false""", """0 "" false"""),
                Triple("no", """error "no" false""", """0 "no" true"""),
                Triple(Stranger(), "error error error", """error "stranger" true"""),
                Triple(listOf(Stranger()), "error error error", """error ["stranger"] [true]"""),
            ).forEach { (value, strict, lenient) ->
                withClue(value) {
                    Mapping.STRICT.row(value) shouldBe strict
                    countWarnings { Mapping.LENIENT.row(value) shouldBe (lenient ?: strict) }
                }
            }
        }

        test("text is coerced as JSON::Types does") {
            val rows = vectors("lenient-coercion.jsonl")
            rows.size shouldBe 80
            for (row in rows) {
                withClue(row) {
                    val text = row.stringAt("/text")
                    val number = json(row.stringAt("/number"))
                    val warns = row.booleanAt("/warns")
                    countWarnings { Mapping.LENIENT.num(text) shouldBe number } shouldBe if (warns) 1 else 0
                    Mapping.LENIENT.bool(text) shouldBe row.get("bool")
                    if (warns) shouldThrow<JsonDataException> { Json.num(text) } else Json.num(text) shouldBe number
                }
            }
        }

        test("numeric text is tidied and keeps every digit") {
            mapOf(
                " +007.50\t" to "7.50",
                "-.5" to "-0.5",
                "5." to "5",
                "5.E+3" to "5E+3",
                "00" to "0",
                "9".repeat(1000) to "9".repeat(1000),
            ).forEach { (text, number) -> Json.num(text).toString() shouldBe number }
            shouldThrow<JsonLimitException> { Json.num("9".repeat(1001)) }
            shouldThrow<JsonDataException> { Json.num("١٢") }
        }

        test("text that Perl reads as infinity or NaN is an error in both modes") {
            for (text in listOf("Inf", " -infinity", "NaN", "nancy", "+qnan", "1.#INF", "1e999", "7e20000000x")) {
                for (mapping in listOf(Mapping.STRICT, Mapping.LENIENT)) {
                    shouldThrow<JsonDataException> { mapping.num(text) }
                }
            }
        }

        test("the words of bool are trimmed and in any case") {
            Json.bool(" TRUE ,t,Yes,y,oN,1".split(",")).asArray().toSet() shouldBe setOf(JsonBoolean.TRUE)
            Json.bool("False,F,no,n,\toff,0, ".split(",")).asArray().toSet() shouldBe setOf(JsonBoolean.FALSE)
        }

        test("every scalar inside a value is coerced, and a failure has its path") {
            Json.str(1L shl 60).toString() shouldBe "\"1152921504606846976\""
            Json.str(listOf(1L shl 60)).toString() shouldBe "[\"1152921504606846976\"]"
            for (wrap in listOf<(Any) -> Any>({ it }, Json::of)) {
                Json.bool(wrap(mapOf("a" to listOf(1, null)))).toString() shouldBe """{"a":[true,false]}"""
                val error = shouldThrow<JsonDataException> { Json.num(wrap(mapOf("a/b" to listOf("1", "s3cret")))) }
                error.path() shouldBe "/a~1b/1"
                error.message shouldNotContain "s3cret"
            }
        }
    })
