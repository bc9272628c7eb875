package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import io.kotest.matchers.types.shouldBeInstanceOf
import kotlinx.coroutines.CompletableDeferred
import kotlinx.coroutines.flow.flowOf
import org.jooq.types.ULong
import java.net.InetAddress
import java.net.URI
import java.nio.ByteBuffer
import java.sql.DriverManager
import java.sql.ResultSet
import java.sql.SQLException
import java.time.temporal.ChronoUnit
import java.util.Currency
import java.util.Locale
import java.util.TimeZone
import java.util.concurrent.CompletableFuture
import java.util.stream.DoubleStream
import java.util.stream.IntStream
import java.util.stream.LongStream
import java.util.stream.Stream

private class Spelled(private val text: String) : Number() {
    override fun toString() = text

    override fun toDouble() = 0.0

    override fun toFloat() = 0f

    override fun toLong() = 0L

    override fun toInt() = 0

    override fun toShort(): Short = 0

    override fun toByte(): Byte = 0
}

private fun <T> row(columns: String, read: ResultSet.() -> T): T = DriverManager.getConnection("jdbc:h2:mem:").use {
    it.createStatement().executeQuery("select $columns").apply { next() }.read()
}

class MoreTypesSpec :
    FunSpec({
        val texts = mapOf(
            Currency.getInstance("EUR") to "EUR",
            Locale.CANADA_FRENCH to "fr-CA",
            URI("file:/a%20b").toURL() to "file:/a%20b",
            InetAddress.getByAddress("named", byteArrayOf(127, 0, 0, 1)) to "127.0.0.1",
            TimeZone.getTimeZone("Asia/Tokyo") to "Asia/Tokyo",
            Charsets.UTF_16BE to "UTF-16BE",
        )

        test("the JDK's value types are text, as values and as keys") {
            for ((value, text) in texts) Json.encode(mapOf(value to value)) shouldBe """{"$text":"$text"}"""
        }

        test("a buffer is the Base64 of what remains, and keeps its position") {
            for (buffer in listOf(ByteBuffer.allocate(4), ByteBuffer.allocateDirect(4))) {
                buffer.put(byteArrayOf(9, -5, -1)).flip().position(1)
                Json.of(buffer.asReadOnlyBuffer()).asString() shouldBe "+/8="
                Json.of(buffer).asString() shouldBe "+/8="
                buffer.position() shouldBe 1
            }
        }

        test("streams and iterators are arrays, and a stream is closed") {
            var closings = 0
            val values = listOf(Stream.of("1").onClose { closings++ }, IntStream.of(2), LongStream.of(3))
            Json.num(values + listOf(DoubleStream.of(0.5), listOf("4").iterator())).toString() shouldBe
                "[[1],[2],[3],[0.5],[4]]"
            shouldThrow<JsonDataException> { Json.of(Stream.of(1, Thread()).onClose { closings++ }) }.path() shouldBe
                "/1"
            closings shouldBe 2
        }

        test("any other number is its text, if that is a decimal") {
            Json.encode(listOf(ULong.MAX, Spelled("+1.50"))) shouldBe "[18446744073709551615,1.50]"
            Json.str(ULong.valueOf(7)).asString() shouldBe "7"
            for (text in listOf("1/3", "NaN", "", "0x10", "1,5")) {
                shouldThrow<JsonDataException> { Mapping.LENIENT.num(Spelled(text)) }.message shouldContain "Spelled"
            }
        }

        test("they are asked last, so allowUnknown and lenient coercion keep their answers") {
            val values = listOf(Locale.CANADA_FRENCH, ULong.valueOf(0))
            Mapping.builder().allowUnknown(true).build().toJson(values).toString() shouldBe "[null,null]"
            Mapping.LENIENT.str(values).toString() shouldBe """["fr_CA","0"]"""
            Mapping.LENIENT.bool(values).toString() shouldBe "[true,true]"
        }

        test("the values of a database row need no set-up") {
            val columns = "cast(X'fbff' as blob), cast(X'' as blob), cast('né' as clob), " +
                "array[array[1, null], array[2]], date '2024-02-29', cast('12:00:00.123' as time(3)), " +
                "timestamp with time zone '2024-02-29 12:00:00.123456789+00'"
            row(columns) {
                val values = (1..6).map(::getObject) + getTimestamp(7)
                Json.encode(values) shouldBe
                    """["+/8=","","né",[[1,null],[2]],"2024-02-29","12:00:00.123","2024-02-29T12:00:00.123456789Z"]"""
                Mapping.builder().timePrecision(ChronoUnit.MICROS).build().toJson(values.drop(4)).toString() shouldBe
                    """["2024-02-29","12:00:00.123000","2024-02-29T12:00:00.123456Z"]"""
            }
        }

        test("a large object whose connection has closed is an error with its place") {
            val error = shouldThrow<JsonDataException> { Json.of(listOf(row("cast('x' as clob)") { getClob(1) })) }
            error.path() shouldBe "/0"
            error.cause.shouldBeInstanceOf<SQLException>()
        }

        test("what is not yet a value gets advice that fits") {
            listOf(
                CompletableDeferred(1) to "await()",
                flowOf(1) to "toList()",
                CompletableFuture.completedFuture(1) to "join()",
                JsonObject.builder() to "build()",
                JsonArray.builder() to "build()",
                Problem.builder() to "build()",
                lazy { 1 } to "its value",
                { 1 } to "call it",
                1u to "Kotlin block",
            ).forEach { (value, advice) ->
                val message = shouldThrow<JsonDataException> { Json.of(value) }.message
                message shouldContain advice
                message shouldNotContain "implement ToJson"
            }
        }
    })
