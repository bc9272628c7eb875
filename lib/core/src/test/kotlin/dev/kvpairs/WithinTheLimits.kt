package dev.kvpairs

import io.kotest.matchers.longs.shouldBeLessThan
import io.kotest.matchers.shouldBe
import java.io.OutputStream
import java.lang.management.ManagementFactory

fun heapInUse() = ManagementFactory.getMemoryMXBean().apply { gc() }.heapMemoryUsage.used

/** Large but lawful input, for [HeapSpec]. Quadratic cost would take hours. */
object WithinTheLimits {
    @JvmStatic
    fun main(args: Array<String>) {
        useCollidingKeys()
        useManyRows()
        val before = heapInUse()
        val parser = JsonCodec.DEFAULT.incremental()
        useLongString("QUJD".repeat(7_500_000), parser)
        useLongString(("a".repeat(49) + "\n").repeat(200_000), parser)
        heapInUse() - before shouldBeLessThan 2_000_000
        parser.remaining() shouldBe ""
        println("done")
    }

    private fun useCollidingKeys() {
        val keys = collidingKeys(17)
        val built = JsonObject.builder().apply { (keys + keys).forEach { put(it, 1) } }.build()
        val read = codec("rejectDuplicateKeys").decode(codec("canonical").encodeToBytes(built)).asObject()
        (read == built && read.hashCode() == built.hashCode()) shouldBe true
        keys.count { read.at("/$it") != null } shouldBe keys.size
        Json.decode("$built".dropLast(1) + "," + "$built".drop(1)).asObject().size() shouldBe keys.size
        (Mapping.STRICT.toJava(read) as Map<*, *>).size shouldBe keys.size
        read.mergePatch(Json.of(keys.associateWith { null })).toString() shouldBe "{}"
    }

    private fun useManyRows() {
        val rows = Json.of(List(200_000) { mapOf("id" to it, "key$it" to listOf(it / 8.0, "row $it")) })
        (JsonCodec.DEFAULT.decode(rows.toBytes().inputStream()) == rows) shouldBe true
    }

    private fun useLongString(text: String, parser: IncrementalParser) {
        val bytes = Json.of(text).also { it.writeTo(OutputStream.nullOutputStream()) }.toBytes()
        (Json.decode(bytes).asString() == text) shouldBe true
        for (start in bytes.indices step 1000) {
            parser.feed(bytes.copyOfRange(start, minOf(start + 1000, bytes.size)))
            (parser.next()?.asString() == text) shouldBe (start + 1000 >= bytes.size)
        }
        // The window makes room, and so shrinks, once it has been filled.
        repeat(3000) { parser.apply { feed("[${" ".repeat(20_000)}]") }.next() }
    }
}
