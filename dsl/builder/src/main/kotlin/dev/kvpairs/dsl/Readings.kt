package dev.kvpairs.dsl

import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonString
import dev.kvpairs.Mapping
import dev.kvpairs.bridge.Derived
import dev.kvpairs.bridge.StaticType
import kotlinx.serialization.Serializable
import java.math.BigInteger
import kotlin.time.Duration

/** How a member is read as one of Kotlin's own types. Null for a class that is left to the core. */
internal object Readings : ClassValue<Derived?>() {
    override fun computeValue(type: Class<*>): Derived? = when (type) {
        UByte::class.java -> unsigned(UByte.SIZE_BITS) { it.toUByte() }
        UShort::class.java -> unsigned(UShort.SIZE_BITS) { it.toUShort() }
        UInt::class.java -> unsigned(UInt.SIZE_BITS) { it.toUInt() }
        ULong::class.java -> unsigned(ULong.SIZE_BITS) { it.toULong() }
        Duration::class.java -> text("a duration like \"PT0S\"", Duration.ZERO, Duration::parseIsoStringOrNull)
        else -> if (type.isEnum && type.isAnnotationPresent(Serializable::class.java)) bySerialName(type) else null
    }

    private fun unsigned(bits: Int, narrow: (Long) -> Any) = Derived(
        BigInteger::class.java,
        "an unsigned integer of $bits bits",
        { number ->
            (number as BigInteger).takeIf { it.signum() >= 0 && it.bitLength() <= bits }?.toLong()?.let(narrow)
        },
        narrow(0),
    )

    private fun text(expected: String, standIn: Any?, parse: (String) -> Any?) =
        Derived(String::class.java, expected, { parse(it as String) }, standIn)

    /** By the names that a block writes. */
    private fun bySerialName(type: Class<*>): Derived {
        val constants = type.enumConstants.associateBy { constant ->
            val name = withKotlinTypes(Mapping.STRICT).toJson(constant)
            require(name is JsonString) { "A member cannot be read as ${type.name}, which is not written as text" }
            name.asString()
        }
        return text("one of ${constants.keys.joinToString()}", constants.values.firstOrNull(), constants::get)
    }
}

internal val StaticType.holdsNumbers: Boolean
    get() = if (takesList()) {
        content().holdsNumbers
    } else {
        (Readings.get(raw())?.base() ?: raw()).let {
            Number::class.java.isAssignableFrom(it) ||
                it == JsonNumber::class.java
        }
    }
