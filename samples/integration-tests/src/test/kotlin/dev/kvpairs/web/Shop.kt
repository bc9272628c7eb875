package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import kotlinx.serialization.Serializable
import java.util.concurrent.atomic.AtomicInteger

// The parts of an ordinary application that are the same in every framework.

@Serializable
class Filter(var name: String = "")

class Holder(var data: JsonObject? = null)

class Unavailable(cause: Throwable) : RuntimeException("The store is down", cause)

object Shop {
    /** How often the adapter has logged a fault of the server's. */
    val faultsLogged = AtomicInteger()

    val problem: Problem = Problem.builder().status(402).title("Out of credit").build()

    const val CUT_OFF = """{"total":25"""

    val large = """{"total":2500.10,"padding":"${"x".repeat(2 * MAX_SIZE)}"}"""

    fun stored(): JsonValue = Json.decode("""{"key":$SECRET""")

    /** What the store throws when its own JSON is damaged. */
    val cause: Throwable get() = checkNotNull(runCatching(::stored).exceptionOrNull())

    fun noteLog(message: Any?) {
        if ("Cannot build the response" in "$message") faultsLogged.incrementAndGet()
    }
}
