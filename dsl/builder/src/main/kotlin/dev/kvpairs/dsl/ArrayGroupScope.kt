package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** The block of `num`, `str` or `bool` in an array. */
@JsonDsl
@JvmInline
@Suppress("UnusedParameter") // The overloads that refuse a misuse.
public value class ArrayGroupScope @PublishedApi internal constructor(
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

    /** Leaves out each element that is null or an empty `Optional`, before coercion. */
    public inline fun withoutNulls(block: ArrayGroupScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_NULLS)) { ArrayGroupScope(it).block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public inline fun withoutEmpty(block: ArrayGroupScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_EMPTY)) { ArrayGroupScope(it).block() }
    }

    @Deprecated(LAMBDA_AS_VALUE, level = DeprecationLevel.ERROR)
    public fun add(value: Function<*>): Unit = misuse(LAMBDA_AS_VALUE)

    @Deprecated(PAIR_IN_ARRAY, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(PAIR_IN_ARRAY)
}
