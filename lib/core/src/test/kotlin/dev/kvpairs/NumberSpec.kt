package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import io.kotest.property.arbitrary.arbitrary
import io.kotest.property.checkAll
import java.math.BigDecimal
import java.math.BigInteger
import java.math.MathContext
import java.math.RoundingMode

/** Holds [text] to being the nearest of the shortest decimals that read back, by exact arithmetic. */
private fun checkShortest(text: String, exact: BigDecimal, readsBack: (String) -> Boolean) {
    readsBack(text) shouldBe true
    if (exact.signum() == 0) return
    val written = BigDecimal(text).stripTrailingZeros()
    for (mode in listOf(RoundingMode.DOWN, RoundingMode.UP)) {
        if (written.precision() > 1) {
            readsBack(exact.round(MathContext(written.precision() - 1, mode)).toString()) shouldBe false
        }
    }
    val nearest = exact.round(MathContext(written.precision(), RoundingMode.HALF_EVEN))
    if (readsBack(nearest.toString())) written shouldBe nearest.stripTrailingZeros()
}

private fun checkShortest(value: Double) =
    checkShortest(Json.encode(value), BigDecimal(value)) { it.toDouble().toRawBits() == value.toRawBits() }

private fun checkShortest(value: Float) =
    checkShortest(Json.encode(value), BigDecimal(value.toDouble())) { it.toFloat().toRawBits() == value.toRawBits() }

class NumberSpec :
    FunSpec({
        test("doubles and floats are laid out as ECMAScript does, with .0") {
            listOf(
                0.3 to "0.3", 0.3f to "0.3", 1e7 to "10000000.0", 1e21 to "1e+21", 1.5e-7 to "1.5e-7",
                Double.MIN_VALUE to "5e-324", -0.0 to "-0.0", 0.0 to "0.0", -0.0f to "-0.0", 2e23 to "2e+23",
                1e20 to "100000000000000000000.0", 1e-6 to "0.000001", -1.25e-6 to "-0.00000125", -2.5f to "-2.5",
                Double.MAX_VALUE to "1.7976931348623157e+308", Float.MIN_VALUE to "1e-45", 16777216f to "16777216.0",
                1.2345678901234567e-6 to "0.0000012345678901234567", 0.1 + 0.2 to "0.30000000000000004",
            ).forEach { (value, text) -> Json.encode(value) shouldBe text }
        }

        test("any double reads back, and no shorter text does") {
            checkAll(runs(20_000), arbitrary { Trees.finiteDouble(it.random) }) { checkShortest(it) }
            for (power in -1074..1023) {
                val value = Math.scalb(1.0, power)
                listOf(Math.nextDown(value), value, Math.nextUp(value)).forEach(::checkShortest)
            }
            for (bits in 1L..200L) checkShortest(Double.fromBits(bits))
            for (power in -323..308) checkShortest("1e$power".toDouble())
        }

        test("any float reads back, and no shorter text does") {
            checkAll(runs(20_000), arbitrary { Float.fromBits(it.random.nextInt(0x7F800000)) }) { checkShortest(it) }
            for (power in -149..127) checkShortest(Math.scalb(1f, power))
            for (bits in 1..200) checkShortest(Float.fromBits(bits))
        }

        test("integers and decimals are written and read as the JDK does") {
            val decimals = arbitrary {
                BigDecimal.valueOf(it.random.nextLong() shr it.random.nextInt(64), it.random.nextInt(22))
            }
            checkAll(runs(30_000), decimals) { decimal ->
                val text = decimal.toPlainString()
                Json.encode(decimal) shouldBe text
                json(text).toString() shouldBe text
                json(text).asBigDecimal() shouldBe decimal
                json(text).asDouble() shouldBe text.toDouble()
            }
            val edges = generateSequence(1L) { it * 10 }.take(19).flatMap { listOf(it - 1, it, -it) }
            for (value in edges + Long.MIN_VALUE + Long.MAX_VALUE + 1023L + 1024L) {
                Json.encode(value) shouldBe "$value"
                Json.encode(BigInteger.valueOf(value)) shouldBe "$value"
                json("$value").asLong() shouldBe value
            }
        }

        test("a decimal halfway between two doubles rounds to the even one") {
            for (text in listOf(
                "4503599627370496.5",
                "4503599627370497.5",
                "-4503599627370498.50",
                "9007199254740993",
            )) {
                json(text).asDouble() shouldBe text.toDouble()
            }
        }

        test("a BigDecimal is plain unless that takes over 100 padding zeros") {
            listOf(
                "2500.00" to "2500.00",
                "1E-8" to "0.00000001",
                "1E+3" to "1000",
                "0E+500" to "0",
                "2.00000000000000000000007" to "2.00000000000000000000007",
                "1E+100" to "1" + "0".repeat(100),
                "1E+101" to "1E+101",
                "1E-101" to "0." + "0".repeat(100) + "1",
                "1E-102" to "1E-102",
            ).forEach { (decimal, text) -> Json.encode(BigDecimal(decimal)) shouldBe text }
        }

        test("a decoded number is written back as it was read") {
            val text = "[-0,-0.0,0.0,1E+2,1e-02,1.10,18446744073709551616,9999999999999999999,0.0000000000000000001]"
            json(text).toString() shouldBe text
            json("""{"price":2500.00}""").asObject().toBuilder().put("n", 1).build().toString() shouldBe
                """{"price":2500.00,"n":1}"""
        }

        test("numbers are equal by decimal value") {
            listOf(
                listOf(Json.of(12L), json("12"), json("12.0"), json("1.2e1"), Json.of(12.0), json("1200E-2")),
                listOf(Json.of(0), json("-0"), Json.of(-0.0), json("0e99999999999999999999")),
                listOf(Json.of(0.3f), Json.of(0.3), json("0.30")),
                listOf(json("1e99999999999999999999"), json("10e99999999999999999998")),
            ).forEach { it.toHashSet().size shouldBe 1 }
            json("1e99999999999999999999") shouldNotBe json("1e99999999999999999998")
            json("9007199254740993") shouldNotBe Json.of(9007199254740992.0)
            Json.of(0.3f).asDouble() shouldBe 0.3
        }

        test("an integer read loses nothing") {
            json("1.2e1").asInt() shouldBe 12
            json("-12.00").asLong() shouldBe -12L
            json("-0").asInt() shouldBe 0
            json("-2147483648").asInt() shouldBe Int.MIN_VALUE
            json("1e999").asBigInteger() shouldBe BigInteger.TEN.pow(999)
            Json.of(BigInteger.TEN.pow(2000)).asBigInteger() shouldBe BigInteger.TEN.pow(2000)
            for (text in listOf("7e20000000", "5000000000", "2147483648", "-1e99999999999")) {
                shouldThrow<JsonDataException> { json(text).asInt() }.message shouldContain "out of range"
            }
            shouldThrow<JsonDataException> { json("9223372036854775808").asLong() }
            for (text in listOf("1.5", "1e-20000000")) {
                shouldThrow<JsonDataException> { json(text).asLong() }.message shouldContain "fraction"
                shouldThrow<JsonDataException> { json(text).asBigInteger() }
            }
            shouldThrow<JsonLimitException> { json("1e1000").asBigInteger() }.message shouldContain "maxNumberLength"
            shouldThrow<JsonDataException> { json("1e999").asDouble() }
            shouldThrow<JsonDataException> { json("1e99999999999").asBigDecimal() }
        }
    })
