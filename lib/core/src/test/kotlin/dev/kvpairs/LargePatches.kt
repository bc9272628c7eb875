package dev.kvpairs

import io.kotest.matchers.shouldBe
import kotlin.random.Random

/** Diffs and patches that would take many minutes if they were quadratic, for [HeapSpec]. */
object LargePatches {
    @JvmStatic
    fun main(args: Array<String>) {
        val random = Random(16)
        val size = 300_000
        val numbers = List(size) { it }
        val pairs = listOf(
            Pair(numbers, numbers.map { -1 - it }),
            Pair(numbers, numbers.filter { it % 2 == 0 }),
            Pair(emptyList(), numbers),
            Pair(List(size) { random.nextInt(2) }, List(size) { random.nextInt(2) }),
        )
        for ((source, target) in pairs) {
            val (a, b) = listOf(source, target).map(Json::of)
            (a.patch(a.diff(b)) == b) shouldBe true
        }
        val touch = mapOf("op" to "replace", "path" to "/a/0", "value" to 0)
        val moves = listOf("/a" to "/b", "/b" to "/a")
            .map { (from, to) -> mapOf("op" to "move", "from" to from, "path" to to) }
        val tree = Json.of(mapOf("a" to numbers))
        (tree.patch(Json.of(List(100_000) { moves + touch }.flatten())) == tree) shouldBe true
        movesAllOver(random)
        println("done")
    }

    /** The second half of each patch undoes the first. */
    private fun movesAllOver(random: Random) {
        val size = 1_000_000
        val last = size - 1
        val tree = Json.of(List(size) { it % 1000 })
        val patterns = listOf<(Int) -> Pair<Int, Int>>(
            { Pair(0, last) },
            { if (it % 2 == 0) Pair(0, last) else Pair(last - 1, 1) },
            { Pair(0, size / 2) },
            { Pair(random.nextInt(size), random.nextInt(size)) },
        )
        for (pattern in patterns) {
            val moves = List(25_000, pattern)
            val operations = (moves + moves.asReversed().map { (from, to) -> Pair(to, from) })
                .joinToString(",", "[", "]") { (from, to) -> """{"op":"move","from":"/$from","path":"/$to"}""" }
            (tree.patch(Json.decode(operations)) == tree) shouldBe true
        }
    }
}
