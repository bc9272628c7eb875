package dev.kvpairs.dsl

import dev.kvpairs.JsonObject
import kotlin.contracts.InvocationKind.EXACTLY_ONCE
import kotlin.contracts.contract

/** The block of `str` in an object: every scalar becomes a string, and null stays null. */
@JsonDsl
@JvmInline
@Suppress("UnusedParameter") // The overloads that refuse a misuse.
public value class StrScope @PublishedApi internal constructor(@PublishedApi internal val builder: JsonObject.Builder) {
    /** Adds a member. */
    public infix fun String.to(value: Any?) {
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
    public inline fun withoutNulls(block: StrScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_NULLS)) { StrScope(it).block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public inline fun withoutEmpty(block: StrScope.() -> Unit) {
        contract { callsInPlace(block, EXACTLY_ONCE) }
        inScope(groupIn(builder, WITHOUT_EMPTY)) { StrScope(it).block() }
    }

    @Deprecated(LAMBDA_AS_VALUE, level = DeprecationLevel.ERROR)
    public infix fun String.to(value: Function<*>): Unit = misuse(LAMBDA_AS_VALUE)

    @Deprecated(NOT_A_MEMBER, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(NOT_A_MEMBER)
}
