package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.types.shouldBeSameInstanceAs
import java.io.IOException
import java.io.OutputStream
import java.io.UncheckedIOException

/** Fails once, in the first call of the method named [failing]. */
private class FlakyStream(private var failing: String?, private val failure: Exception) : OutputStream() {
    var byteCount = 0
    var isClosed = false

    private fun enter(method: String) {
        if (method == failing) throw failure.also { failing = null }
    }

    override fun write(b: Int) {
        enter("write")
        byteCount++
    }

    override fun flush() = enter("flush")

    override fun close() {
        isClosed = true
    }
}

class FailedWriterSpec :
    FunSpec({
        val triggers = listOf<Pair<String, JsonWriter.() -> Unit>>(
            "write" to { flush() },
            "flush" to { flush() },
            "write" to { value(Json.of("x".repeat(20_000))) },
        )

        test("a writer whose stream has failed once stays failed, and still closes it") {
            for ((method, trigger) in triggers) {
                for (failure in listOf(IOException(), UncheckedIOException(IOException()))) {
                    val stream = FlakyStream(method, failure)
                    val writer = JsonCodec.DEFAULT.writer(stream).beginArray().value(json("1"))
                    shouldThrow<Exception> { writer.trigger() } shouldBeSameInstanceAs failure
                    val sent = stream.byteCount
                    for (call in listOf<JsonWriter.() -> Unit>({
                        value(json("2"))
                    }, { endArray() }, { flush() }, { close() })) {
                        shouldThrow<IOException> { writer.call() }.cause shouldBeSameInstanceAs failure
                    }
                    (stream.byteCount to stream.isClosed) shouldBe (sent to true)
                }
            }
        }
    })
