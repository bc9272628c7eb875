package dev.kvpairs.bench

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonBoolean
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonString
import dev.kvpairs.JsonValue

/** Code that is compiled against the present DSL links against 0.2.0, so that release runs the very same work. */
private fun alsoOnSecondRelease(ours: Contender) = listOf(ours, Contender("0.2.0", Side.RELEASE, ours.setUp))

/** The present DSL does not link against 0.1.0, so that release builds the orders with its Java API. */
private fun againstFirstRelease(
    task: String,
    ourWays: Map<String, (Orders) -> JsonValue>,
    finish: (JsonValue) -> Any,
) = workloads(task, orderCounts) { count ->
    fun setUp(build: (Orders) -> JsonValue) = timed({ orders(count) }) { finish(build(it)) }
    ourWays.map { (name, build) -> ours(name, setUp(build)) } +
        Contender("0.1.0", Side.RELEASE, setUp(JavaBuilder::composed))
}

private val nestedInKotlin: Map<String, (Orders) -> JsonValue> = mapOf("block" to { nestedBlock(it) })
private val nestedInJava: Map<String, (Orders) -> JsonValue> = mapOf("Java builder" to { JavaBuilder.nested(it) })
private val composed: Map<String, (Orders) -> JsonValue> =
    mapOf("block" to { composedBlocks(it) }, "Java builder" to { JavaBuilder.composed(it) })

private val prettyCodec = JsonCodec.builder().pretty(true).build()

/** Reads every key and every value of [tree]. */
private fun checksum(tree: JsonValue): Long = when (tree) {
    is JsonObject -> tree.asMap().entries.sumOf { (key, value) -> key.length + checksum(value) }
    is JsonArray -> tree.sumOf { checksum(it) }
    is JsonString -> tree.asString().length.toLong()
    is JsonNumber -> tree.asDouble().toRawBits()
    is JsonBoolean -> if (tree.asBoolean()) 1 else 0
    is JsonNull -> 0
}

/** The workloads that show a contributor whether the present code is slower than a release. */
internal val releaseWorkloads: List<Workload> = listOf(
    workloads("view orders", orderCounts) { count -> alsoOnSecondRelease(viewOfOrders { orders(count) }) },
    againstFirstRelease("nested orders", nestedInKotlin + nestedInJava) { it.toBytes() },
    againstFirstRelease("composed orders", composed) { it.toBytes() },
    againstFirstRelease("pretty orders", nestedInKotlin) { prettyCodec.encodeToBytes(it) },
    againstFirstRelease("read orders", nestedInKotlin) { checksum(it) },
    workloads("decode", documents) { alsoOnSecondRelease(ourDecoding(it)) },
    workloads("encode", documents) { alsoOnSecondRelease(ourEncoding(it)) },
).flatten()
