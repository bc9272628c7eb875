package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Bridge
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

// Inline blocks are compiled into users' code, so what they call is public API for good. All of that is here.

internal val bridge: Bridge = Bridge.get()

@PublishedApi
internal fun withKotlinTypes(mapping: Mapping): Mapping = bridge.teach(mapping, KotlinDialect.STANDARD)

@PublishedApi
internal const val NUM: Int = Bridge.NUM

@PublishedApi
internal const val STR: Int = Bridge.STR

@PublishedApi
internal const val BOOL: Int = Bridge.BOOL

@PublishedApi
internal const val WITHOUT_NULLS: Int = Bridge.WITHOUT_NULLS

@PublishedApi
internal const val WITHOUT_EMPTY: Int = Bridge.WITHOUT_EMPTY

@PublishedApi
internal fun beginObject(mapping: Mapping): JsonObject.Builder = bridge.beginObject(withKotlinTypes(mapping))

@PublishedApi
internal fun beginArray(mapping: Mapping): JsonArray.Builder = bridge.beginArray(withKotlinTypes(mapping))

@PublishedApi
internal fun endBlock(builder: Any): JsonValue = bridge.end(builder)

@PublishedApi
internal fun groupIn(builder: JsonObject.Builder, group: Int): JsonObject.Builder = bridge.inGroup(builder, group)

@PublishedApi
internal fun groupIn(builder: JsonArray.Builder, group: Int): JsonArray.Builder = bridge.inGroup(builder, group)

@PublishedApi
internal fun endGroup(builder: Any): Unit = bridge.endGroup(builder)

@PublishedApi
internal fun startObject(parent: Any, key: String?): JsonObject.Builder = bridge.startObject(parent, key)

@PublishedApi
internal fun startArray(parent: Any, key: String?): JsonArray.Builder = bridge.startArray(parent, key)

@PublishedApi
internal fun finishChild(child: Any): Unit = bridge.finish(child)

@PublishedApi
internal fun abandonChild(child: Any): Unit = bridge.abandon(child)

/** Runs [block] on an outermost [builder], whose buffer goes back however the block ends. */
@PublishedApi
internal inline fun <B : Any> inBlock(builder: B, block: (B) -> Unit): JsonValue {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    try {
        block(builder)
        return endBlock(builder)
    } finally {
        abandonChild(builder)
    }
}

/** Runs [block] on the builder of a group. Each group has its own, so that coroutines in one block keep theirs. */
@PublishedApi
internal inline fun <B : Any> inScope(group: B, block: (B) -> Unit) {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    try {
        block(group)
    } finally {
        endGroup(group)
    }
}

/** Runs [block] on a started [child]. An early `return` keeps what was written; an exception adds nothing. */
@PublishedApi
@Suppress("TooGenericExceptionCaught") // It is thrown again.
internal inline fun <B : Any> inChild(child: B, block: (B) -> Unit) {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    try {
        block(child)
    } catch (failure: Throwable) {
        abandonChild(child)
        throw failure
    } finally {
        finishChild(child)
    }
}

// Only code that was compiled against 0.1.0 calls these. Its groups are a state of the one builder.

@PublishedApi
internal fun enterNum(builder: Any): Int = bridge.enter(builder, NUM)

@PublishedApi
internal fun enterStr(builder: Any): Int = bridge.enter(builder, STR)

@PublishedApi
internal fun enterBool(builder: Any): Int = bridge.enter(builder, BOOL)

@PublishedApi
internal fun enterWithoutNulls(builder: Any): Int = bridge.enter(builder, WITHOUT_NULLS)

@PublishedApi
internal fun leaveGroup(builder: Any, outer: Int): Unit = bridge.leave(builder, outer)

/** Runs [block] in the group just entered, and leaves the group however the block ends. */
@PublishedApi
internal inline fun inGroup(builder: Any, outer: Int, block: () -> Unit) {
    contract { callsInPlace(block, EXACTLY_ONCE) }
    try {
        block()
    } finally {
        leaveGroup(builder, outer)
    }
}
