@file:OptIn(ExperimentalUuidApi::class, ExperimentalTime::class)

package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import kotlinx.serialization.Serializable
import kotlinx.serialization.builtins.LongAsStringSerializer
import java.net.InetAddress
import java.net.URI
import java.net.URL
import java.nio.ByteBuffer
import java.nio.charset.Charset
import java.time.DayOfWeek
import java.time.Instant
import java.util.Calendar
import java.util.Currency
import java.util.Date
import java.util.GregorianCalendar
import java.util.Locale
import java.util.TimeZone
import java.util.UUID
import java.util.concurrent.atomic.AtomicLong
import kotlin.reflect.typeOf
import kotlin.time.Duration.Companion.seconds
import kotlin.time.ExperimentalTime
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

@JvmInline
value class Portions(val count: Int) {
    init {
        require(count > 0) { "$count is not positive" }
    }
}

@JvmInline
value class Pantry(val count: UInt)

@JvmInline
value class Labels(val all: List<String>)

@Serializable
@JvmInline
value class Serial(val number: Long)

@Serializable
@JvmInline
value class QuotedSerial(@Serializable(LongAsStringSerializer::class) val number: Long)

private inline fun <reified T> back(value: T): T = Json.decode("${jsonObject { put("v", value) }}").read { get("v") }

private inline fun <reified T> readsBack(value: T) = withClue(typeOf<T>()) { back(value) shouldBe value }

private inline fun <reified T> faultsOf(text: String): List<String> =
    shouldThrow<JsonDataException> { Json.decode("""{"v":$text}""").read { get<T>("v") } }.faults().map { "$it" }

/** What a block writes, `read` reads. */
class ReadBackSpec :
    FunSpec({
        test("Kotlin's own scalars") {
            readsBack(Uuid.fromLongs(1, -2))
            readsBack(kotlin.time.Instant.fromEpochSeconds(1_700_000_000, 5))
            readsBack(90.seconds)
            readsBack(listOf(0uL, ULong.MAX_VALUE))
            readsBack(UByte.MAX_VALUE)
        }

        test("the JDK's value types") {
            readsBack(byteArrayOf(-1, 0, 1))
            readsBack(ByteBuffer.wrap(byteArrayOf(-1, 0)))
            readsBack(Currency.getInstance("JPY"))
            readsBack(Locale.CANADA_FRENCH)
            readsBack(Locale.ROOT)
            readsBack(TimeZone.getTimeZone("Asia/Tokyo"))
            readsBack<Charset>(Charsets.UTF_16LE)
            readsBack(listOf(4, 16).map { size -> InetAddress.getByAddress(ByteArray(size) { it.toByte() }) })
            readsBack(Date(1_700_000_000_123))
            readsBack(java.sql.Timestamp.from(Instant.ofEpochSecond(1_700_000_000, 123_456)))
            readsBack(java.sql.Date.valueOf("2026-12-21"))
            readsBack(java.sql.Time(java.sql.Time.valueOf("07:08:09").time + 123))
            "${back(URI("https://example.invalid/a?b").toURL())}" shouldBe "https://example.invalid/a?b"
            back<Calendar>(GregorianCalendar().apply { timeInMillis = 5 }).timeInMillis shouldBe 5
            back(AtomicLong(7)).get() shouldBe 7
        }

        test("sets, maps, arrays and value classes, inside each other too") {
            readsBack(setOf(DayOfWeek.FRIDAY, DayOfWeek.MONDAY))
            readsBack(mapOf(Pair(2026, listOf(Portions(1), null)), Pair(-1, emptyList())))
            readsBack(mapOf(Pair(UUID(1, 2), mapOf(Pair(true, Pantry(UInt.MAX_VALUE))))))
            readsBack(mapOf(Pair(Portions(3), Labels(listOf("a")))))
            readsBack(intArrayOf(1, 2))
            back(uintArrayOf(0u, UInt.MAX_VALUE)).toList() shouldBe listOf(0u, UInt.MAX_VALUE)
            faultsOf<UByteArray>("[255,-1]").single().substringBefore(':') shouldBe "/v/1"
            readsBack(arrayOf("a", null))
            back(setOf("z", "a", "m")).toList() shouldBe listOf("z", "a", "m")
        }

        test("an element or a key that would be lost is a fault") {
            faultsOf<Set<Int>>("[1,2,1.0]") shouldBe listOf("/v: must not repeat an element")
            faultsOf<Map<Int, Int>>("""{"1":1,"01":2,"x":3,"4":"y"}""").map { it.substringBefore(':') } shouldBe
                listOf("/v/01", "/v/x", "/v/4")
        }

        test("a value class runs its checks on what was sent, and its message stays on the server") {
            faultsOf<List<Portions>>("""[1,-7,"x"]""") shouldBe
                listOf("/v/1: is not a valid value", "/v/2: Expected an integer but found a string")
            faultsOf<Portions>("null") shouldBe listOf("/v: Expected an integer but found null")
        }

        test("text that names nothing is a fault, and no host is looked up") {
            for (name in listOf("localhost", "1.2.3", "1.2.3.256", "::g", "")) {
                faultsOf<InetAddress>("\"$name\"").size shouldBe
                    1
            }
            listOf(
                faultsOf<TimeZone>("\"Mars\""),
                faultsOf<Currency>("\"eur\""),
                faultsOf<Locale>("\"en_GB\""),
                faultsOf<ByteArray>("\"*\""),
            )
                .map { it.size } shouldBe listOf(1, 1, 1, 1)
            shouldThrow<IllegalArgumentException> { back(emptySet<URL>()) }.message shouldContain "read it as a URI"
        }

        test("no rule reaches into a @Serializable value class, in writing, in its schema or in reading") {
            val mapping = Mapping.builder().convert(Long::class.javaObjectType, String::class.java, {
                "#$it"
            }, { 0 }).build()
            val view = jsonView<Serial>("V") { "v" to { it } }
            val form = jsonForm<Serial>("F") { get<Serial>("v").let { make { it() } } }
            "${view.toJson(Serial(7), mapping)}" shouldBe """{"v":7}"""
            view.schema(mapping).stringAt("/properties/v/type") shouldBe "integer"
            form.read(view.toJson(Serial(7), mapping), mapping) shouldBe Serial(7)
        }

        test("a value class whose content has a serializer of its own is not taken for that content") {
            val view = jsonView<QuotedSerial>("V") { "v" to { it } }
            "${view.toJson(QuotedSerial(7))} ${view.schema().at("/properties/v")}" shouldBe """{"v":"7"} {}"""
            shouldThrow<IllegalArgumentException> { back(QuotedSerial(7)) }.message shouldContain "a rule to read it"
        }

        test("a rule that only writes does not change what is read") {
            try {
                Mapping.setDefault(Mapping.builder().convert(Instant::class.java) { it.epochSecond }.build())
                Json.decode("""{"v":"1970-01-01T00:00:00Z"}""").read { get<Instant>("v") } shouldBe Instant.EPOCH
            } finally {
                Mapping.setDefault(Mapping.STRICT)
            }
        }
    })
