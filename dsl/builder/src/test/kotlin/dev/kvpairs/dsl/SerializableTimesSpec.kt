@file:OptIn(ExperimentalUuidApi::class, ExperimentalTime::class)

package dev.kvpairs.dsl

import dev.kvpairs.Json
import dev.kvpairs.JsonDataException
import dev.kvpairs.Mapping
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import kotlinx.datetime.DatePeriod
import kotlinx.datetime.FixedOffsetTimeZone
import kotlinx.datetime.LocalDate
import kotlinx.datetime.LocalDateTime
import kotlinx.datetime.LocalTime
import kotlinx.datetime.TimeZone
import kotlinx.datetime.UtcOffset
import java.time.temporal.ChronoUnit
import java.time.temporal.Temporal
import kotlin.time.ExperimentalTime
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

private val millis = Mapping.builder().timePrecision(ChronoUnit.MILLIS)

private val javaRules = listOf(String::class, Temporal::class, java.time.Instant::class, java.time.ZoneId::class)
    .fold(Mapping.builder().convert(java.util.UUID::class.java) { 0 }) { rules, type -> rules.convert(type.java) { 0 } }

private fun datetimeClass(name: String): Class<*>? = runCatching { Class.forName("kotlinx.datetime.$name") }.getOrNull()

/** Checks the [text] of a value in a block and in a view, its schema, and that it reads back. */
private inline fun <reified T : Any> verify(value: T, text: String, format: String? = null, inMillis: String = text) {
    val view = jsonView<T>("V") { "v" to { it } }
    val schema = jsonObject {
        "type" to "string"
        withoutNulls { "format" to format }
    }
    val plain = (bothFormats() + Mapping.builder() + javaRules).map { Pair(it.build(), text) }
    for ((mapping, expected) in plain + Pair(millis.build(), inMillis)) {
        "${jsonObject(mapping) { put("v", value) }}" shouldBe """{"v":"$expected"}"""
        "${view.toJson(value, mapping)}" shouldBe """{"v":"$expected"}"""
        view.schema(mapping).at("/properties/v") shouldBe schema
    }
    Json.decode("""{"v":"$text"}""").read { get<T>("v") } shouldBe value
    shouldThrow<JsonDataException> { Json.decode("""{"v":"?"}""").read { get<T>("v") } }.faults().size shouldBe 1
    val ownRule = Mapping.builder().convert(T::class.java) { 1 }.build()
    "${view.toJson(value, ownRule)} ${view.schema(ownRule).at("/properties/v")}" shouldBe """{"v":1} {}"""
}

/** Runs on kotlinx-datetime 0.6 and on the newest, so a class that only one of them has is asked for by name. */
class SerializableTimesSpec :
    FunSpec({
        val moment = "1970-01-01T00:00:01.000000005Z"
        val momentInMillis = "1970-01-01T00:00:01.000Z"

        test("Kotlin's Uuid and Instant keep their text and schema under rules for String and for Java's classes") {
            verify(Uuid.fromLongs(0, 1), "00000000-0000-0000-0000-000000000001", "uuid")
            verify(kotlin.time.Instant.fromEpochSeconds(1, 5), moment, "date-time", momentInMillis)
        }

        test("a time of day is written as its serializer does, until there is a precision") {
            val dateTime = LocalDateTime(2024, 2, 29, 7, 8, 0, 0)
            verify(dateTime, dateTime.toJsonValue().asString(), inMillis = "2024-02-29T07:08:00.000")
            for (time in listOf(LocalTime(7, 8, 0, 0), LocalTime(7, 8, 0, 100), LocalTime(7, 8, 0, 120_000))) {
                verify(time, time.toJsonValue().asString(), inMillis = "07:08:00.000")
            }
        }

        test("dates, periods, offsets and zones") {
            verify(LocalDate(2024, 2, 29), "2024-02-29", "date")
            for (period in listOf(DatePeriod(1, 14, 3), DatePeriod(0, -1, -3), DatePeriod(0, 1, -3))) {
                verify(period, period.toJsonValue().asString())
            }
            verify(UtcOffset(5, 30, 0), "+05:30")
            verify(TimeZone.of("Europe/Paris"), "Europe/Paris")
            verify<TimeZone>(TimeZone.of("+02:00"), "+02:00")
            verify(TimeZone.of("UTC+03:00") as FixedOffsetTimeZone, "UTC+03:00")
            shouldThrow<JsonDataException> {
                Json.decode("""{"v":"Europe/Paris"}""").read { get<FixedOffsetTimeZone>("v") }
            }
        }

        test("a view refuses a date that would break its format") {
            shouldThrow<JsonDataException> { jsonView<LocalDate>("V") { "v" to { it } }.toJson(LocalDate(12024, 1, 1)) }
        }

        test("the library's own Instant").config(enabled = datetimeClass("Instant") != null) {
            verify(kotlinx.datetime.Instant.fromEpochSeconds(1, 5), moment, "date-time", momentInMillis)
        }

        test("YearMonth").config(enabled = datetimeClass("YearMonth") != null) {
            val type = checkNotNull(datetimeClass("YearMonth"))
            val month = type.getConstructor(Int::class.java, Int::class.java).newInstance(2024, 2)
            "${jsonArray { add(month) }}" shouldBe """["2024-02"]"""
            dev.kvpairs.dsl.internal.types.KotlinScalars.of(type)?.reader()?.read("2024-02") shouldBe month
        }
    })
