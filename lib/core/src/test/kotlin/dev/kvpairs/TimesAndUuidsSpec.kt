package dev.kvpairs

import dev.kvpairs.view.JsonView
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.time.Instant
import java.time.LocalDate
import java.time.LocalTime
import java.time.OffsetDateTime
import java.time.Year
import java.time.ZoneOffset
import java.time.ZonedDateTime
import java.time.format.DateTimeFormatter
import java.time.temporal.ChronoUnit
import java.util.UUID
import kotlin.random.Random

private fun <T : Any> read(text: String, type: Class<T>): T? =
    runCatching { MemberReader.read(Json.of(mapOf("v" to text))) { it.get("v", type) } }
        .onFailure { if (it !is JsonDataException) throw it }
        .getOrNull()

/** The text that a block writes, which a view must write too. */
private fun written(value: Any, mapping: Mapping = Mapping.STRICT): String {
    val tree = mapping.toJson(listOf(value))
    "$tree" shouldBe "[\"${tree.stringAt("/0")}\"]"
    val view = JsonView.builder<Any>("V").put("v", value.javaClass) { it }.build()
    runCatching { view.toJson(value, mapping) }
        .onSuccess { it["v"] shouldBe tree.at("/0") }
        .onFailure { it.message shouldContain "a year outside 0 to 9999" }
    return tree.stringAt("/0")
}

private fun Random.nanos() = nextInt(1_000_000_000).let {
    it -
        it % listOf(1, 1000, 1_000_000, 1_000_000_000).random(this)
}

/** Any magnitude is as likely as any other, so the years of everyday use come up as well as the extremes. */
private fun Random.within(range: LongRange) = when (nextInt(20)) {
    0 -> range.first
    1 -> range.last
    else -> nextLong(range.first, range.last) shr nextInt(30)
}

private fun Random.instant() = Instant.ofEpochSecond(
    within(Instant.MIN.epochSecond..Instant.MAX.epochSecond),
    0L + nanos(),
)

private fun Random.date() = LocalDate.ofEpochDay(within(LocalDate.MIN.toEpochDay()..LocalDate.MAX.toEpochDay()))

private fun Random.time() = LocalTime.ofSecondOfDay(nextLong(86_400)).withNano(nanos())

private fun Random.offset() = ZoneOffset.ofTotalSeconds(60 * nextInt(-18 * 60, 18 * 60 + 1) * nextInt(2))

private fun LocalTime.withSeconds() = if (second == 0 && nano == 0) "$this:00" else "$this"

private fun Random.damage(text: String): String {
    val at = nextInt(text.length)
    val piece = listOf("", "0", "9", "24", "60", ":", "-", "+", ".", "z", "t", " ", "٣", "f", "G").random(this)
    return text.take(at) + piece + text.drop(at + nextInt(4))
}

private fun inRange(value: Any) = "$value".indexOf('-') == 4

private fun repeatSeeded(count: Int, check: Random.() -> Unit) = with(Random(16)) { repeat(runs(count)) { check() } }

/** Our own printers and parsers, against those of the JDK. */
class TimesAndUuidsSpec :
    FunSpec({
        test("a UUID is written as the JDK writes it, and is read back in either case") {
            repeatSeeded(5000) {
                val uuid = UUID(nextLong() shr nextInt(64), nextLong() shl nextInt(64))
                written(uuid) shouldBe "$uuid"
                listOf("$uuid", "$uuid".uppercase()).map { read(it, UUID::class.java) } shouldBe listOf(uuid, uuid)
                val other = damage("$uuid")
                val isWellFormed = Regex("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}").matches(other)
                read(other, UUID::class.java) shouldBe if (isWellFormed) UUID.fromString(other) else null
            }
        }

        test("times are written as java.time writes them, over their whole range, and are read back") {
            repeatSeeded(5000) {
                val (date, time, offset) = Triple(date(), time(), offset())
                val texts = mapOf(
                    instant().let { it to "$it" },
                    date to "$date",
                    date.atTime(time) to "${date}T${time.withSeconds()}",
                    date.atTime(time).atOffset(offset) to "${date}T${time.withSeconds()}$offset",
                    date.atTime(time).atZone(offset) to "${date}T${time.withSeconds()}$offset",
                )
                for ((value, text) in texts) {
                    written(value) shouldBe text
                    read(text, value.javaClass) shouldBe value.takeIf(::inRange)
                }
                for ((value, text) in mapOf(
                    time to time.withSeconds(),
                    time.atOffset(offset) to "${time.withSeconds()}$offset",
                )) {
                    written(value) shouldBe text
                    read(text, value.javaClass) shouldBe value
                }
                written(Year.of(date.year)) shouldBe DateTimeFormatter.ofPattern("uuuu").format(date)
            }
        }

        test("every day of the years 0 to 9999 has the date that java.time gives it") {
            val days = LocalDate.of(0, 1, 1).toEpochDay()..LocalDate.of(9999, 12, 31).toEpochDay() step 1L * thinning
            days.firstOrNull { day ->
                !Json.of(Instant.ofEpochSecond(day * 86_400)).asString().startsWith("${LocalDate.ofEpochDay(day)}T")
            } shouldBe null
        }

        test("a precision gives just its decimals") {
            val units = mapOf(
                ChronoUnit.SECONDS to 0,
                ChronoUnit.MILLIS to 3,
                ChronoUnit.MICROS to 6,
                ChronoUnit.NANOS to 9,
            )
            for ((unit, decimals) in units) {
                val mapping = Mapping.builder().timePrecision(unit).build()
                val oracle = java.time.format.DateTimeFormatterBuilder().appendInstant(decimals).toFormatter()
                repeatSeeded(1000) { instant().let { written(it, mapping) shouldBe oracle.format(it) } }
            }
        }

        test("damaged text is read as java.time reads it, wherever that takes it") {
            val parsers = mapOf<Class<*>, (String) -> Any>(
                Instant::class.java to Instant::parse,
                OffsetDateTime::class.java to OffsetDateTime::parse,
                ZonedDateTime::class.java to ZonedDateTime::parse,
            )
            repeatSeeded(10_000) {
                val text = damage("${LocalDate.ofEpochDay(nextLong(30_000))}T${time().withSeconds()}${offset()}")
                for ((type, parse) in parsers) {
                    val expected = runCatching { parse(text) }.getOrNull()
                    if (expected != null) withClue(text) { read(text, type) shouldBe expected.takeIf(::inRange) }
                }
            }
        }

        test("a damaged date or local time is taken just when java.time takes it") {
            repeatSeeded(10_000) {
                val date = damage("${LocalDate.ofEpochDay(nextLong(30_000))}")
                withClue(date) {
                    read(date, LocalDate::class.java) shouldBe
                        runCatching { LocalDate.parse(date) }.getOrNull()?.takeIf(::inRange)
                }
                val time = damage(time().truncatedTo(ChronoUnit.MILLIS).withSeconds())
                withClue(time) {
                    read(time, LocalTime::class.java) shouldBe
                        runCatching { LocalTime.parse(time) }.getOrNull()
                }
            }
        }

        test("all three kinds of moment have one grammar, which has all of RFC 3339") {
            val moments = mapOf(
                "2026-03-04T07:08Z" to "2026-03-04T07:08:00Z",
                "2016-12-31T23:59:60Z" to "2016-12-31T23:59:59Z",
                "2016-12-31t15:59:60.5-08:00" to "2016-12-31T23:59:59.500Z",
                "2026-03-04T24:00:00Z" to "2026-03-05T00:00:00Z",
                "2026-03-04T07:08:09.1234567891z" to "2026-03-04T07:08:09.123456789Z",
                "2026-03-04T07:08:09-00:00" to "2026-03-04T07:08:09Z",
                "2026-03-04T07:08:09+02" to "2026-03-04T05:08:09Z",
                "2026-03-04T23:59:09+23:59" to "2026-03-04T00:00:09Z",
            ) +
                listOf("07:08:60Z", "24:00:01Z", "07:08:09", "07:08:09+24:00", "07:08:09Z ", "7:08Z").map {
                    "2026-03-04T$it" to
                        null
                }
            for ((text, expected) in moments) {
                listOf(
                    read(text, Instant::class.java),
                    read(text, OffsetDateTime::class.java)?.toInstant(),
                    read(text, ZonedDateTime::class.java)?.toInstant(),
                ) shouldBe List(3) { expected?.let(Instant::parse) }
            }
            val paris = "2026-03-04T07:08:09+01:00[Europe/Paris]"
            read(paris, ZonedDateTime::class.java) shouldBe ZonedDateTime.parse(paris)
        }

        test("a time in a tree is a string like any other") {
            val lazy = Json.of(mapOf("at" to Instant.EPOCH, "ids" to listOf(UUID(1, 2))))
            val plain = Json.decode("$lazy")
            listOf(lazy == plain, plain == lazy, lazy.hashCode() == plain.hashCode()) shouldBe listOf(true, true, true)
            "${lazy.diff(plain)}" shouldBe "[]"
            Mapping.STRICT.toJava(lazy) shouldBe Mapping.STRICT.toJava(plain)
            JsonCodec.RFC_8785.encode(lazy) shouldBe JsonCodec.RFC_8785.encode(plain)
            MemberReader.read(lazy) { it.get("at", String::class.java) } shouldBe "1970-01-01T00:00:00Z"
            "${Json.num(Year.of(2026))}" shouldBe "2026"
        }
    })
