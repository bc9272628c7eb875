package dev.kvpairs.dsl.internal

import dev.kvpairs.JsonException
import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Bridge
import dev.kvpairs.internal.fault.Fault
import dev.kvpairs.internal.map.Mapper

// How the DSL gets at the core's insides, and makes the core's errors.

internal val bridge: Bridge = Bridge.get()

internal val Mapping.mapper: Mapper get() = bridge.mapperOf(this)

internal fun Fault.toPublic(): JsonException = Mapping.STRICT.mapper.publicTypes.toPublic(this) as JsonException

/** The error for a value that cannot become JSON. */
internal fun buildingError(expected: String, found: String, advice: String): JsonException =
    Fault.building(expected, found, advice).toPublic()

/** The error for JSON of the wrong shape. */
internal fun readingError(expected: String, found: String, advice: String): JsonException =
    Fault.reading(expected, found, advice).toPublic()

internal fun JsonException.causedBy(cause: Throwable): JsonException = apply { initCause(cause) }

/** Notes that this error lies inside the value at [pointer]. */
internal fun JsonException.under(pointer: String): JsonException = Fault.of(this).underPointer(pointer).toPublic()

/** Makes this error the server's fault, whatever was going on when it arose. */
internal fun JsonException.whileBuilding(): JsonException = Fault.of(this).whileBuilding().toPublic()
