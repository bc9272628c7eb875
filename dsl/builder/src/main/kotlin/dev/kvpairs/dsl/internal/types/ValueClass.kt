package dev.kvpairs.dsl.internal.types

import dev.kvpairs.dsl.internal.buildingError
import dev.kvpairs.dsl.internal.causedBy
import dev.kvpairs.dsl.internal.format.indexOf
import dev.kvpairs.dsl.internal.format.isSerializable
import dev.kvpairs.internal.map.DeclaredType
import dev.kvpairs.internal.map.Dialect
import dev.kvpairs.internal.memory.ClassCache
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodType
import java.lang.reflect.Field
import java.lang.reflect.Method
import java.lang.reflect.Modifier
import java.lang.reflect.ParameterizedType
import java.lang.reflect.WildcardType
import java.util.Optional

/** Takes out what an instance of a value class wraps, and puts it back in. */
internal class ValueClass private constructor(private val type: Class<*>, private val unboxer: Method) :
    Dialect.Wrapper {
    /** Unboxing goes through all layers at once, and would make an `Int` of a `UInt`, so an inner one is put back. */
    private val inner: ValueClass? = innerValueClass(type, unboxer.returnType)?.let(::of)

    private val unsigned = UnsignedArray.of(type)
    private val unbox = handleOf(unboxer)
    private val box = handleOf(type.getMethod("box-impl", unboxer.returnType))

    /** Runs the class's `init` blocks. Null if its constructor is private. */
    private val check = type.methods
        .find { it.name == "constructor-impl" && it.parameterTypes.toList() == listOf(unboxer.returnType) }
        ?.let(::handleOf)

    val contentClass: Class<*> get() = inner?.type ?: unboxer.returnType

    override fun unwrap(wrapper: Any): Any? = unbox(wrapper)?.let { inner?.box?.invoke(it) ?: it }

    /** A serializer that writes more than the content would not have its own text read back. */
    override fun content(): DeclaredType? = when {
        check == null || (type.isSerializable && declaredTypeOf(type).writtenAs()?.raw() == Any::class.java) -> null
        unsigned != null -> unsigned.content()
        inner != null -> declaredTypeOf(contentClass)
        else -> declared(type.wrappedField.genericType)
    }

    override fun wrap(content: Any, isChecked: Boolean): Any {
        if (unsigned != null) return unsigned.make(content as List<*>)
        val unboxed = if (inner == null) content else inner.unbox(content)
        return checkNotNull(box(if (isChecked) checkNotNull(check)(unboxed) else unboxed))
    }

    private fun declared(generic: java.lang.reflect.Type): DeclaredType = when (generic) {
        is Class<*> -> declaredTypeOf(generic)

        is WildcardType -> declared(generic.upperBounds[0])

        is ParameterizedType -> DeclaredType(
            generic.rawType as Class<*>,
            false,
            generic.actualTypeArguments.map(::declared),
            null,
        )

        else -> declaredTypeOf(Any::class.java)
    }

    companion object {
        // A Result wraps a value or a failure, and nothing in the JSON would say which.
        private val all = ClassCache { type ->
            Optional.ofNullable(type.takeIf { it != Result::class.java }?.unboxer?.let { ValueClass(type, it) })
        }

        fun of(type: Class<*>): ValueClass? = all.get(type).orElse(null)
    }
}

private val Class<*>.wrappedField: Field get() = declaredFields.single { !Modifier.isStatic(it.modifiers) }

private val Class<*>.unboxer: Method? get() = methods.find { it.name == "unbox-impl" }

/**
 * A getter has a suffix if it gives a value class. Only Kotlin's metadata says which. Its strings stand in the order of
 * first use, so the type follows the property's name unless a supertype has mentioned it.
 */
private fun innerValueClass(type: Class<*>, unboxed: Class<*>): Class<*>? {
    val property = type.wrappedField.name
    if (type.methods.any { it.name.equals("get$property", ignoreCase = true) }) return null
    val strings = type.getAnnotation(Metadata::class.java)?.data2.orEmpty()
    val at = strings.indexOf(property)
    val candidates = strings.take(at + 2).map { text ->
        classNamed(text, type.classLoader)?.takeIf { it != type && it.unboxer?.returnType == unboxed }
    }
    // ProGuard puts the strings in another order. Where the getter has its suffix, a lone candidate must be the one.
    val hasSuffix = type.methods.any { it.name.startsWith("get$property-", ignoreCase = true) }
    val found = candidates.lastOrNull() ?: candidates.filterNotNull().singleOrNull()?.takeIf { hasSuffix }
    if (at < 0 || (found == null && candidates.any { it != null })) throw refusal(type)
    return found
}

private fun classNamed(descriptor: String, loader: ClassLoader?): Class<*>? = try {
    Regex("L(.+);").matchEntire(descriptor)?.let { Class.forName(it.groupValues[1].replace('/', '.'), false, loader) }
} catch (_: ClassNotFoundException) {
    null
}

/** The method is public. Its class is not, if it is private to a file; then its package must be open to us. */
private fun handleOf(method: Method): (Any?) -> Any? = try {
    val type = method.declaringClass
    ValueClass::class.java.module.addReads(type.module)
    val own = MethodHandles.lookup()
    val lookup = if (Modifier.isPublic(type.modifiers)) own else MethodHandles.privateLookupIn(type, own)
    val handle = lookup.unreflect(method).asType(MethodType.genericMethodType(1))
    ({ argument -> handle.invoke(argument) })
} catch (closed: IllegalAccessException) {
    throw refusal(method.declaringClass).causedBy(closed)
}

private fun refusal(type: Class<*>) = buildingError(
    "a value class whose content can be told",
    type.name,
    "add its property, or give the mapping a rule with Mapping.Builder.convert",
)
