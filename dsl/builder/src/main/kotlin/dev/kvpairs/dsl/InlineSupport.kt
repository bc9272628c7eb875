package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.mapper
import dev.kvpairs.dsl.internal.types.KotlinDialect
import dev.kvpairs.internal.build.OpenContainer
import dev.kvpairs.internal.map.Group
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

// Inline blocks are compiled into users' code, so what they call is public API for good. All of that is here.

@PublishedApi
internal fun withKotlinTypes(mapping: Mapping): Mapping =
    bridge.mappingOf(mapping.mapper.withDialect(KotlinDialect.STANDARD))

@PublishedApi
internal const val NUM: Int = Group.NUM

@PublishedApi
internal const val STR: Int = Group.STR

@PublishedApi
internal const val BOOL: Int = Group.BOOL

@PublishedApi
internal const val WITHOUT_NULLS: Int = Group.WITHOUT_NULLS

@PublishedApi
internal const val WITHOUT_EMPTY: Int = Group.WITHOUT_EMPTY

@PublishedApi
internal fun beginObject(mapping: Mapping): JsonObject.Builder =
    objectBuilderOn(OpenContainer(mapping.mapper.withDialect(KotlinDialect.STANDARD), true))

@PublishedApi
internal fun beginArray(mapping: Mapping): JsonArray.Builder =
    arrayBuilderOn(OpenContainer(mapping.mapper.withDialect(KotlinDialect.STANDARD), false))

@PublishedApi
internal fun endBlock(builder: Any): JsonValue = bridge.valueOf(bridge.containerOf(builder).end())

@PublishedApi
internal fun groupIn(builder: JsonObject.Builder, group: Int): JsonObject.Builder =
    bridge.objectBuilder(bridge.containerOf(builder), Group.nest(bridge.groupOf(builder), group))

@PublishedApi
internal fun groupIn(builder: JsonArray.Builder, group: Int): JsonArray.Builder =
    bridge.arrayBuilder(bridge.containerOf(builder), Group.nest(bridge.groupOf(builder), group))

@PublishedApi
internal fun endGroup(builder: Any): Unit = bridge.setGroup(builder, Group.ENDED)

@PublishedApi
internal fun startObject(parent: Any, key: String?): JsonObject.Builder =
    objectBuilderOn(bridge.containerOf(parent).open(bridge.groupOf(parent), key, true))

@PublishedApi
internal fun startArray(parent: Any, key: String?): JsonArray.Builder =
    arrayBuilderOn(bridge.containerOf(parent).open(bridge.groupOf(parent), key, false))

@PublishedApi
internal fun finishChild(child: Any): Unit = bridge.containerOf(child).finish()

@PublishedApi
internal fun abandonChild(child: Any): Unit = bridge.containerOf(child).abandon()

private fun objectBuilderOn(container: OpenContainer) = bridge.objectBuilder(container, container.mapper.outermostGroup)

private fun arrayBuilderOn(container: OpenContainer) = bridge.arrayBuilder(container, container.mapper.outermostGroup)

/** Runs [block] on an outermost [builder], which refuses all further use however the block ends. */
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
internal fun enterNum(builder: Any): Int = enter(builder, NUM)

@PublishedApi
internal fun enterStr(builder: Any): Int = enter(builder, STR)

@PublishedApi
internal fun enterBool(builder: Any): Int = enter(builder, BOOL)

@PublishedApi
internal fun enterWithoutNulls(builder: Any): Int = enter(builder, WITHOUT_NULLS)

@PublishedApi
internal fun leaveGroup(builder: Any, outer: Int): Unit = bridge.setGroup(builder, outer)

private fun enter(builder: Any, group: Int): Int =
    bridge.groupOf(builder).also { outer -> bridge.setGroup(builder, Group.nest(outer, group)) }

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
