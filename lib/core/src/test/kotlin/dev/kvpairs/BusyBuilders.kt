package dev.kvpairs

import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe

/** What must neither pile up in builders' pools and caches nor take quadratic time, for [HeapSpec]. */
object BusyBuilders {
    @JvmStatic
    fun main(args: Array<String>) {
        // The first use of the builders and of the matchers loads their tables.
        floodWithKeys(1)
        val before = heapInUse()
        floodWithKeys(100_000)
        abandonBlocks()
        embedInAChain()
        repeatOneKey()
        heapInUse() - before shouldBeLessThan 3_000_000
        println("done")
    }

    private fun inBlock(block: (JsonObject.Builder) -> Unit) = JsonObject.builder().obj("o", block).build()

    /** Each key comes often enough to be remembered. */
    private fun floodWithKeys(count: Int) = repeat(count) { n ->
        val (first, second) = listOf("first$n", "second$n")
        repeat(30) { inBlock { it.put(first, 1).put(second, 2) } }
        "${inBlock { it.put(first, 1).put(second, 2).put(first, 3) }}" shouldBe """{"o":{"$first":3,"$second":2}}"""
    }

    private fun abandonBlocks() = repeat(100) {
        val large = "x".repeat(2_000_000)
        JsonObject.builder().arr("never built") { it.add(large) }
        runCatching { inBlock { it.put("large", large).arr("inner") { throw InterruptedException() } } }
    }

    private fun embedInAChain() {
        val core = inBlock { it.put("text", "x".repeat(5_000_000)) }
        repeat(100) {
            val chain = (1..499).fold(core) { inner, _ -> inBlock { it.put("next", inner) } }
            chain.toBytes().size shouldBe core.toBytes().size + 499 * """{"o":{"next":}}""".length
        }
    }

    private fun repeatOneKey() {
        val tree = inBlock { block ->
            block.put("large", "x".repeat(5_000_000))
            repeat(100_000) { n -> block.put("key", n).obj("block") { it.put("n", n) } }
        }
        listOf(tree.intAt("/o/key"), tree.intAt("/o/block/n"), tree.objectAt("/o").size()) shouldBe
            listOf(99_999, 99_999, 3)
    }
}
