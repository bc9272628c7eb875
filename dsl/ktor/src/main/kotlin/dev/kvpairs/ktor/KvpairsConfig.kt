package dev.kvpairs.ktor

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.Problem
import io.ktor.server.application.ApplicationCall

internal typealias ErrorHandler = suspend (call: ApplicationCall, error: JsonException, problem: Problem) -> Unit

/** The settings of the [Kvpairs] plugin. */
public class KvpairsConfig internal constructor() {
    /** The options and limits for bodies, `maxSize` among them. */
    public var codec: JsonCodec = JsonCodec.DEFAULT

    internal var errorHandler: ErrorHandler = { call, _, problem -> call.respondProblem(problem) }

    /**
     * Has [handler] answer a [JsonException], in place of sending the problem, whose status says whose fault it is. An
     * exception that it throws goes on to `StatusPages`.
     */
    public fun onError(handler: suspend (call: ApplicationCall, error: JsonException, problem: Problem) -> Unit) {
        errorHandler = handler
    }
}
