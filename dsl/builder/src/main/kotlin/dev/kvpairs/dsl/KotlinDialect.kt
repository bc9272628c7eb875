package dev.kvpairs.dsl

import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Dialect

/** Kotlin's own types, for the core's mapping. */
internal object KotlinDialect : Dialect {
    override fun knows(value: Any): Boolean = when (value) {
        is UInt, is ULong, is UShort, is UByte, is Unit, is Pair<*, *>, is Sequence<*> -> true
        else -> false
    }

    override fun translate(value: Any, mapping: Mapping): Any? = when (value) {
        is UInt -> value.toLong()
        is ULong -> value.toString().toBigInteger()
        is UShort -> value.toInt()
        is UByte -> value.toInt()
        is Sequence<*> -> value.asIterable()
        is Pair<*, *> -> throw bridge.buildingError("a value", "a kotlin.Pair", PAIR_ADVICE)
        else -> throw bridge.buildingError("a value", "Unit", UNIT_ADVICE)
    }

    private const val PAIR_ADVICE = "write the pair inside obj { }, or add a Map"
    private const val UNIT_ADVICE =
        "a call that returns nothing, such as obj { } or another `to`, stands where the value should be"
}
