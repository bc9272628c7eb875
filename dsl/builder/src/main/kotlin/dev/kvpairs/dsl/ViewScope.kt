package dev.kvpairs.dsl

import dev.kvpairs.bridge.TypedGetter
import dev.kvpairs.dsl.internal.types.KotlinDialect
import dev.kvpairs.dsl.internal.types.StaticallyTyped
import dev.kvpairs.dsl.internal.types.declaredTypeOf
import dev.kvpairs.view.JsonView
import dev.kvpairs.view.Keyword
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/**
 * Declares the JSON form of a [T] once, for its body, its schema and its sparse forms. [name] and [description] are
 * those of its schema. A mistake, such as a repeated key, throws [IllegalArgumentException] here.
 *
 * ```
 * val lineView = jsonView<Line>("Line") {
 *     str { "sku" to { it.sku } }
 *     num { "price" to Line::price }
 * }
 * ```
 */
public inline fun <reified T : Any> jsonView(
    name: String,
    description: String? = null,
    block: ViewScope<T>.() -> Unit,
): JsonView<T> = ViewScope(name, description, T::class.java).apply(block).build()

/** The block of a view, and of each of its groups. The static type of a getter gives its member's schema. */
@JsonDsl
@Suppress("UnusedParameter") // The overload that refuses a misuse.
public class ViewScope<T : Any> @PublishedApi internal constructor(
    name: String,
    description: String?,
    private val subject: Class<T>,
) {
    private val builder = JsonView.builder<T>(name, description)

    /** The view that is being declared, for [obj] and [objects] in a tree. */
    public val self: JsonView<T> get() = builder.self()

    /** Adds a member. */
    public inline infix fun <reified V> String.to(noinline getter: (T) -> V): Unit = addValue(this, typeOf<V>(), getter)

    /** Describes the member before it, in the schema. */
    public infix fun Unit.describedAs(description: String) {
        builder.describedAs(description)
    }

    /** Gives the member before it a [keyword]. */
    public infix fun Unit.with(keyword: Keyword) {
        builder.with(keyword)
    }

    /** A group whose members are all numbers. */
    public fun num(block: ViewScope<T>.() -> Unit) {
        builder.num { block() }
    }

    /** A group whose members are all strings. */
    public fun str(block: ViewScope<T>.() -> Unit) {
        builder.str { block() }
    }

    /** A group whose members are all booleans. */
    public fun bool(block: ViewScope<T>.() -> Unit) {
        builder.bool { block() }
    }

    /** Leaves out each member that is null or an empty `Optional`, before coercion. */
    public fun withoutNulls(block: ViewScope<T>.() -> Unit) {
        builder.withoutNulls { block() }
    }

    /** As [withoutNulls], and it also leaves out `""`, `[]` and `{}`. */
    public fun withoutEmpty(block: ViewScope<T>.() -> Unit) {
        builder.withoutEmpty { block() }
    }

    /** Members that may be null although their type does not say so, as Java's getters may. */
    public fun nullable(block: ViewScope<T>.() -> Unit) {
        builder.nullable { block() }
    }

    /** Members that are written only when [test] holds. */
    public fun onlyIf(test: (T) -> Boolean, block: ViewScope<T>.() -> Unit) {
        builder.onlyIf(test) { block() }
    }

    /** Adds an object that another [view] writes. */
    public inline fun <C : Any, reified V : C?> obj(key: String, view: JsonView<C>, noinline getter: (T) -> V): Unit =
        addObject(key, view, typeOf<V>(), getter)

    /** Adds an object whose members are made from the same value. It starts with no group in force. */
    public fun obj(key: String, block: ViewScope<T>.() -> Unit) {
        builder.obj(key) { block() }
    }

    /** Adds an array of objects that another [view] writes. */
    public inline fun <C : Any, reified V : Iterable<C?>?> objects(
        key: String,
        view: JsonView<C>,
        noinline getter: (T) -> V,
    ): Unit = addObjects(key, view, typeOf<V>(), getter)

    /** Takes in another view's members, in their own groups. A null, where its type allows one, leaves them all out. */
    public inline fun <C : Any, reified V : C?> include(view: JsonView<C>, noinline getter: (T) -> V): Unit =
        addMembers(view, typeOf<V>(), getter)

    /** Adds the tag of the value's case under [key], and then that case's members. A sealed type needs them all. */
    public fun oneOf(key: String, cases: CaseScope<T>.() -> Unit) {
        builder.oneOf(key, subject) { CaseScope(it).cases() }
    }

    @Deprecated(NOT_A_GETTER, level = DeprecationLevel.ERROR)
    public infix fun Any?.to(value: Any?): Unit = misuse(NOT_A_GETTER)

    @PublishedApi
    internal fun addValue(key: String, type: KType, getter: (T) -> Any?) {
        val mark = StaticallyTyped.markingFor(type)
        builder.put(key, Any::class.java, typed(type, if (mark == null) getter else { owner -> mark(getter(owner)) }))
    }

    @PublishedApi
    internal fun <C : Any> addObject(key: String, view: JsonView<C>, type: KType, getter: (T) -> C?) {
        builder.obj(key, view, typed(type, getter))
    }

    @PublishedApi
    @Suppress("UNCHECKED_CAST") // The view learns from the type that an element may be null.
    internal fun <C : Any> addObjects(key: String, view: JsonView<C>, type: KType, getter: (T) -> Iterable<C?>?) {
        builder.objects(key, view, typed(type, getter as (T) -> Iterable<C>?))
    }

    @PublishedApi
    internal fun <C : Any> addMembers(view: JsonView<C>, type: KType, getter: (T) -> C?) {
        builder.include(view, typed(type, getter))
    }

    @PublishedApi
    internal fun build(): JsonView<T> = builder.build()

    private fun <V> typed(type: KType, getter: (T) -> V) =
        TypedGetter<T, V>({ getter(it) }, declaredTypeOf(type), KotlinDialect.STANDARD)
}

/** The block of `oneOf`. */
@JsonDsl
public class CaseScope<T : Any> internal constructor(@PublishedApi internal val cases: JsonView.Cases<T>) {
    /** Has [view] write the instances of [C], after this [tag]. */
    public inline fun <reified C : T> case(tag: String, view: JsonView<in C>) {
        cases.add(tag, C::class.java, view)
    }
}
