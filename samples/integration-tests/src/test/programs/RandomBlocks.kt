import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonException
import dev.kvpairs.JsonNull
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.ToJson
import dev.kvpairs.dsl.ArrayScope
import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonObject
import java.io.ByteArrayOutputStream
import java.math.BigDecimal
import java.math.BigInteger
import java.time.Instant
import java.util.Optional
import java.util.Random

// Runs seeded random builder programs in the first release's API, and prints all that a caller can see of them.

private const val PROGRAMS = 1500

private class Point(val x: Int)

private class Unknown

private class Thrown : RuntimeException()

private val keys = listOf("id", "name", "a", "b", "total", "x/y", "é", "", "q\"", "k".repeat(28), "k".repeat(29), "z")

private val texts = listOf("", "text", "12", "-0.50", "yes", "a\"\\/\n<\u2028é😀", "\uD800", "w".repeat(1500), 'c')

private val numbers = listOf(0, -7, 1L shl 60, Long.MIN_VALUE, 0.1, -0.0, 1e21, 1e-7, 3.0, 0.3f, Double.NaN) +
    listOf("19.90", "1E+3", "1E-200").map(::BigDecimal) + BigInteger.TEN.pow(30)

private val scalars: List<Any?> = texts + numbers + listOf(null, true, false, JsonNull.INSTANCE, Thread.State.NEW) +
    listOf(Instant.EPOCH, Optional.empty<Any>(), Optional.of(4), Unknown(), Point(3), byteArrayOf(1), intArrayOf(1, 2))

private val mappings = listOf(
    Mapping.STRICT,
    Mapping.STRICT,
    Mapping.builder().allowUnknown(true).convert(BigDecimal::class.java) { it.toPlainString() }.build(),
    Mapping.builder().tag("Point", Point::class.java, { listOf(it.x) }, { Point(1) }).build(),
)

private val codecs = listOf<JsonCodec.Builder.() -> JsonCodec.Builder>(
    { this },
    { pretty(true) },
    { canonical(true) },
    { ascii(true) },
    { latin1(true) },
    { htmlSafe(true).escapeSlash(true) },
    { maxDepth(3) },
).map { JsonCodec.builder().allowTags(true).it().build() } + listOf(JsonCodec.DEFAULT, JsonCodec.RFC_8785)

private fun outcome(action: () -> Any?): String = try {
    "${action()}"
} catch (e: JsonException) {
    "${e.javaClass.simpleName}@${e.path()}"
} catch (_: Thrown) {
    "thrown"
}

private class Program(seed: Int) {
    private val random = Random(seed * 7919L)
    private val mapping = mappings.pick()
    private var steps = 0
    val seen = StringBuilder()
    val values = ArrayList<JsonValue>()

    fun run() = apply { attempt { values.add(built(0)) } }

    private fun <T> List<T>.pick() = this[random.nextInt(size)]

    private fun key(place: Int) = when (random.nextInt(8)) {
        0 -> keys.pick()
        1 -> "made${random.nextInt(20)}"
        else -> keys[place % keys.size]
    }

    private fun count(depth: Int) = if (depth > 4 || ++steps > 60) 0 else random.nextInt(7)

    /** Most failures are caught where they happen, and the block goes on. */
    private fun attempt(step: () -> Unit) {
        seen.append(outcome { step().let { "" } }).append(';')
    }

    private fun step(action: () -> Unit) = if (random.nextInt(6) == 0) action() else attempt(action)

    private fun value(depth: Int): Any? = when (random.nextInt(16)) {
        0 -> List(count(depth)) { value(depth + 1) }
        1 -> List(count(depth)) { Pair(key(it), value(depth + 1)) }.toMap()
        2 -> built(depth + 1)
        3 -> built(depth + 1).let { tree -> ToJson { tree } }
        4 -> if (random.nextInt(9) == 0) jsonArray { repeat(9) { add("v".repeat(1000)) } } else listOf("a", 1)
        else -> scalars.pick()
    }

    private fun built(depth: Int): JsonValue = when (random.nextInt(6)) {
        0 -> JsonObject.builder(mapping).also { members(it, depth) }.build()
        1 -> JsonArray.builder(mapping).also { elements(it, depth) }.build()
        2 -> jsonArray(mapping) { elements(depth) }
        else -> jsonObject(mapping) { members(depth) }
    }

    private fun ObjectScope.members(depth: Int): Unit = repeat(count(depth)) { place ->
        val key = key(place)
        val outer = this
        step {
            when (random.nextInt(18)) {
                0 -> num { put(key, value(depth)) }
                1 -> str { withoutNulls { put(key, value(depth)) } }
                2 -> bool { put(key, value(depth)) }
                3 -> withoutNulls { members(depth + 1) }
                4, 5 -> obj(key) { members(depth + 1) }
                6, 7 -> arr(key) { elements(depth + 1) }
                8 -> putAll(List(count(depth)) { Pair(key(it), value(depth + 1)) }.toMap())
                9 -> obj(key) { put("before", 1).also { outer.put(key(0), "out of turn") }.also { members(depth + 1) } }
                10 -> obj(key) { members(depth + 1).also { throw Thrown() } }
                else -> pair(key, depth)
            }
        }
    }

    private fun ObjectScope.pair(key: String, depth: Int) = when (random.nextInt(7)) {
        0 -> key to random.nextLong()
        1 -> key to random.nextDouble()
        else -> key to value(depth)
    }

    private fun ArrayScope.elements(depth: Int): Unit = repeat(count(depth)) {
        step {
            when (random.nextInt(10)) {
                0 -> num { add(value(depth)) }
                1 -> withoutNulls { add(value(depth)) }
                2, 3 -> obj { members(depth + 1) }
                4 -> arr { elements(depth + 1) }
                5 -> addAll(List(count(depth)) { value(depth + 1) })
                6 -> arr { elements(depth + 1).also { throw Thrown() } }
                else -> add(value(depth))
            }
        }
    }

    private fun members(builder: JsonObject.Builder, depth: Int): Unit = repeat(count(depth)) { place ->
        step {
            when (random.nextInt(9)) {
                0 -> builder.remove(keys.pick())
                1 -> values.add(builder.build())
                2 -> builder.str { members(it, depth + 1) }
                3 -> builder.num(key(place), value(depth))
                4 -> builder.withoutNulls { members(it, depth + 1) }
                else -> builder.put(key(place), value(depth))
            }
        }
    }

    private fun elements(builder: JsonArray.Builder, depth: Int): Unit = repeat(count(depth)) {
        step {
            when (random.nextInt(6)) {
                0 -> values.add(builder.build())
                1 -> builder.bool { elements(it, depth + 1) }
                else -> builder.add(value(depth))
            }
        }
    }
}

private fun walk(value: JsonValue): String = when (value) {
    is JsonObject -> value.asMap().entries.joinToString(",", "{", "}") { "${it.key}:${walk(it.value)}" }

    is JsonArray -> value.joinToString(",", "${value.tag()}[", "]", transform = ::walk)

    else -> listOf(JsonValue::asDouble, JsonValue::asLong, JsonValue::asBigDecimal, JsonValue::asString)
        .joinToString("|") { outcome { it(value) } }
}

private fun readings(value: JsonValue) = codecs.map { outcome { it.encodeToBytes(value).contentHashCode() } } + listOf(
    outcome { ByteArrayOutputStream().also(value::writeTo).toByteArray().contentHashCode() },
    walk(value).hashCode(),
    value.hashCode(),
    outcome { Json.decode("$value") == value },
    outcome { Mapping.STRICT.toJava(value).toString().hashCode() },
    outcome { value.withoutNulls().toString().hashCode() },
)

private fun texts(program: Program) = "${program.seen} ${program.values.map { outcome { codecs[0].encode(it) } }}"

fun main() {
    // On 0.2.0, reading a value changes how later ones are kept. So all values are first built before any is read, and
    // then built and read in turn.
    val unread = List(PROGRAMS) { Program(it).run() }
    for ((seed, program) in unread.withIndex()) println("$seed ${texts(program)}")
    for ((seed, program) in unread.withIndex()) println("$seed ${program.values.map(::readings)}")
    repeat(PROGRAMS) { seed -> Program(seed).run().let { println("$seed ${texts(it)} ${it.values.map(::readings)}") } }
    println("done")
}
