package dev.kvpairs

import io.kotest.property.Arb
import io.kotest.property.arbitrary.arbitrary
import java.math.BigDecimal
import java.math.BigInteger
import kotlin.random.Random
import kotlin.random.asJavaRandom

fun json(text: String): JsonValue = Json.decode(text)

/** Mutation testing runs each test thousands of times, and so asks for less of each. */
val thinning: Int = Integer.getInteger("kvpairs.thinning", 1)

fun runs(count: Int) = count / thinning

fun vectors(name: String): List<JsonObject> =
    checkNotNull(Trees::class.java.getResource("/vectors/$name")).readText().trim().lines().map { json(it).asObject() }

/** [depth] arrays, one inside the other. */
fun nestedArrays(depth: Int): JsonValue =
    (1 until depth).fold(JsonArray.builder().build()) { inner, _ -> JsonArray.builder().add(inner).build() }

/** 2^[doublings] keys that all have one hash code. */
fun collidingKeys(doublings: Int): List<String> =
    (1..doublings).fold(listOf("")) { keys, _ -> keys.flatMap { listOf(it + "Aa", it + "BB") } }

/** Random values that lean toward the awkward. */
object Trees {
    private val pieces = listOf(
        "a", "key", "some longer plain text ", " ", "\"", "\\", "/", "'", "<", ">", "&", "~", "?", "\n", "\t", "\u0000",
        "\u001f", "\u007f", "\u0080", "é", "ÿ", "Ā", "Ģ", "山", "\u2028", "\ufeff", "\uffff", "😀", "\ud83d", "\ude00",
    )

    val texts: Arb<String> = arbitrary { text(it.random) }
    val any: Arb<JsonValue> = arbitrary { tree(it.random, 4) }

    fun text(random: Random): String = List(random.nextInt(7)) { pieces.random(random) }.joinToString("")

    fun finiteDouble(random: Random): Double = when (random.nextInt(4)) {
        0 -> random.nextLong(-10_000_000, 10_000_000) / Math.pow(10.0, random.nextInt(7).toDouble())
        1 -> random.nextDouble() * Math.pow(10.0, random.nextInt(-9, 24).toDouble())
        else -> generateSequence { Double.fromBits(random.nextLong()) }.first { it.isFinite() }
    }

    fun number(random: Random): Any = when (random.nextInt(6)) {
        0 -> random.nextLong() shr random.nextInt(64)
        1 -> finiteDouble(random)
        2 -> random.nextFloat()
        3 -> BigDecimal.valueOf(random.nextLong() shr random.nextInt(64), random.nextInt(-3, 22))
        4 -> BigDecimal(BigInteger(90, random.asJavaRandom()), random.nextInt(-200, 200))
        else -> random.nextInt(-5, 5)
    }

    fun tree(random: Random, depth: Int): JsonValue = when (random.nextInt(if (depth > 0) 9 else 5)) {
        0 -> Json.of(listOf(null, true, false).random(random))
        1, 2 -> Json.of(number(random))
        3, 4 -> Json.of(text(random))
        5, 6 -> Json.of(List(random.nextInt(5)) { tree(random, depth - 1) })
        else -> Json.of(List(random.nextInt(5)) { text(random) to tree(random, depth - 1) }.toMap())
    }
}
