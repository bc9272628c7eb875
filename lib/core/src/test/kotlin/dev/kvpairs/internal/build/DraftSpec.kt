package dev.kvpairs.internal.build

import dev.kvpairs.JsonObject
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeGreaterThanOrEqual
import io.kotest.matchers.shouldBe

/** The pool gives a thread the draft that it gave back last, if it holds no others. */
private fun draftAfter(block: (JsonObject.Builder) -> Unit): ByteArray {
    val others = List(8) { Draft.take() }
    runCatching { JsonObject.builder().obj("o", block) }
    return Draft.take().use { it.bytes().clone() }.also { others.forEach(Draft::close) }
}

class DraftSpec :
    FunSpec({
        test("a draft goes back to the pool with nothing of its response, however its block ends") {
            val endings = listOf<(JsonObject.Builder) -> Unit>(
                { },
                { it.put("last", 1).put("last", 2) },
                { it.obj("inner") { inner -> inner.put("n", Double.NaN) } },
                { it.put("large", "x".repeat(100_000)) },
            )
            for (ending in endings) {
                val bytes = draftAfter { ending(it.put("secret", "s".repeat(5000)).put("n", 7)) }
                bytes.size shouldBeGreaterThanOrEqual 5000
                bytes.count { it != 0.toByte() } shouldBe 0
            }
        }
    })
