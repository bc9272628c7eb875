package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Bridge
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

// Inline blocks are compiled into users' code, so what they call is public API for good. All of that is here.

internal val bridge: Bridge = Bridge.get()

@PublishedApi
internal fun withKotlinTypes(mapping: Mapping): Mapping = bridge.teach(mapping, KotlinDialect.STANDARD)

@PublishedApi
internal fun enterNum(builder: Any): Int = bridge.enter(builder, Bridge.NUM)

@PublishedApi
internal fun enterStr(builder: Any): Int = bridge.enter(builder, Bridge.STR)

@PublishedApi
internal fun enterBool(builder: Any): Int = bridge.enter(builder, Bridge.BOOL)

@PublishedApi
internal fun enterWithoutNulls(builder: Any): Int = bridge.enter(builder, Bridge.WITHOUT_NULLS)

@PublishedApi
internal fun enterWithoutEmpty(builder: Any): Int = bridge.enter(builder, Bridge.WITHOUT_EMPTY)

@PublishedApi
internal fun leaveGroup(builder: Any, outer: Int): Unit = bridge.leave(builder, outer)

@PublishedApi
internal fun startObject(parent: Any, key: String?): JsonObject.Builder = bridge.startObject(parent, key)

@PublishedApi
internal fun startArray(parent: Any, key: String?): JsonArray.Builder = bridge.startArray(parent, key)

@PublishedApi
internal fun finishChild(child: Any): Unit = bridge.finish(child)

@PublishedApi
internal fun abandonChild(child: Any): Unit = bridge.abandon(child)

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
