package dev.kvpairs.view

import dev.kvpairs.view.Keyword.exclusiveMaximum
import dev.kvpairs.view.Keyword.exclusiveMinimum
import dev.kvpairs.view.Keyword.items
import dev.kvpairs.view.Keyword.maxItems
import dev.kvpairs.view.Keyword.maxLength
import dev.kvpairs.view.Keyword.maximum
import dev.kvpairs.view.Keyword.minItems
import dev.kvpairs.view.Keyword.minLength
import dev.kvpairs.view.Keyword.minimum
import dev.kvpairs.view.Keyword.multipleOf
import dev.kvpairs.view.Keyword.pattern
import dev.kvpairs.view.Keyword.uniqueItems
import java.math.BigDecimal
import kotlin.random.Random

private val bounds = listOf<Number>(-1, 0, 2, 2.5, BigDecimal("3.00"))

/** A few of these keywords, each of which random values break about as often as they meet it. */
private fun Random.someOf(vararg keywords: Keyword) = keywords.filter { nextInt(3) == 0 }.toTypedArray()

fun Random.textKeywords() =
    someOf(minLength(nextInt(3)), maxLength(nextInt(1, 4)), pattern(listOf("^a", "b$", "^[ab]*$").random(this)))

fun Random.numberKeywords() = someOf(
    listOf(::minimum, ::exclusiveMinimum).random(this)(bounds.random(this)),
    listOf(::maximum, ::exclusiveMaximum).random(this)(bounds.random(this)),
    multipleOf(listOf<Number>(2, 0.5, 0.1).random(this)),
)

fun Random.arrayKeywords(ofItems: Array<Keyword>) =
    someOf(minItems(nextInt(3)), maxItems(nextInt(1, 3)), uniqueItems()) + items(*ofItems)

fun Random.shortText() = List(nextInt(4)) { listOf("a", "a", "b", "😀").random(this) }.joinToString("")

fun Random.smallDecimal() = BigDecimal(listOf("-1", "0", "0.3", "2", "2.5", "3", "4", "0.25").random(this))
