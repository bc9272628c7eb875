package dev.kvpairs.dsl

import java.lang.invoke.MethodHandle
import java.lang.invoke.MethodHandles
import java.lang.reflect.Method
import java.lang.reflect.Modifier

/** Takes out what an instance of a value class wraps. */
internal object ValueClasses {
    private val unwrappers = object : ClassValue<((Any) -> Any?)?>() {
        // A Result wraps a value or a failure, and nothing in the JSON would say which.
        override fun computeValue(type: Class<*>) =
            type.takeIf { it != Result::class.java }?.unboxer?.let { unwrapperOf(type, it) }
    }

    fun contains(type: Class<*>): Boolean = unwrappers.get(type) != null

    fun unwrap(value: Any): Any? = checkNotNull(unwrappers.get(value.javaClass))(value)

    /** The class of what [type] wraps, if it is a value class. */
    fun contentClassOf(type: Class<*>): Class<*>? =
        type.takeIf(::contains)?.unboxer?.returnType?.let { innerValueClass(type, it) ?: it }

    private val Class<*>.unboxer: Method? get() = methods.find { it.name == "unbox-impl" }

    /** Unboxing goes through all layers at once, and would make an `Int` of a `UInt`, so the inner one is put back. */
    private fun unwrapperOf(type: Class<*>, unboxer: Method): (Any) -> Any? {
        val unbox = handleOf(unboxer)
        val box = innerValueClass(type, unboxer.returnType)?.let {
            handleOf(it.getMethod("box-impl", unboxer.returnType))
        }
        val rebox = { content: Any -> box?.invokeWithArguments(listOf(content)) ?: content }
        return { value -> unbox.invokeWithArguments(value)?.let(rebox) }
    }

    /**
     * A getter has a suffix if it gives a value class. Only Kotlin's metadata says which. Its strings stand in the
     * order of first use, so the type follows the property's name unless a supertype has mentioned it.
     */
    private fun innerValueClass(type: Class<*>, unboxed: Class<*>): Class<*>? {
        val property = type.declaredFields.single { !Modifier.isStatic(it.modifiers) }.name
        if (type.methods.any { it.name.equals("get$property", ignoreCase = true) }) return null
        val strings = type.getAnnotation(Metadata::class.java)?.data2.orEmpty()
        val at = strings.indexOf(property)
        val candidates = strings.take(at + 2).map { text ->
            classNamed(text, type.classLoader)?.takeIf { it != type && it.unboxer?.returnType == unboxed }
        }
        if (at < 0 || (candidates.last() == null && candidates.any { it != null })) throw refusal(type)
        return candidates.last()
    }

    private fun classNamed(descriptor: String, loader: ClassLoader?): Class<*>? = try {
        Regex("L(.+);").matchEntire(descriptor)?.let {
            Class.forName(it.groupValues[1].replace('/', '.'), false, loader)
        }
    } catch (_: ClassNotFoundException) {
        null
    }

    /** The method is public. Its class is not, if it is private to a file; then its package must be open to us. */
    private fun handleOf(method: Method): MethodHandle = try {
        val type = method.declaringClass
        javaClass.module.addReads(type.module)
        val own = MethodHandles.lookup()
        (if (Modifier.isPublic(type.modifiers)) own else MethodHandles.privateLookupIn(type, own)).unreflect(method)
    } catch (closed: IllegalAccessException) {
        throw refusal(method.declaringClass).causedBy(closed)
    }

    private fun refusal(type: Class<*>) = bridge.buildingError(
        "a value class whose content can be told",
        type.name,
        "add its property, or give the mapping a rule with Mapping.Builder.convert",
    )
}
