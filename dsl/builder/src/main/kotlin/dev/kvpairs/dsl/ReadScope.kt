package dev.kvpairs.dsl

import dev.kvpairs.JsonValue
import dev.kvpairs.MemberReader
import dev.kvpairs.dsl.internal.bridge
import dev.kvpairs.dsl.internal.types.KotlinDialect
import dev.kvpairs.dsl.internal.types.declaredTypeOf
import dev.kvpairs.internal.request.ValueReaders
import kotlin.reflect.KType
import kotlin.reflect.typeOf

/**
 * What [block] makes of this object's members. A read that fails gives the block a stand-in, and then this throws one
 * [dev.kvpairs.JsonDataException] with every fault. So a block only makes a value, and has no side effects.
 *
 * ```
 * body.read { NewOrder(customer = get("customer"), note = get("note")) }
 * ```
 */
public fun <R> JsonValue.read(block: ReadScope.() -> R): R = MemberReader.read(this) { ReadScope(it).block() }

/** The block of [read], and of each object inside it. */
public class ReadScope internal constructor(private val reader: MemberReader) {
    /**
     * The member [key], not coerced: any type that a block writes as one scalar, a value class, a tree, a class that
     * the default mapping has a form or a rule to read, or a `List`, `Set`, `Map` or array of these. If [T] is nullable
     * it may be absent or null.
     */
    public inline fun <reified T> get(key: String): T = member(key, typeOf<T>(), coerces = false) as T

    /** As [get], and it also takes a number that was sent as text, as a strict `num` does. */
    public inline fun <reified T> num(key: String): T = member(key, typeOf<T>(), coerces = true) as T

    /** Whether the member was sent, even as null. */
    public fun has(key: String): Boolean = reader.has(key)

    /** What [block] makes of the object [key]. A block that throws after a fault stands in as null. */
    public fun <R> obj(key: String, block: ReadScope.() -> R): R = reader.obj(key) { ReadScope(it).block() }

    /** As [obj], or null if the member is absent or null. */
    public fun <R> objOrNull(key: String, block: ReadScope.() -> R): R? =
        reader.objOrNull(key) { ReadScope(it).block() }

    /** What [block] makes of each object in the array [key]. */
    public fun <R> objects(key: String, block: ReadScope.() -> R): List<R> =
        reader.objects(key) { ReadScope(it).block() }

    /** As [objects], or null if the member is absent or null. */
    public fun <R> objectsOrNull(key: String, block: ReadScope.() -> R): List<R>? =
        reader.objectsOrNull(key) { ReadScope(it).block() }

    /** Notes a fault of your own, unless the member has one already. The client sees [detail]. */
    public fun reject(key: String, detail: String): Unit = reader.reject(key, detail)

    /** Notes a fault for each member of this object that the block has not asked for when it ends. */
    public fun rejectUnknown(): Unit = reader.rejectUnknown()

    @PublishedApi
    internal fun member(key: String, type: KType, coerces: Boolean): Any? {
        val reading = bridge.readingOf(reader)
        val leeway = if (coerces) ValueReaders.Leeway.NUMBERS_AS_TEXT else ValueReaders.Leeway.NONE
        val mapper = reading.mapper.withDialect(KotlinDialect.STANDARD)
        return reading.get(key, ValueReaders.of(declaredTypeOf(type), leeway, mapper))
    }
}
