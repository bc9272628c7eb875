package dev.kvpairs.dsl

import dev.kvpairs.bridge.ViewBridge
import dev.kvpairs.dsl.internal.types.KotlinDialect
import dev.kvpairs.dsl.internal.types.declaredTypeOf
import dev.kvpairs.internal.fault.Mistake
import dev.kvpairs.view.JsonForm
import java.util.function.Function
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/**
 * Declares how a request becomes a [T], for reading it, checking it and giving its schema. [name] and [description] are
 * those of its schema. A mistake, such as a repeated key, throws [IllegalArgumentException] here.
 *
 * ```
 * val lineForm = jsonForm<Line>("Line") {
 *     val sku = get<String>("sku").with(minLength(1))
 *     val quantity = get<Int>("quantity").orElse(1)
 *     make { Line(sku(), quantity()) }
 * }
 * ```
 */
public fun <T : Any> jsonForm(name: String, description: String? = null, block: FormScope<T>.() -> Unit): JsonForm<T> =
    JsonForm.of(name, description) { builder -> FormScope(name, builder).apply(block).end() }

/** The block of a form. It declares the members, and has either [make] or [oneOf]. */
@JsonDsl
public class FormScope<T : Any> internal constructor(
    private val name: String,
    private val builder: JsonForm.Builder<T>,
) {
    private var maker: Function<JsonForm.Input, T>? = null
    private var hasEnded = false

    /** The form that is being declared, for [obj] and [objects] in a tree. */
    public val self: JsonForm<T> get() = builder.self()

    /**
     * A member that is not coerced: any type that a block writes as one scalar, a value class, a tree, a class that the
     * mapping has a form or a rule to read, or a `List`, `Set` or `Map` of these. If [V] is nullable it may be absent
     * or null.
     */
    public inline fun <reified V> get(key: String): JsonForm.Member<V> = member(key, typeOf<V>(), coerces = false)

    /** As [get], and it also takes a number that is sent as text, as a strict `num` does. */
    public inline fun <reified V> num(key: String): JsonForm.Member<V> = member(key, typeOf<V>(), coerces = true)

    /** An object that another [form] reads. */
    public fun <V : Any> obj(key: String, form: JsonForm<out V>): JsonForm.Member<V> = builder.obj(key, form)

    /** An array of objects that another [form] reads. */
    public fun <V : Any> objects(key: String, form: JsonForm<out V>): JsonForm.Member<List<V>> =
        builder.objects(key, form)

    /** What another [form] makes of this same object. */
    public fun <V : Any> include(form: JsonForm<out V>): JsonForm.Member<V> = builder.include(form)

    /** Makes a fault of each member that is not declared. */
    public fun rejectUnknown(): Unit = builder.rejectUnknown()

    /**
     * Makes the value, once all the members are sound. If [block] throws [IllegalArgumentException], as `require` does,
     * the object is a fault, and the message is not sent.
     */
    public fun make(block: MakeScope.() -> T): Unit = endWith { Function { MakeScope(it).block() } }

    /** Has the tag under [key] pick the form that reads the object. */
    public fun oneOf(key: String, cases: FormCaseScope<T>.() -> Unit): Unit =
        endWith { builder.oneOf(key) { FormCaseScope(it).cases() } }

    @PublishedApi
    @Suppress("UNCHECKED_CAST") // Its reader is found by this very type.
    internal fun <V> member(key: String, type: KType, coerces: Boolean): JsonForm.Member<V> =
        ViewBridge.addMember(builder, key, declaredTypeOf(type), coerces, KotlinDialect.STANDARD) as JsonForm.Member<V>

    private fun endWith(next: () -> Function<JsonForm.Input, T>) {
        check(!hasEnded) { "The form $name has been declared, and cannot change" }
        if (maker != null) throw Mistake("In the form $name, there is a second make or oneOf")
        maker = next()
    }

    internal fun end(): Function<JsonForm.Input, T> {
        hasEnded = true
        return maker ?: throw Mistake("In the form $name, there must be either a make or a oneOf")
    }
}

/** The block of `make`. A member of another form throws [IllegalStateException]. */
@JsonDsl
public class MakeScope internal constructor(private val input: JsonForm.Input) {
    /** The member's value. */
    public operator fun <V> JsonForm.Member<V>.invoke(): V = input.get(this)

    /** Whether [member] was sent, even as null. */
    public fun has(member: JsonForm.Member<*>): Boolean = input.has(member)

    /** Notes a fault of your own at [member]. The client sees [detail]. */
    public fun reject(member: JsonForm.Member<*>, detail: String): Unit = input.reject(member, detail)

    /** Notes a fault of your own at one element of [member]. */
    public fun reject(member: JsonForm.Member<*>, index: Int, detail: String): Unit =
        input.reject(member, index, detail)
}

/** The block of a form's `oneOf`. */
@JsonDsl
public class FormCaseScope<T : Any> internal constructor(private val cases: JsonForm.Cases<T>) {
    /** Has [form] read the objects that have this [tag]. */
    public fun case(tag: String, form: JsonForm<out T>) {
        cases.add(tag, form)
    }
}
