package dev.kvpairs.dsl

import dev.kvpairs.JsonObject
import kotlin.contracts.InvocationKind.AT_MOST_ONCE
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** The block of an object. */
@JsonDsl
@JvmInline
@Suppress("UnusedParameter") // The overloads that refuse a misuse.
public value class ObjectScope @PublishedApi internal constructor(
    @PublishedApi internal val builder: JsonObject.Builder,
) {
    /** Adds a member. A repeated key keeps its first place and its last value. */
    public infix fun String.to(value: Any?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Int) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Long) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Double) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Float) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Boolean) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Nothing?) {
        builder.put(this, value)
    }

    /** Adds a member of any type, which is checked when it runs. */
    public fun put(key: String, value: Any?) {
        builder.put(key, value)
    }

    /** Puts every entry or, if one fails, none. */
    public fun putAll(entries: Map<*, *>) {
        builder.putAll(entries)
    }

    /** Puts every member or, if one fails, none. */
    public fun putAll(members: JsonObject) {
        builder.putAll(members)
    }

    /** A group whose members are all numbers. */
    public inline fun num(block: NumScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, NUM)) { NumScope(it).block() }
    }

    /** A group whose members are all strings. */
    public inline fun str(block: StrScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, STR)) { StrScope(it).block() }
    }

    /** A group whose members are all booleans. */
    public inline fun bool(block: BoolScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, BOOL)) { BoolScope(it).block() }
    }

    /** Leaves out each member that is null or an empty `Optional`, before coercion. */
    public inline fun withoutNulls(block: ObjectScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_NULLS)) { ObjectScope(it).block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public inline fun withoutEmpty(block: ObjectScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_EMPTY)) { ObjectScope(it).block() }
    }

    /** Adds a nested object. It starts with no group in force. */
    public inline fun obj(key: String, block: ObjectScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inChild(startObject(builder, key)) { ObjectScope(it).block() }
    }

    /** Adds a nested object made from [subject], or a null value if that is null. */
    public inline fun <T : Any> obj(key: String, subject: T?, block: ObjectScope.(T) -> Unit) {
        contract { callsInPlace(block, AT_MOST_ONCE) }
        if (subject == null) put(key, null) else obj(key) { block(subject) }
    }

    /** Adds a nested array. It starts with no group in force. */
    public inline fun arr(key: String, block: ArrayScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inChild(startArray(builder, key)) { ArrayScope(it).block() }
    }

    /** Adds an array with an object for each of [items]. */
    public inline fun <T> objects(key: String, items: Iterable<T>, block: ObjectScope.(T) -> Unit) {
        arr(key) { objects(items, block) }
    }

    public inline fun <T> objects(key: String, items: Sequence<T>, block: ObjectScope.(T) -> Unit) {
        objects(key, items.asIterable(), block)
    }

    public inline fun <T> objects(key: String, items: Array<out T>, block: ObjectScope.(T) -> Unit) {
        objects(key, items.asList(), block)
    }

    @Deprecated(LAMBDA_AS_VALUE, level = DeprecationLevel.ERROR)
    public infix fun String.to(value: Function<*>): Unit = misuse(LAMBDA_AS_VALUE)

    @Deprecated(NOT_A_MEMBER, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(NOT_A_MEMBER)
}
