@file:OptIn(ExperimentalUuidApi::class, ExperimentalTime::class, ExperimentalUnsignedTypes::class)

package dev.kvpairs.view

import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.ViewScope
import dev.kvpairs.dsl.read
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import java.math.BigDecimal
import java.math.BigInteger
import java.net.InetAddress
import java.net.URI
import java.nio.ByteBuffer
import java.nio.charset.Charset
import java.time.DayOfWeek
import java.time.Duration
import java.time.Instant
import java.time.LocalDate
import java.time.MonthDay
import java.time.Period
import java.time.Year
import java.time.YearMonth
import java.time.ZoneId
import java.time.ZoneOffset
import java.util.Calendar
import java.util.Currency
import java.util.Date
import java.util.GregorianCalendar
import java.util.Locale
import java.util.TimeZone
import java.util.UUID
import java.util.concurrent.atomic.AtomicBoolean
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.atomic.AtomicLong
import java.util.concurrent.atomic.DoubleAccumulator
import java.util.concurrent.atomic.DoubleAdder
import java.util.concurrent.atomic.LongAccumulator
import java.util.concurrent.atomic.LongAdder
import kotlin.random.Random
import kotlin.random.nextUInt
import kotlin.random.nextULong
import kotlin.time.Duration.Companion.nanoseconds
import kotlin.time.ExperimentalTime
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

/** Random values of one static type, with a view's members for it and a read of one. */
class ScalarSample(
    val type: Class<*>,
    val next: Random.() -> Any,
    val declare: ViewScope<Any>.() -> Unit,
    val readBack: ((JsonValue) -> Any)?,
    /** What must come out equal, for a class that has no `equals` of its own. */
    val essence: (Any) -> Any,
)

@Serializable
enum class Tier {
    @SerialName("gold")
    GOLD,
    PLAIN,
}

@JvmInline
value class Ticket(val id: UUID)

private inline fun <reified T : Any> sample(
    noinline essence: (T) -> Any = { it },
    isRead: Boolean = true,
    noinline next: Random.() -> T,
) = ScalarSample(
    T::class.java,
    next,
    {
        "one" to { it as T }
        "many" to { listOf(it as T) }
        nullable { "none" to { null as T? } }
        "byKey" to { mapOf(Pair("k", it as T)) }
    },
    { body: JsonValue -> body.read { get<T>("one") } }.takeIf { isRead },
    { essence(it as T) },
)

/** A moment well inside the years that RFC 3339 has. */
private fun Random.instant() =
    Instant.ofEpochSecond(nextLong(-60_000_000_000, 250_000_000_000), nextLong(1_000_000_000))

private fun Random.offset() = ZoneOffset.ofTotalSeconds(900 * nextInt(-72, 73))

private fun Random.moment() = instant().atOffset(offset())

private fun Random.recentMillis() = nextLong(1L shl 42)

private fun Random.text() = listOf("", "0", "12.50", "yes", "q\"\n/é😀").random(this)

private fun Random.uuid() = UUID(nextLong(), nextLong())

val scalarSamples = listOf(
    sample { text() },
    sample<CharSequence>({ "$it" }) { StringBuilder(text()) },
    sample { "1é\"".random(this) },
    sample { nextBoolean() },
    sample { nextInt().toByte() },
    sample { nextInt().toShort() },
    sample { nextInt() shr nextInt(32) },
    sample { nextLong() shr nextInt(64) },
    sample { Math.scalb(nextFloat(), nextInt(-120, 120)) },
    sample { Math.scalb(nextDouble(-1.0, 1.0), nextInt(-1000, 1000)) },
    sample { BigInteger(nextBytes(nextInt(1, 30))) },
    sample { BigDecimal(BigInteger(nextBytes(nextInt(1, 12))), nextInt(30)) },
    sample<AtomicInteger>({ it.get() }) { AtomicInteger(nextInt()) },
    sample<AtomicLong>({ it.get() }) { AtomicLong(nextLong()) },
    sample<AtomicBoolean>({ it.get() }) { AtomicBoolean(nextBoolean()) },
    sample(isRead = false) { LongAdder().also { it.add(nextLong()) } },
    sample(isRead = false) { DoubleAdder().also { it.add(nextDouble()) } },
    sample(isRead = false) { LongAccumulator(Math::max, nextLong()) },
    sample(isRead = false) { DoubleAccumulator(Math::max, nextDouble()) },
    sample<Number>(isRead = false) { listOf(nextLong(), nextDouble()).random(this) },
    sample<Enum<*>>(isRead = false) { DayOfWeek.entries.random(this) },
    sample { DayOfWeek.entries.random(this) },
    sample { uuid() },
    sample { URI("/orders?after=${nextInt()}") },
    sample<java.net.URL>({ "$it" }) { URI("file:/${nextInt()}").toURL() },
    sample<ByteArray>({ it.toList() }) { nextBytes(nextInt(9)) },
    sample { ByteBuffer.wrap(nextBytes(nextInt(9))) },
    sample { Currency.getInstance(listOf("EUR", "JPY").random(this)) },
    sample { listOf(Locale.UK, Locale.ROOT, Locale.TRADITIONAL_CHINESE).random(this) },
    sample { InetAddress.getByAddress(nextBytes(listOf(4, 16).random(this))) },
    sample { TimeZone.getTimeZone(listOf("UTC", "Asia/Tokyo").random(this)) },
    sample<Charset> { listOf(Charsets.UTF_8, Charsets.ISO_8859_1).random(this) },
    sample { instant() },
    sample { moment() },
    sample { moment().toZonedDateTime() },
    sample { moment().toLocalDateTime() },
    sample { moment().toLocalDate() },
    sample { moment().toLocalTime() },
    sample { moment().toOffsetTime() },
    sample { Year.from(moment()) },
    sample { YearMonth.from(moment()) },
    sample { MonthDay.from(moment()) },
    sample { Duration.ofNanos(nextLong()) },
    sample { Period.of(nextInt(), nextInt(-20, 20), nextInt(99)) },
    sample { offset() },
    sample<ZoneId> { listOf(offset(), ZoneId.of("Europe/Paris")).random(this) },
    sample { Date(recentMillis()) },
    sample<Calendar>({ it.timeInMillis }) { GregorianCalendar().also { it.timeInMillis = recentMillis() } },
    sample { java.sql.Timestamp(recentMillis()) },
    sample { java.sql.Date.valueOf(java.time.LocalDate.ofEpochDay(nextLong(60_000))) },
    sample { java.sql.Time.valueOf(moment().toLocalTime()) },
    sample { nextInt().toUByte() },
    sample { nextInt().toUShort() },
    sample { nextUInt() },
    sample { nextULong() },
    sample<UIntArray>({ it.toList() }) { uintArrayOf(nextUInt(), UInt.MAX_VALUE) },
    sample<ULongArray>({ it.toList() }) { ulongArrayOf(nextULong(), ULong.MAX_VALUE) },
    sample { (nextLong() shr 4).nanoseconds },
    sample { Uuid.fromLongs(nextLong(), nextLong()) },
    sample { kotlin.time.Instant.fromEpochMilliseconds(recentMillis()) },
    sample { Tier.entries.random(this) },
    sample { Ticket(uuid()) },
)
