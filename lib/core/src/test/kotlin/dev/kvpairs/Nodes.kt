package dev.kvpairs

import dev.kvpairs.view.JsonView
import io.kotest.matchers.longs.shouldBeLessThan
import java.lang.management.ManagementFactory

class Node(val id: Int, val name: String, val next: Node? = null, val kids: List<Node> = emptyList())

val nodeView: JsonView<Node> = JsonView.builder<Node>("Node").run {
    num("id", Node::id).str("name", Node::name)
        .withoutEmpty { obj("next", self(), Node::next).objects("kids", self(), Node::kids) }
        .build()
}

val node = Node(1, "a", Node(2, "b", Node(3, "c")), listOf(Node(4, "d"), Node(5, "e")))

/** Selections that all differ, each of them hot, for [HeapSpec]. They must leave neither objects nor code behind. */
object SelectionFlood {
    @JvmStatic
    fun main(args: Array<String>) {
        val classes = ManagementFactory.getClassLoadingMXBean()
        val nodes = List(1100) { node }
        fun flood(count: Int) = repeat(count) { n ->
            val path = n.toString(2).map { if (it == '0') "next" else "kids" }.joinToString(".")
            nodeView.select("id,$path.name").toJsonArray(nodes.take(if (n % 100 == 0) nodes.size else 1))
        }
        flood(200)
        val (heap, code) = Pair(heapInUse(), classes.totalLoadedClassCount)
        flood(100_000)
        val (moreHeap, moreCode) = Pair(heapInUse() - heap, classes.totalLoadedClassCount - code)
        moreHeap shouldBeLessThan 500_000
        moreCode shouldBeLessThan 20
        println("done")
    }
}
