package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.Mapping
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** Keeps a block from reaching into the blocks around it. */
@DslMarker
public annotation class JsonDsl

/**
 * Builds an object. Members keep the order in which they are written, across groups.
 *
 * ```
 * jsonObject {
 *     num { "height" to box.height }
 *     withoutNulls { "error" to result.error }
 * }
 * ```
 */
public inline fun jsonObject(mapping: Mapping = Mapping.getDefault(), block: ObjectScope.() -> Unit): JsonObject {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return inBlock(beginObject(mapping)) { ObjectScope(it).block() } as JsonObject
}

/** Builds an array. */
public inline fun jsonArray(mapping: Mapping = Mapping.getDefault(), block: ArrayScope.() -> Unit): JsonArray {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    return inBlock(beginArray(mapping)) { ArrayScope(it).block() } as JsonArray
}
