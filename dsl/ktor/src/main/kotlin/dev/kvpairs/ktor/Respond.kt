package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.internal.web.BodyRules
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.content.ByteArrayContent
import io.ktor.http.content.OutgoingContent
import io.ktor.server.application.ApplicationCall
import io.ktor.server.http.content.suppressCompression
import io.ktor.server.response.respondBytes
import io.ktor.utils.io.writeFully
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.channels.Channel
import kotlinx.coroutines.channels.ReceiveChannel
import kotlinx.coroutines.coroutineScope
import kotlinx.coroutines.flow.Flow
import kotlinx.coroutines.flow.asFlow
import kotlinx.coroutines.flow.flowOn
import kotlinx.coroutines.launch

/** Responds with the object that [block] builds. A null [status] leaves it as it is. */
public suspend inline fun ApplicationCall.respondJson(
    status: HttpStatusCode? = null,
    mapping: Mapping = Mapping.getDefault(),
    block: ObjectScope.() -> Unit,
): Unit = respondJson(jsonObject(mapping, block), status)

/** Responds with [body]. It is encoded whole first, so that a failure leaves the response untouched. */
public suspend fun ApplicationCall.respondJson(body: JsonValue, status: HttpStatusCode? = null): Unit =
    respondBytes(codec.encodeToBytes(body), ContentType.Application.Json, status)

/** Responds with [problem], under its own status. */
public suspend fun ApplicationCall.respondProblem(problem: Problem): Unit =
    respond(contentOf(problem, null), infoOf<OutgoingContent>())

internal fun contentOf(problem: Problem, given: HttpStatusCode?): OutgoingContent = ByteArrayContent(
    problem.toJson().toBytes(),
    ContentType.Application.ProblemJson,
    HttpStatusCode.fromValue(BodyRules.statusOf(problem, given?.value ?: 0)),
)

/** Streams [values] as the overload for a `Flow` does. The sequence may block, as it is read on [Dispatchers.IO]. */
public suspend fun ApplicationCall.respondJsonLines(values: Sequence<JsonValue>): Unit =
    respondJsonLines(values.asFlow().flowOn(Dispatchers.IO))

/**
 * Streams [values] as `application/x-ndjson`, in constant memory. A failure before the first value is sent leaves the
 * response untouched, and a later one breaks the transfer.
 */
public suspend fun ApplicationCall.respondJsonLines(values: Flow<JsonValue>): Unit =
    respondStream(values, codec, Framing.LINES)

internal suspend fun ApplicationCall.respondStream(values: Flow<JsonValue>, codec: JsonCodec, framing: Framing): Unit =
    coroutineScope {
        val oneLine = codec.toBuilder().indent(false).build()
        val lines = Channel<ByteArray>(Channel.BUFFERED)
        val source = launch {
            lines.close(runCatching { values.collect { lines.send(oneLine.encodeToBytes(it)) } }.exceptionOrNull())
        }
        try {
            respondLines(lines, framing)
        } finally {
            // With no argument, this compiles to a call that the coroutines of earlier versions of Ktor lack.
            source.cancel(cause = null)
        }
    }

private suspend fun ApplicationCall.respondLines(lines: ReceiveChannel<ByteArray>, framing: Framing) {
    suspend fun awaitLine() = lines.receiveCatching().run { getOrNull() ?: exceptionOrNull()?.let { throw it } }
    var line = awaitLine()
    // Ktor's compressors ignore a flush, and so would hold every line back until the end.
    suppressCompression()
    respondWholeOrBroken(framing.type) {
        writeFully(framing.start)
        while (true) {
            writeFully(line ?: break)
            writeFully(framing.afterEach)
            // The channel is flushed whenever no line is ready, so that a slow source still comes through line by line.
            line = lines.tryReceive().getOrNull() ?: flush().let { awaitLine() }
            if (line != null) writeFully(framing.between)
        }
        writeFully(framing.end)
    }
}

/** What stands around the values of a stream. */
internal enum class Framing(val type: ContentType, start: String, afterEach: String, between: String, end: String) {
    LINES(ContentType("application", "x-ndjson"), start = "", afterEach = "\n", between = "", end = ""),
    ARRAY(ContentType.Application.Json, start = "[", afterEach = "", between = ",", end = "]"),
    ;

    val start = start.toByteArray()
    val afterEach = afterEach.toByteArray()
    val between = between.toByteArray()
    val end = end.toByteArray()
}
