package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.ToJson
import java.util.Optional
import java.util.OptionalDouble
import java.util.OptionalInt
import java.util.OptionalLong
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** The block of `num` in an object: every scalar becomes a number, and null stays null. */
@JsonDsl
@JvmInline
@Suppress("UnusedParameter") // The overloads that refuse a misuse.
public value class NumScope @PublishedApi internal constructor(@PublishedApi internal val builder: JsonObject.Builder) {
    /** Adds a member. There is an overload for each type that can hold numbers. */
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

    public infix fun String.to(value: Number?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: CharSequence?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Char?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: UInt?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: ULong?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: UShort?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: UByte?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: JsonValue?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: JsonArray?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: ToJson?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Optional<*>?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: OptionalInt?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: OptionalLong?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: OptionalDouble?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Iterable<*>?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Sequence<*>?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Map<*, *>?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: Array<*>?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: IntArray?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: LongArray?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: ShortArray?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: DoubleArray?) {
        builder.put(this, value)
    }

    public infix fun String.to(value: FloatArray?) {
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

    /** Leaves out each member that is null or an empty `Optional`, before coercion. */
    public inline fun withoutNulls(block: NumScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_NULLS)) { NumScope(it).block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public inline fun withoutEmpty(block: NumScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_EMPTY)) { NumScope(it).block() }
    }

    @Deprecated(NOT_A_NUMBER, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(NOT_A_NUMBER)
}
