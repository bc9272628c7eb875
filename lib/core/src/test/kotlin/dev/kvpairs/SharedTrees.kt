package dev.kvpairs

import dev.kvpairs.view.JsonView
import java.io.OutputStream

/** A tree that is embedded many times takes its memory once, for [HeapSpec]. */
object SharedTrees {
    @JvmStatic
    fun main(args: Array<String>) {
        val built = JsonObject.builder().objects("rows", 1..200) { row, n ->
            row.put("n", n).put("text", "x".repeat(85))
        }.build()
        val viewed = JsonView.builder<String>("V").str("text") { it }.build().toJson("x".repeat(20_000))
        for (tree in listOf(built, Json.decode("$built"), viewed)) {
            val arrays = listOf(
                JsonObject.builder().arr("all") { all -> repeat(10_000) { all.add(tree) } }.build(),
                JsonObject.builder().objects("all", 1..10_000) { row, _ -> row.put("tree", tree) }.build(),
                Json.of(List(10_000) { tree }),
            )
            for (array in arrays) {
                var count = 0L
                array.writeTo(
                    object : OutputStream() {
                        override fun write(byte: Int) = error("Text is written in blocks")

                        override fun write(bytes: ByteArray, offset: Int, length: Int) {
                            count += length
                        }
                    },
                )
                check(count > 10_000L * tree.toBytes().size)
            }
        }
        println("done")
    }
}
