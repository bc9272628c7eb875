package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import java.io.ByteArrayOutputStream
import java.io.IOException
import java.io.OutputStream
import java.util.concurrent.Callable
import java.util.concurrent.ExecutorService
import java.util.concurrent.Executors

/** A response that no other [id] has a part of, and its text. Some outgrow the pooled buffer. */
private fun response(id: Int): Pair<JsonObject, String> {
    val text = "r$id.".repeat(if (id % 50 == 0) 30_000 else id % 300)
    val key = "k${id % 2000}".intern()
    val tree = JsonObject.builder().obj("body") { it.num("id", id).also { Thread.yield() }.str(key, text) }.build()
    return tree.objectAt("/body") to """{"id":$id,"$key":"$text"}"""
}

/** Calls [onWrite] before it takes any bytes, as a socket may block or fail. */
private class Sink(private val onWrite: () -> Unit) : ByteArrayOutputStream() {
    override fun write(bytes: ByteArray, offset: Int, length: Int) {
        onWrite()
        super.write(bytes, offset, length)
    }
}

private fun exchange(id: Int): Boolean {
    val (tree, text) = response(id)
    val streamed = Sink(Thread::yield).also(tree::writeTo).toString()
    return streamed == text && "$tree" == text && Json.decode(text.toByteArray()).toString() == text
}

private fun ExecutorService.failuresAmong(count: Int): Int =
    invokeAll(List(count) { Callable { exchange(it) } }).also { shutdown() }.count { !it.get() }

private val writers: List<(JsonValue, OutputStream) -> Unit> = listOf(
    { tree, out -> tree.writeTo(out) },
    { tree, out -> JsonCodec.DEFAULT.encodeLines(listOf(tree).iterator(), out) },
    { tree, out -> JsonCodec.DEFAULT.writer(out).use { it.value(tree) } },
)

/** Pools and caches never hand one caller's bytes to another. */
class SharingSpec :
    FunSpec({
        test("many more threads than pooled buffers each get their own text") {
            Executors.newFixedThreadPool(100).failuresAmong(runs(5000)) shouldBe 0
        }

        test("so do virtual threads that yield in mid-write").config(enabled = Runtime.version().feature() >= 21) {
            val executor = Executors::class.java.getMethod("newVirtualThreadPerTaskExecutor").invoke(null)
            (executor as ExecutorService).failuresAmong(runs(5000)) shouldBe 0
        }

        test("threads that race to index one large object all find its members") {
            val tree = Json.of((0..999).associateWith { it }).asObject()
            (0..999).toList().parallelStream().allMatch { tree.intAt("/$it") == it } shouldBe true
        }

        test("the codec may be used again inside toJson, a comparator, a sink and a source") {
            val (tree, text) = response(100)
            val reenter = { exchange(50) shouldBe true }
            Json.encode(listOf("a", ToJson { reenter().let { tree } }, "b")) shouldBe """["a",$text,"b"]"""
            JsonCodec.builder().sortBy { _, _ -> reenter().let { 0 } }.build().encode(tree) shouldBe text
            for (write in writers) Sink { reenter() }.also { write(tree, it) }.toString().trim() shouldBe text
            val source = object : java.io.FilterInputStream(text.byteInputStream()) {
                override fun read(bytes: ByteArray, offset: Int, length: Int) =
                    reenter().let { super.read(bytes, offset, length) }
            }
            JsonCodec.DEFAULT.decode(source) shouldBe tree
        }

        test("a sink that fails half-way passes its failure on, and leaves nothing behind") {
            val (tree, _) = response(100)
            for (write in writers) {
                for (failure in listOf(IOException("reset"), IllegalStateException("bug"))) {
                    val sink = Sink { throw failure }
                    shouldThrow<Exception> { write(tree, sink) } shouldBe failure
                    (exchange(7) && exchange(150)) shouldBe true
                }
            }
        }

        test("a writer that is closed twice, or never, shares its buffer with nobody") {
            val closed = JsonCodec.DEFAULT.writer(ByteArrayOutputStream()).value(json("1"))
            repeat(2) { closed.close() }
            val out = ByteArrayOutputStream()
            val open = JsonCodec.DEFAULT.writer(out).beginArray().value(json("2"))
            closed.close()
            exchange(299) shouldBe true
            open.endArray().flush()
            "$out" shouldBe "[2]"
        }
    })
