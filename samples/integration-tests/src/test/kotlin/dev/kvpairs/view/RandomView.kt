package dev.kvpairs.view

import dev.kvpairs.JsonObject
import java.math.BigDecimal
import java.math.BigInteger
import java.time.DayOfWeek
import java.time.Instant
import java.time.LocalDate
import java.time.LocalDateTime
import java.util.UUID
import kotlin.random.Random

typealias Row = Map<String, Any?>

private enum class Coerced { NO, NUM, STR, BOOL }

private enum class Presence { ALWAYS, NULLABLE, WITHOUT_NULLS, WITHOUT_EMPTY, ONLY_IF }

private enum class Nesting { VALUE, LIST, OBJ, OBJECTS, INCLUDE }

private class Scalar(val type: Class<*>, val groups: List<Coerced>, val next: Random.() -> Any)

private inline fun <reified T : Any> scalar(groups: List<Coerced>, noinline next: Random.() -> T) =
    Scalar(T::class.java, groups, next)

private val numeric = Coerced.entries
private val textual = listOf(Coerced.NO, Coerced.STR)

private val scalars = listOf(
    scalar(textual) { listOf("", "plain", "q\"\n/é😀", "w".repeat(1100)).random(this) },
    scalar(textual + Coerced.NUM) { listOf("12", "-0.50", "1e3").random(this) },
    scalar(numeric) { nextInt() shr nextInt(32) },
    scalar(numeric) { if (nextInt(9) == 0) Long.MIN_VALUE else nextLong() shr nextInt(64) },
    scalar(numeric) { listOf(0.0, 3.0, 1e21, nextDouble()).random(this) },
    scalar(numeric) { nextFloat() },
    scalar(numeric) { BigDecimal.valueOf(nextLong() shr nextInt(64), nextInt(-2, 22)) },
    scalar(numeric) { BigInteger.TEN.pow(nextInt(30)) },
    scalar(textual + Coerced.BOOL) { nextBoolean() },
    scalar(textual) { DayOfWeek.entries.random(this) },
    scalar(textual) { UUID(nextLong(), nextLong()) },
    scalar(textual) { Instant.ofEpochMilli(nextLong(1L shl 42)) },
    scalar(textual) { LocalDate.ofEpochDay(nextLong(30_000)) },
    scalar(textual) { LocalDateTime.of(2026, 1, 2, 3, nextInt(60)) },
    scalar(textual) { nextBytes(nextInt(5)) },
)

private val keyStems = listOf("k", "a/b~", "é\"", "seven_ch", "a_key_that_is_longer_than_two_words")

/** A seeded declaration, as a [view] and as the block that should give the same bytes. */
class RandomView(private val random: Random, private val name: String, depth: Int = 0) {
    private val lines = List(random.nextInt(if (depth == 0) 1 else 0, 7)) { Line("${name}_$it", depth) }

    val view: JsonView<Row> = JsonView.builder<Row>(name).apply { lines.forEach { it.declare(this) } }.build()

    val requiredKeys = lines.filter { it.nesting != Nesting.INCLUDE && it.presence <= Presence.NULLABLE }.map { it.key }

    fun nextRow(): Row = lines.associate { Pair(it.key, it.nextValue()) }

    fun write(into: JsonObject.Builder, row: Row): Unit = lines.forEach { it.write(into, row[it.key]) }

    @Suppress("UNCHECKED_CAST")
    private inner class Line(id: String, depth: Int) {
        val key = keyStems.random(random) + id
        val presence = Presence.entries.random(random)
        val nesting = Nesting.entries[if (random.nextBoolean()) 0 else random.nextInt(if (depth < 2) 5 else 2)]
        private val scalar = scalars.random(random)
        private val inner = if (nesting >= Nesting.OBJ) RandomView(random, id, depth + 1) else null
        private val coerced = if (inner == null) scalar.groups.random(random) else Coerced.NO

        fun nextValue(): Any? = when {
            presence != Presence.ALWAYS && random.nextInt(3) == 0 -> null
            nesting == Nesting.LIST || nesting == Nesting.OBJECTS -> List(random.nextInt(3)) { nextOne() }
            else -> nextOne()
        }

        private fun nextOne() = inner?.nextRow() ?: scalar.next(random)

        fun declare(view: JsonView.Builder<Row>): Any = when (presence) {
            Presence.ALWAYS -> typed(view)
            Presence.NULLABLE -> view.nullable(::typed)
            Presence.WITHOUT_NULLS -> view.withoutNulls(::typed)
            Presence.WITHOUT_EMPTY -> view.withoutEmpty(::typed)
            Presence.ONLY_IF -> view.onlyIf({ it[key] != null }, ::typed)
        }

        private fun typed(view: JsonView.Builder<Row>): Any = when (coerced) {
            Coerced.NO -> member(view)
            Coerced.NUM -> view.num(::member)
            Coerced.STR -> view.str(::member)
            Coerced.BOOL -> view.bool(::member)
        }

        private fun member(view: JsonView.Builder<Row>): Any = when (nesting) {
            Nesting.VALUE -> view.put(key, scalar.type as Class<Any>) { it[key] }
            Nesting.LIST -> view.list(key, scalar.type as Class<Any>) { it[key] as List<Any>? }
            Nesting.OBJ -> view.obj(key, inner!!.view) { it[key] as Row? }
            Nesting.OBJECTS -> view.objects(key, inner!!.view) { it[key] as List<Row>? }
            Nesting.INCLUDE -> view.include(inner!!.view) { it[key] as Row? }
        }

        fun write(block: JsonObject.Builder, value: Any?) {
            when {
                nesting == Nesting.INCLUDE -> value?.let { inner!!.write(block, it as Row) }
                presence == Presence.WITHOUT_NULLS -> block.withoutNulls { typed(it, value) }
                presence == Presence.WITHOUT_EMPTY -> block.withoutEmpty { typed(it, value) }
                presence != Presence.ONLY_IF || value != null -> typed(block, value)
            }
        }

        private fun typed(block: JsonObject.Builder, value: Any?): Any = when {
            coerced == Coerced.NUM -> block.num(key, value)
            coerced == Coerced.STR -> block.str(key, value)
            coerced == Coerced.BOOL -> block.bool(key, value)
            inner == null || value == null -> block.put(key, value)
            nesting == Nesting.OBJ -> block.obj(key) { inner.write(it, value as Row) }
            else -> block.objects(key, value as List<Row>, inner::write)
        }
    }
}
