package dev.kvpairs.dsl.internal.format

import dev.kvpairs.JsonException
import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.under
import dev.kvpairs.internal.fault.Fault
import kotlinx.serialization.SerializationException
import java.util.concurrent.CancellationException

// A serializer's exception may quote the data, so it becomes the cause of a JsonException and never its message.

/** Runs [serializers], and throws what [explain] makes of their failure. Cancellation and `Error`s pass through. */
@Suppress("TooGenericExceptionCaught") // A serializer may throw anything.
internal inline fun <T> explaining(
    serializers: () -> T,
    pointer: (Throwable) -> String,
    explain: (Throwable) -> JsonException,
): T = try {
    serializers()
} catch (failure: Throwable) {
    throw if (failure.passesThrough) failure else explain(failure).under(pointer(failure))
}

internal val Throwable.passesThrough: Boolean
    get() = this is CancellationException || this is InterruptedException ||
        (this is Error && this !is StackOverflowError)

/** kotlinx has no class for a missing serializer, so the failure is recognised by its message. */
internal val Throwable.isMissingSerializer: Boolean
    get() = javaClass == SerializationException::class.java && message.orEmpty().startsWith("Serializer for ")

internal fun missingSerializer(): JsonException = buildingError(
    "a value with a serializer",
    "another",
    "register it in the serializersModule of the format; the cause names the class",
)

/** An open structure, with the key or index of the value that is being read or written in it. */
internal interface Level {
    val parent: Level?
    val token: String?
}

/**
 * Remembers the level in which a failure arose, which is the first one that it passes on its way up. The failure is not
 * wrapped on that way, since a serializer further out may catch it by its type and go on.
 */
internal class FailureTrail {
    private var latest: Throwable? = null
    private var origin: Level? = null

    @Suppress("TooGenericExceptionCaught") // It is thrown again.
    inline fun <T> watch(level: Level, block: () -> T): T = try {
        block()
    } catch (failure: Throwable) {
        throw note(failure, level)
    }

    fun note(failure: Throwable, level: Level?): Throwable {
        if (failure !== latest) {
            latest = failure
            origin = level
        }
        return failure
    }

    /**
     * As [note], but an error that a container has thrown has its whole path already, and gets no level to add to it.
     */
    fun noteLocated(error: JsonException, level: Level): Throwable =
        if (error.path().isEmpty()) note(error, level) else note(error, null)

    fun originOf(failure: Throwable): Level? = origin.takeIf { failure === latest }

    fun pointerOf(failure: Throwable): String = generateSequence(originOf(failure)) { it.parent }
        .mapNotNull { it.token }
        .toList()
        .asReversed()
        .joinToString("", transform = Fault::step)
}
