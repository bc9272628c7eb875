package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** The block of an array. */
@JsonDsl
@JvmInline
@Suppress("UnusedParameter") // The overloads that refuse a misuse.
public value class ArrayScope @PublishedApi internal constructor(
    @PublishedApi internal val builder: JsonArray.Builder,
) {
    /** Adds an element, which is checked when it runs. */
    public fun add(value: Any?) {
        builder.add(value)
    }

    public fun add(value: Int) {
        builder.add(value)
    }

    public fun add(value: Long) {
        builder.add(value)
    }

    public fun add(value: Double) {
        builder.add(value)
    }

    public fun add(value: Float) {
        builder.add(value)
    }

    public fun add(value: Boolean) {
        builder.add(value)
    }

    public fun add(value: Nothing?) {
        builder.add(value)
    }

    /** Adds every one of [values] or, if one fails, none. */
    public fun addAll(values: Iterable<*>) {
        builder.addAll(values)
    }

    public fun addAll(values: Sequence<*>): Unit = addAll(values.asIterable())

    public fun addAll(values: Array<*>): Unit = addAll(values.asList())

    /** A group whose elements are all numbers. */
    public inline fun num(block: ArrayGroupScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, NUM)) { ArrayGroupScope(it).block() }
    }

    /** A group whose elements are all strings. */
    public inline fun str(block: ArrayGroupScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, STR)) { ArrayGroupScope(it).block() }
    }

    /** A group whose elements are all booleans. */
    public inline fun bool(block: ArrayGroupScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, BOOL)) { ArrayGroupScope(it).block() }
    }

    /** Leaves out each element that is null or an empty `Optional`, before coercion. */
    public inline fun withoutNulls(block: ArrayScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_NULLS)) { ArrayScope(it).block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public inline fun withoutEmpty(block: ArrayScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_EMPTY)) { ArrayScope(it).block() }
    }

    /** Adds a nested object. It starts with no group in force. */
    public inline fun obj(block: ObjectScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inChild(startObject(builder, null)) { ObjectScope(it).block() }
    }

    /** Adds a nested array. It starts with no group in force. */
    public inline fun arr(block: ArrayScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inChild(startArray(builder, null)) { ArrayScope(it).block() }
    }

    /** Adds an object for each of [items]. */
    public inline fun <T> objects(items: Iterable<T>, block: ObjectScope.(T) -> Unit) {
        for (item in items) obj { block(item) }
    }

    public inline fun <T> objects(items: Sequence<T>, block: ObjectScope.(T) -> Unit) {
        objects(items.asIterable(), block)
    }

    public inline fun <T> objects(items: Array<out T>, block: ObjectScope.(T) -> Unit) {
        objects(items.asList(), block)
    }

    @Deprecated(LAMBDA_AS_VALUE, level = DeprecationLevel.ERROR)
    public fun add(value: Function<*>): Unit = misuse(LAMBDA_AS_VALUE)

    @Deprecated(PAIR_IN_ARRAY, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(PAIR_IN_ARRAY)
}
