package dev.kvpairs.ktor

import io.ktor.http.ContentType
import io.ktor.server.application.ApplicationCall
import io.ktor.server.netty.NettyApplicationCall
import io.ktor.server.response.respondBytesWriter
import io.ktor.server.routing.RoutingCall
import io.ktor.server.routing.RoutingPipelineCall
import io.ktor.utils.io.ByteWriteChannel
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.NonCancellable
import kotlinx.coroutines.currentCoroutineContext
import kotlinx.coroutines.job
import kotlinx.coroutines.withContext
import kotlinx.coroutines.withTimeoutOrNull
import kotlin.time.Duration.Companion.seconds

/**
 * Streams what [write] writes, and breaks the transfer if that fails or is cancelled. Ktor's Netty engine sees a
 * failure only while it waits for more of the body; at any other time it goes on to send the last chunk, as if the body
 * were whole. So its connection is closed before Ktor hears of the failure.
 */
internal suspend fun ApplicationCall.respondWholeOrBroken(
    type: ContentType,
    write: suspend ByteWriteChannel.() -> Unit,
) {
    val caller = currentCoroutineContext().job
    // Only the writing may be cancelled. Otherwise Ktor could fail the body before the writing, which closes the
    // connection, has begun.
    withContext(NonCancellable) {
        respondBytesWriter(type) {
            runCatching { withContext(caller) { write() } }.onFailure { closeIfNetty() }.getOrThrow()
        }
    }
}

private suspend fun ApplicationCall.closeIfNetty() {
    when {
        this is RoutingCall -> pipelineCall.closeIfNetty()

        this is RoutingPipelineCall -> engineCall.closeIfNetty()

        // The class is tested by its name, since an application on another engine has none of Netty's classes.
        javaClass.name.startsWith("io.ktor.server.netty.") -> NettyConnection.close(this)
    }
}

private object NettyConnection {
    suspend fun close(call: ApplicationCall) {
        val closed = CompletableDeferred<Unit>()
        (call as NettyApplicationCall).context.close().addListener { closed.complete(Unit) }
        // The wait has a limit, because an event loop that has shut down calls no listener.
        withTimeoutOrNull(10.seconds) { closed.await() }
    }
}
