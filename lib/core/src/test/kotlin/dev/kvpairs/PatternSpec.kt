package dev.kvpairs

import dev.kvpairs.view.JsonView
import dev.kvpairs.view.Keyword.pattern
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.util.regex.Pattern
import kotlin.random.Random

private fun matcherOf(regex: String): (String) -> Boolean {
    val view = JsonView.builder<String>("V").str("s") { it }.with(pattern(regex)).build()
    return { text ->
        try {
            view.toJson(text).size() == 1
        } catch (_: JsonDataException) {
            false
        }
    }
}

private val atoms = listOf("a", "b", "1", ".", "[ab]", "[^a]", "[0-9-]", "\\d", "\\W", "\\s", "😀", "\\.")
private val counts = listOf("", "", "", "*", "+", "?", "{2}", "{0,2}", "{1,}", "+?")

private fun Random.regex(depth: Int): String = List(nextInt(1, 4)) {
    when (nextInt(if (depth > 0) 12 else 7)) {
        0 -> listOf("^", "$", "\\b").random(this)
        7, 8 -> "(${regex(depth - 1)}|${regex(depth - 1)})${counts.random(this)}"
        9 -> "(?:${regex(depth - 1)})${counts.random(this)}"
        10 -> "(?${"=!".random(this)}${regex(depth - 1)})"
        11 -> "(?<${"=!".random(this)}${atoms.take(3).random(this)}{1,2})"
        else -> atoms.random(this) + counts.random(this)
    }
}.joinToString("")

class PatternSpec :
    FunSpec({
        test("random patterns are found where the JDK finds them, on texts that have no line break") {
            val random = Random(3)
            var found = 0
            repeat(1500) {
                val regex = random.regex(2)
                val (ours, theirs) = Pair(matcherOf(regex), Pattern.compile(regex))
                repeat(12) {
                    val text = List(random.nextInt(6)) { "aab1 .-".random(random) }.joinToString("")
                    withClue("$regex in '$text'") { ours(text) shouldBe theirs.matcher(text).find() }
                    if (ours(text)) found++
                }
            }
            (found in 3000..15_000) shouldBe true
        }

        test("where ECMA-262 differs from Java, a pattern means what JSON Schema says") {
            for ((regex, taken, refused) in listOf(
                Triple("^a$", "a", "a\n"),
                Triple("^\\s$", "\u00a0", "\u0085"),
                Triple("^.$", "\u0085", "\u2028"),
                Triple("^.$", "😀", "ab"),
                Triple("^[^]$", "\n", ""),
                Triple("^[[a]$", "[", "b"),
                Triple("^\\v\\0\\cJ\\x41$", "\u000b\u0000\nA", "\n\u0000\nA"),
                Triple("^\\ud83d\\ude00\\u{1F600}$", "😀😀", "😀"),
                Triple("^\\p{Lu}\\P{Script=Greek}$", "Éa", "Éα"),
                Triple("^(?<first>a)[\\w-.]+$", "a-.b", "a b"),
            )) {
                withClue(regex) { listOf(taken, refused).map(matcherOf(regex)) shouldBe listOf(true, false) }
            }
        }

        test("what a validator would not understand is refused where it is declared") {
            for (regex in """(a a) [a * a*+ (?i)a (a)\1 \Aa [a&&b] [b-a] \p{No1}""".split(" ")) {
                withClue(regex) { shouldThrow<IllegalArgumentException> { pattern(regex) } }
            }
            shouldThrow<IllegalArgumentException> { pattern("(a{1000}){1000}") }.message shouldContain "maxLength"
        }

        test("a megabyte takes no stack, and no pattern backtracks on it") {
            val text = "a".repeat(1 shl 20)
            matcherOf("^(a|b)*$")(text) shouldBe true
            matcherOf("^(a+)+b")(text) shouldBe false
            matcherOf("(?=.*b)a*c")(text) shouldBe false
        }
    })
