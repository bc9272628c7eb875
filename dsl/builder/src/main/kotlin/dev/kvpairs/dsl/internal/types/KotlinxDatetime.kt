package dev.kvpairs.dsl.internal.types

import dev.kvpairs.internal.scalar.ScalarType
import dev.kvpairs.internal.scalar.TimePrinter
import java.lang.invoke.MethodHandles
import java.lang.invoke.MethodType
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import java.time.Period
import java.time.YearMonth
import java.time.ZoneId
import java.time.ZoneOffset

/**
 * The row of a class of kotlinx-datetime, or null for any other. Each has the schema and the reader of its twin in
 * `java.time`. The library is optional and its versions differ in their classes, so all of it is found by name.
 */
internal fun kotlinxDatetimeRowOf(type: Class<*>): ScalarType? = when (type.name) {
    "kotlinx.datetime.Instant" -> withTimeOfDay(type, rowOf<Instant>())
    "kotlinx.datetime.LocalDateTime" -> withTimeOfDay(type, rowOf<LocalDateTime>())
    "kotlinx.datetime.LocalTime" -> withTimeOfDay(type, rowOf<LocalTime>())
    "kotlinx.datetime.LocalDate" -> withOwnText(type, rowOf<LocalDate>())
    "kotlinx.datetime.YearMonth" -> withOwnText(type, rowOf<YearMonth>())
    "kotlinx.datetime.DatePeriod" -> withOwnText(type, rowOf<Period>())
    "kotlinx.datetime.UtcOffset" -> withOwnText(type, rowOf<ZoneOffset>())
    "kotlinx.datetime.TimeZone" -> withOwnText(type, rowOf<ZoneId>())
    "kotlinx.datetime.FixedOffsetTimeZone" -> withOwnText(type, rowOf<ZoneId>(), readAs = type.superclass)
    else -> null
}

/** Writes the value's `toString()`, as its serializer does, so that it is spelled alike inside a class and outside. */
private fun withOwnText(type: Class<*>, twin: ScalarType, readAs: Class<*> = type): ScalarType {
    val toKotlin = converter(type, "toKotlin${readAs.simpleName}", from = twin.type(), to = readAs)
    val reader = checkNotNull(twin.reader())
    val standIn = toKotlin(checkNotNull(reader.standIn()))
    return ScalarType.of(type, twin.jsonType(), twin.format()) { value, _ -> value.toString() }
        .readBy(reader.then(reader.expected(), { toKotlin(it).takeIf(type::isInstance) }, standIn))
}

/** As [withOwnText], but under a `timePrecision` the twin writes it. */
private fun withTimeOfDay(type: Class<*>, twin: ScalarType): ScalarType {
    val toJava = converter(type, "toJava${type.simpleName}", from = type, to = twin.type())
    return ScalarType.of(type, twin.jsonType(), twin.format()) { value, decimals ->
        if (decimals == TimePrinter.AS_NEEDED) value.toString() else twin.writer().toSlot(toJava(value), decimals)
    }.readBy(withOwnText(type, twin).reader())
}

/** One of the public conversions of the library that [type] is in. */
private fun converter(type: Class<*>, name: String, from: Class<*>, to: Class<*>): (Any) -> Any {
    val converters = Class.forName("kotlinx.datetime.ConvertersKt", false, type.classLoader)
    val handle = MethodHandles.publicLookup().findStatic(converters, name, MethodType.methodType(to, from))
    return { value -> handle.invoke(value) }
}
