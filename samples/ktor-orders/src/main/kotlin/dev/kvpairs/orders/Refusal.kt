package dev.kvpairs.orders

import dev.kvpairs.Problem

/** Ends a request with a problem of the service's own. */
internal class Refusal(val problem: Problem) : RuntimeException(problem.toString())

internal fun badRequest(detail: String): Refusal =
    Refusal(Problem.builder().status(400).title("Bad Request").detail(detail).build())

internal fun notFound(): Refusal =
    Refusal(Problem.builder().status(404).title("Not Found").detail("There is no such order").build())
