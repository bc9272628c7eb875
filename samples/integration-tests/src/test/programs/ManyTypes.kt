@file:OptIn(ExperimentalUuidApi::class, ExperimentalTime::class)

import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.ToJson
import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.ReadScope
import dev.kvpairs.dsl.ViewScope
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.read
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import java.math.BigDecimal
import java.math.BigInteger
import java.net.URI
import java.time.DayOfWeek
import java.time.Duration
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.Month
import java.time.MonthDay
import java.time.OffsetDateTime
import java.time.OffsetTime
import java.time.Period
import java.time.Year
import java.time.YearMonth
import java.time.ZoneId
import java.time.ZoneOffset
import java.time.ZonedDateTime
import java.time.temporal.ChronoUnit
import java.util.Currency
import java.util.Date
import java.util.EnumSet
import java.util.Locale
import java.util.Optional
import java.util.OptionalInt
import java.util.UUID
import java.util.concurrent.atomic.AtomicLong
import java.util.logging.Level
import java.util.logging.Logger
import kotlin.time.Duration.Companion.milliseconds
import kotlin.time.ExperimentalTime
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

// Writes members of many types in every group and under several mappings, by a block and by a view, and reads them
// back. It uses the API of 0.2.0.

/** More writes than any part of the library waits for before it takes a faster path. */
private const val HOT_WRITES = 21_000

@Suppress("EnumNaming") // One name is not ASCII, so that its bytes differ from its chars.
enum class Size {
    SMALL,
    GRÖSSER {
        override fun toString() = "not its name"
    },
}

@Serializable
enum class Colour {
    @SerialName("dark-red")
    RED,
    GREEN,
}

@JvmInline
value class Sku(val code: Long)

@JvmInline
@Serializable
value class Email(val address: String)

@Serializable
data class Address(val street: String, @SerialName("zip_code") val zip: Int? = null, val colour: Colour)

@Serializable
sealed interface Event

@Serializable
@SerialName("opened")
data class Opened(val by: Email) : Event

class Money(val cents: Long) {
    override fun toString() = "$cents cents"
}

/** A view's subject is a row number, which picks one of the [values]. */
private class Column(
    val key: String,
    val values: List<Any?>,
    val declare: ViewScope<Int>.() -> Unit,
    val read: ReadScope.() -> Any?,
)

private inline fun <reified V> column(key: String, vararg values: V) =
    Column(key, values.toList(), { key to { row -> values[row % values.size] } }, { get<V>(key) })

private val instants = listOf("1970-01-01T00:00:00Z", "2024-02-29T23:59:59.120Z", "1969-12-31T23:59:59.000001Z")
    .plus(listOf("0000-01-01T00:00:00Z", "9999-12-31T23:59:59.999999999Z")).map(Instant::parse)

private val offsets = listOf("Z", "+05:30", "-00:45", "+18:00", "-08:00").map(ZoneOffset::of)

private val times = instants.zip(offsets) { instant, offset ->
    instant.atOffset(ZoneOffset.UTC).withOffsetSameLocal(offset)
}

private inline fun <reified V> timeColumn(key: String, part: (OffsetDateTime) -> V) =
    column(key, *times.map(part).toTypedArray())

private val id = UUID.fromString("00f1e2d3-c4b5-4697-8879-6a5b4c3d2e0f")

private val readable = listOf(
    column("string", "", "12.50", "yes", "a\"\\\n\u2028é😀"),
    column("nullableString", "x", null),
    column("char", '7', '"'),
    column("boolean", true, false),
    column("nullableBoolean", true, null),
    column<Byte>("byte", 0, -128),
    column<Short>("short", 0, 32767),
    column("int", 0, Int.MIN_VALUE),
    column("nullableInt", 1, null),
    column("long", 0L, Long.MIN_VALUE, Long.MAX_VALUE),
    column("float", 0.3f, 1e10f),
    column("double", -0.0, 0.1, 1e21, 1.5e-7),
    column("decimal", BigDecimal("19.90"), BigDecimal("1E+3"), BigDecimal("-1E-200"), BigDecimal("0.00")),
    column("bigInteger", BigInteger.ZERO, BigInteger.TEN.pow(30)),
    column("uByte", UByte.MAX_VALUE),
    column("uShort", UShort.MAX_VALUE),
    column("uInt", 0u, UInt.MAX_VALUE),
    column("uLong", ULong.MAX_VALUE, null),
    column("uuid", id, UUID(0, 0), UUID(-1, -1)),
    column("uri", URI("https://example.org/a?b=%20"), URI("")),
    column("enum", Size.SMALL, Size.GRÖSSER),
    column("serialEnum", Colour.RED, Colour.GREEN, null),
    column("dayOfWeek", DayOfWeek.MONDAY),
    column("month", Month.MAY),
    timeColumn<Instant>("instant") { it.toLocalDateTime().toInstant(ZoneOffset.UTC) },
    timeColumn<OffsetDateTime>("offsetDateTime") { it },
    timeColumn<LocalDateTime>("localDateTime") { it.toLocalDateTime() },
    timeColumn<LocalDate>("localDate") { it.toLocalDate() },
    timeColumn<LocalTime>("localTime") { it.toLocalTime() },
    timeColumn<OffsetTime>("offsetTime") { it.toOffsetTime() },
    timeColumn<Year>("year") { Year.from(it) },
    timeColumn<YearMonth>("yearMonth") { YearMonth.from(it) },
    timeColumn<MonthDay>("monthDay") { MonthDay.from(it) },
    timeColumn<ZoneOffset>("zoneOffset") { it.offset },
    column<ZonedDateTime>("zonedDateTime", instants[1].atZone(ZoneId.of("Europe/Paris"))),
    column<ZoneId>("zoneId", ZoneId.of("Europe/Paris"), ZoneOffset.UTC),
    column("duration", Duration.ZERO, Duration.ofMillis(-90_500)),
    column("period", Period.ZERO, Period.of(1, -2, 3)),
    column("kotlinDuration", 90_500.milliseconds),
    column("strings", listOf("1", "0"), emptyList()),
    column("uuids", listOf(id, null)),
    column("matrix", listOf(listOf(1, 2), emptyList())),
    column<JsonValue>("tree", Json.decode("""{"a":[1.50,null]}"""), JsonNull.INSTANCE, Json.decode("{}")),
)

/** The types that 0.2.0 does not read, and values that it refuses in a view. */
private val writeOnly = listOf(
    column("notFinite", Double.NaN, Double.NEGATIVE_INFINITY),
    column("farInstant", Instant.MAX, Instant.parse("-0001-01-01T00:00:00Z")),
    column("farDate", LocalDate.of(12_024, 1, 2), LocalDate.MIN),
    column("offsetWithSeconds", times[1].withOffsetSameLocal(ZoneOffset.of("+00:09:21"))),
    column("date", Date(0), Date(1_700_000_000_123)),
    column<CharSequence>("charSequence", StringBuilder("1"), ""),
    column<Number>("number", 1, 2.5, AtomicLong(3)),
    column("currency", Currency.getInstance("EUR")),
    column("locale", Locale.UK),
    column("set", setOf("1", "0"), emptySet()),
    column<Set<Size>>("enumSet", EnumSet.allOf(Size::class.java)),
    column("instants", instants),
    column("map", mapOf(Pair("a/b", BigDecimal("1.0")), Pair("none", null)), emptyMap()),
    column("mapByUuid", mapOf(Pair(id, listOf(LocalDate.EPOCH)))),
    column("mapByEnum", mapOf(Pair(Colour.RED, 1u))),
    column("mapByInt", mapOf(Pair(1, Size.GRÖSSER))),
    column("clashingKeys", mapOf<Any, Int>(Pair(1, 1), Pair("1", 2))),
    column("bytes", byteArrayOf(1, -2), byteArrayOf()),
    column("ints", intArrayOf(1, 0), intArrayOf()),
    column("doubles", doubleArrayOf(0.5)),
    column("booleans", booleanArrayOf(true)),
    column("array", arrayOf("1", null)),
    column("sequence", sequenceOf(1, 2)),
    column("optional", Optional.of(id), Optional.empty()),
    column("optionalInt", OptionalInt.of(4), OptionalInt.empty()),
    column("valueClass", Sku(7)),
    column("valueClasses", listOf(Sku(7), null)),
    column("serialValueClass", Email("ada@example.org")),
    column("serializable", Address("Main", null, Colour.RED), Address("", 7, Colour.GREEN)),
    column<Event>("sealed", Opened(Email("a"))),
    column<List<Event>>("events", listOf(Opened(Email("a")))),
    column("toJson", ToJson { Json.of(listOf(1, "2")) }),
    column("unknown", Money(250)),
    column<Any?>("any", 1, "a", id, listOf(Size.SMALL), null),
)

/** A hot view takes long to compile, so only these columns are made hot under more than one mapping. */
private val everydayKeys =
    setOf("long", "decimal", "uuid", "enum", "instant", "offsetDateTime", "set", "map", "optional")

private val kotlinTwins = listOf(
    column("kotlinInstant", kotlin.time.Instant.parse("2024-02-29T23:59:59.120Z")),
    column("kotlinUuid", Uuid.parse("$id")),
)

private val rules = Mapping.builder()
    .convert(Money::class.java) { BigDecimal.valueOf(it.cents, 2) }
    .convert(Instant::class.java) { it.epochSecond }
    .convert(UUID::class.java) { if (it == UUID(0, 0)) null else "urn:uuid:$it" }
    .convert(Size::class.java) { it.ordinal }
    .convert(Long::class.javaObjectType) { "$it" }
    .build()

private val mappings = mapOf(
    "strict" to Mapping.STRICT,
    "lenient" to Mapping.LENIENT,
    "millis" to Mapping.builder().timePrecision(ChronoUnit.MILLIS).build(),
    "rules" to rules,
    "seconds" to Mapping.builder().timePrecision(ChronoUnit.SECONDS).allowUnknown(true).build(),
    "nanos" to Mapping.builder().timePrecision(ChronoUnit.NANOS).build(),
)

private class Group(
    val name: String,
    val inView: ViewScope<Int>.(ViewScope<Int>.() -> Unit) -> Unit,
    val inBlock: ObjectScope.(String, Any?) -> Unit,
) {
    fun view(columns: List<Column>) = jsonView<Int>("Row") { inView { columns.forEach { it.declare(this) } } }

    fun block(columns: List<Column>, row: Int, mapping: Mapping) =
        jsonObject(mapping) { columns.forEach { inBlock(it.key, it.values[row % it.values.size]) } }
}

private val plain = Group("plain", { it() }) { key, value -> put(key, value) }

private val groups = listOf(
    plain,
    Group("num", { num(it) }) { key, value -> num { put(key, value) } },
    Group("str", { str(it) }) { key, value -> str { put(key, value) } },
    Group("bool", { bool(it) }) { key, value -> bool { put(key, value) } },
    Group("withoutNulls", { withoutNulls(it) }) { key, value -> withoutNulls { put(key, value) } },
    Group("withoutEmpty", { withoutEmpty(it) }) { key, value -> withoutEmpty { put(key, value) } },
)

/** A failure is shown by its class and its pointer, since a message may be reworded. */
private fun attempt(action: () -> Any?): String = try {
    "${action()}"
} catch (e: JsonException) {
    "${e.javaClass.simpleName}@${e.path()}"
} catch (_: IllegalArgumentException) {
    "refused"
}

private fun writeOnce(column: Column, group: Group, mappingName: String) {
    val mapping = mappings.getValue(mappingName)
    val label = "${column.key} ${group.name} $mappingName"
    val rows = column.values.indices
    val view by lazy { group.view(listOf(column)) }
    println("$label block ${rows.map { attempt { group.block(listOf(column), it, mapping) } }}")
    println("$label view ${rows.map { attempt { view.toJson(it, mapping) } }}")
    println("$label schema ${attempt { view.schema(mapping) }}")
}

private fun writeAllOnce() {
    for (group in groups) {
        for ((name, mapping) in mappings) {
            // Under a rule for one of Java's types, 0.2.0 gives its twin in Kotlin a wrong schema.
            val columns = readable + writeOnly + if (mapping === rules) emptyList() else kotlinTwins
            columns.forEach { writeOnce(it, group, name) }
        }
    }
}

/** Writes those of the [columns] that the group takes without a failure, until their view is hot. */
private fun writeOften(columns: List<Column>, groupName: String, mappingName: String) {
    val group = groups.single { it.name == groupName }
    val mapping = mappings.getValue(mappingName)
    val taken = columns.filter {
        runCatching { group.view(listOf(it)).toJsonArray(it.values.indices, mapping) }.isSuccess
    }
    val view = group.view(taken)
    println("hot view $groupName $mappingName ${often { view.toJson(it, mapping) }}")
}

/** The first rows, written after all the others, and a hash of those others. */
private fun often(write: (Int) -> JsonObject): String {
    // A view is folded only once it has been kept for a quarter of a second.
    write(0)
    Thread.sleep(300)
    val hash = (0..HOT_WRITES).sumOf { write(it).toBytes().contentHashCode() }
    return "${List(5, write)} $hash"
}

private val misfits =
    listOf("null", "true", "1", "-1", "1.5", "1e30", "1e2000", "\"\"", "\"x\"", "[]", "[1,\"x\"]", "{}")

private fun readBack(column: Column) {
    val written = listOf("strict", "seconds", "nanos").flatMap { name ->
        column.values.indices.map { "${plain.block(listOf(column), it, mappings.getValue(name))}" }
    }
    for (text in written.distinct() + misfits.map { """{"${column.key}":$it}""" } + "{}") {
        println("read $text ${attempt { Json.decode(text).read(column.read) }}")
    }
}

fun main() {
    val warnings = Logger.getLogger("dev.kvpairs")
    val level = warnings.level
    warnings.level = Level.OFF
    try {
        writeAllOnce()
        val everyday = (readable + writeOnly).filter { it.key in everydayKeys }
        writeOften(readable + writeOnly, "plain", "strict")
        writeOften(everyday, "str", "lenient")
        writeOften(everyday, "withoutEmpty", "millis")
        writeOften(everyday, "withoutNulls", "rules")
        println("hot block ${often { plain.block(everyday, it, Mapping.STRICT) }}")
        readable.forEach(::readBack)
    } finally {
        warnings.level = level
    }
    println("done")
}
