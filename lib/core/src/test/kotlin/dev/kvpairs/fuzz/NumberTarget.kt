package dev.kvpairs.fuzz

import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import java.math.BigDecimal
import java.nio.ByteBuffer
import java.util.logging.Level
import java.util.logging.Logger

private val decimal = Regex("""[ \t-\r]*([+-]?(?:\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)[ \t-\r]*""")

private fun <T> orRefused(block: () -> T): T? = try {
    block()
} catch (_: JsonException) {
    null
}

/** Coercing text to numbers, and reading and writing them, against the JDK. An input is the text. */
object NumberTarget {
    private val warnings = Logger.getLogger("dev.kvpairs")

    @JvmStatic
    fun fuzzerTestOneInput(input: ByteArray) {
        val text = input.decodeToString()
        val strict = orRefused { Json.num(text) }
        val (digits, exponent) = decimal.matchEntire(text)?.groupValues?.drop(1) ?: listOf("", "")
        val isNumber = digits.isNotEmpty() && text.length <= 1000 && (exponent == "" || digits.toDouble().isFinite())
        agree(strict != null, isNumber)
        val lenient = quietly { orRefused { Mapping.LENIENT.num(text) } }
        if (strict != null) agree(lenient, strict)
        if (lenient != null) agree(Json.decode("$lenient"), lenient)
        digits.toBigDecimalOrNull()?.let { value -> if (strict != null) checkReads(strict, value) }
        orRefused { Json.decode(text) }?.let { number ->
            if (isNumber) digits.toBigDecimalOrNull()?.let { checkReads(number, it) }
        }
        orRefused { Json.bool(text) }
        if (input.size >= Long.SIZE_BYTES) checkWrites(ByteBuffer.wrap(input))
    }

    private fun <T> quietly(block: () -> T): T {
        val level = warnings.level
        warnings.level = Level.OFF
        return block().also { warnings.level = level }
    }

    private fun checkReads(number: JsonValue, value: BigDecimal) {
        agree(number.asBigDecimal().compareTo(value), 0)
        agree(Json.of(value), number)
        agree(Json.of(value).hashCode(), number.hashCode())
        agree(orRefused(number::asDouble)?.plus(0.0), "$value".toDouble().takeIf { it.isFinite() }?.plus(0.0))
        agree(Json.bool(number).asBoolean(), value.signum() != 0)
        val whole = orRefused(number::asBigInteger)
        if (Math.abs(value.scale().toLong()) + value.precision() <= 1000) {
            agree(whole, runCatching(value::toBigIntegerExact).getOrNull())
        }
        agree(orRefused(number::asLong), whole?.takeIf { it.bitLength() < Long.SIZE_BITS }?.toLong())
        agree(orRefused(number::asInt), whole?.takeIf { it.bitLength() < Int.SIZE_BITS }?.toInt())
    }

    private fun checkWrites(bits: ByteBuffer) {
        val double = bits.getDouble(0)
        agree(orRefused { Json.decode(Json.encode(double)).asDouble() }, double.takeIf { it.isFinite() })
        val float = bits.getFloat(0)
        agree(orRefused { Json.encode(float).toFloat() }, float.takeIf { it.isFinite() })
        val fixed = BigDecimal.valueOf(bits.getLong(0), bits.limit() % 24)
        agree(Json.encode(listOf(fixed)), "[${fixed.toPlainString()}]")
    }
}
