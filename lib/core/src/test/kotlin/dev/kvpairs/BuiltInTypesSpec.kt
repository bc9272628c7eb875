package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.math.BigInteger
import java.net.URI
import java.nio.file.Path
import java.sql.Time
import java.sql.Timestamp
import java.time.DayOfWeek
import java.time.Duration
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.MonthDay
import java.time.OffsetDateTime
import java.time.OffsetTime
import java.time.Period
import java.time.Year
import java.time.YearMonth
import java.time.ZoneId
import java.util.Date
import java.util.GregorianCalendar
import java.util.Optional
import java.util.OptionalDouble
import java.util.OptionalInt
import java.util.OptionalLong
import java.util.UUID
import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.atomic.AtomicLong
import java.util.concurrent.atomic.DoubleAdder
import java.util.concurrent.atomic.LongAccumulator
import java.util.concurrent.atomic.LongAdder

private class Link(var next: Any?) : ToJson {
    override fun toJson(): JsonValue = JsonObject.builder().put("next", next).build()
}

class BuiltInTypesSpec :
    FunSpec({
        test("scalars, optionals and containers need no set-up") {
            listOf(
                listOf(1.toByte(), 2.toShort(), AtomicInteger(3), AtomicLong(4), LongAdder()) to "[1,2,3,4,0]",
                listOf(DoubleAdder(), BigInteger.TWO.pow(64), AtomicBoolean()) to "[0.0,18446744073709551616,false]",
                listOf(LongAccumulator(Long::plus, 5), JavaCallers.decimalSubclass("1.50")) to "[5,1.50]",
                listOf('c', StringBuilder("sb"), DayOfWeek.MONDAY, URI("a:b")) to """["c","sb","MONDAY","a:b"]""",
                UUID(0, 1) to "\"00000000-0000-0000-0000-000000000001\"",
                listOf(Optional.of("x"), OptionalInt.of(1), OptionalLong.of(2), OptionalDouble.of(0.5)) to
                    """["x",1,2,0.5]""",
                listOf(OptionalInt.empty(), OptionalLong.empty(), OptionalDouble.empty()) to "[null,null,null]",
                byteArrayOf(-5, -1) to "\"+/8=\"",
                arrayOf<Any?>(intArrayOf(1), floatArrayOf(0.3f), booleanArrayOf(true), charArrayOf('c'), null) to
                    """[[1],[0.3],[true],["c"],null]""",
                Iterable { listOf(1, 2).iterator() } to "[1,2]",
                mapOf(1 to null, true to "s", DayOfWeek.FRIDAY to mapOf("k" to 1.5)) to
                    """{"1":null,"true":"s","FRIDAY":{"k":1.5}}""",
                Link(Link(json("1.0"))) to """{"next":{"next":1.0}}""",
            ).forEach { (value, text) -> Json.encode(value) shouldBe text }
        }

        test("dates and times are ISO 8601, with seconds") {
            val noon = LocalDateTime.of(2024, 2, 29, 12, 0)
            val paris = noon.atZone(ZoneId.of("Europe/Paris"))
            listOf(
                LocalDate.of(2024, 2, 29) to "2024-02-29",
                LocalTime.NOON to "12:00:00",
                noon to "2024-02-29T12:00:00",
                noon.withNano(120_000_000) to "2024-02-29T12:00:00.120",
                paris to "2024-02-29T12:00:00+01:00",
                paris.toInstant() to "2024-02-29T11:00:00Z",
                GregorianCalendar.from(paris) to "2024-02-29T12:00:00+01:00",
                OffsetDateTime.parse("1900-01-01T12:00+00:09:21") to "1900-01-01T11:50:39Z",
                OffsetTime.parse("12:00-05:00") to "12:00:00-05:00",
                Date(1) to "1970-01-01T00:00:00.001Z",
                Timestamp.from(Instant.ofEpochSecond(0, 1)) to "1970-01-01T00:00:00.000000001Z",
                java.sql.Date.valueOf("2024-02-29") to "2024-02-29",
                Time.valueOf("12:00:00") to "12:00:00",
                Time(Time.valueOf("12:00:00").time + 5) to "12:00:00.005",
                Duration.ofMinutes(90) to "PT1H30M",
                Period.ofDays(3) to "P3D",
                Year.of(987) to "0987",
                YearMonth.of(2024, 2) to "2024-02",
                MonthDay.of(2, 29) to "--02-29",
                paris.zone to "Europe/Paris",
            ).forEach { (value, text) -> Json.of(value).asString() shouldBe text }
        }

        test("anything else names its class, its place and the way out") {
            for (value in listOf(Thread(), Path.of("a"))) {
                val error = shouldThrow<JsonDataException> { Json.of(mapOf("k" to listOf(value))) }
                error.path() shouldBe "/k/0"
                error.message shouldContain value.javaClass.name
                error.message shouldContain "ToJson"
            }
            shouldThrow<JsonDataException> { Json.of(mapOf(null to 1)) }.message shouldContain "key"
            shouldThrow<JsonDataException> { Json.of(mapOf(listOf(1) to 1)) }.message shouldContain "key"
        }

        test("NaN and infinity are refused, with their path") {
            for (value in listOf(Double.NaN, Double.NEGATIVE_INFINITY, Float.NaN, Float.POSITIVE_INFINITY)) {
                shouldThrow<JsonDataException> { Json.of(mapOf("stats" to mapOf("mean" to value))) }.path() shouldBe
                    "/stats/mean"
            }
        }

        test("a cycle is refused, and an object that is merely shared is not") {
            val list = ArrayList<Any>().apply { add(mapOf("self" to this)) }
            shouldThrow<JsonDataException> { Json.of(list) }.apply {
                path() shouldBe "/0/self"
                message shouldContain "cycle through java.util.ArrayList"
            }
            shouldThrow<JsonDataException> { Json.of(Link(null).apply { next = this }) }.path() shouldBe "/next"
            val shared = listOf(1)
            Json.encode(listOf(shared, shared)) shouldBe "[[1],[1]]"
        }

        test("endless nesting ends in a limit error") {
            for (wrap in listOf<(Any) -> Any>(::listOf, ::Link, { Optional.of(it) }, { mapOf("k" to it) })) {
                shouldThrow<JsonLimitException> { Json.of(generateSequence<Any>(1, wrap).elementAt(20_000)) }
            }
        }
    })
