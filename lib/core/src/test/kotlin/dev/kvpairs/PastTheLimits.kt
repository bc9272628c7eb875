package dev.kvpairs

import io.kotest.assertions.throwables.shouldThrow
import io.kotest.assertions.withClue
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import java.io.InputStream
import java.math.BigDecimal

/** Hostile input, for [HeapSpec]. */
object PastTheLimits {
    private val codec = codec("relaxed allowSingleQuote allowBareKey allowTags").toBuilder().maxSize(1 shl 20).build()

    private const val WAYS_THAT_MEASURE_FIRST = 2

    private val ways: List<(InputStream) -> Any> = listOf(
        { codec.decode(it, Charsets.ISO_8859_1) },
        { codec.decode(it.readNBytes(2 shl 20)) },
        { codec.decode(it) },
        { codec.decodeSequence(it).toList() },
        { codec.decodeElements(it).toList() },
        { stream -> codec.incremental().run { while (next() == null) feed(stream.readNBytes(1000)) } },
    )

    /** The setting that stops each head, when its body follows without end. */
    private val endless = mapOf(
        "maxDepth" to listOf("" to "[", "[" to """{"a":""", "[" to """("T")["""),
        "maxNumberLength" to listOf("[" to "9", "[0." to "0", "[1e" to "9"),
        "maxSize" to listOf("[\"" to "a", "[\"" to "山", "[\"" to "\\u00e9", "['" to "a", "[{" to "k", "[{\"" to "k") +
            listOf("" to " ", "[1" to "\n", "[/*" to "*", "[#" to "x", "[[" to "0,", "[[" to "[],", "[{" to "k:1,"),
    )

    @JvmStatic
    fun main(args: Array<String>) {
        for ((setting, texts) in endless) {
            for ((head, body) in texts) refuseEndless(setting, head, body)
        }
        shouldThrow<JsonLimitException> { JsonCodec.DEFAULT.decode(RepeatingStream("", " ".repeat(99), 1L shl 60, "")) }
        listOf("7e20000000", "7e2000000000", "-7e" + "9".repeat(990)).map(::json).forEach(::useHugeExponent)
        useHugeExponent(Json.of(listOf(BigDecimal("7e2000000000"))).asArray()[0])
        shouldThrow<JsonDataException> { json("7e-2000000000").asBigInteger() }
        refuseCycles()
        println("refused")
    }

    private fun refuseEndless(setting: String, head: String, body: String) = ways.forEachIndexed { index, way ->
        withClue("way $index, $head$body") {
            val stream = RepeatingStream(head, body.repeat(100), Long.MAX_VALUE, "")
            val named = if (index < WAYS_THAT_MEASURE_FIRST) "maxSize" else setting
            shouldThrow<JsonLimitException> { way(stream) }.message shouldContain named
        }
    }

    private fun useHugeExponent(number: JsonValue) {
        shouldThrow<JsonDataException>(number::asInt)
        shouldThrow<JsonDataException>(number::asLong)
        shouldThrow<JsonDataException>(number::asDouble)
        shouldThrow<JsonLimitException>(number::asBigInteger)
        shouldThrow<JsonDataException> { JsonCodec.RFC_8785.encode(number) }
        shouldThrow<JsonDataException> { Json.num("$number") }
        val same = json("$number".replace("7", "7.0"))
        same shouldBe number
        same.hashCode() shouldBe number.hashCode()
        number shouldNotBe json("7")
        Json.str(number).asString() shouldBe "$number"
        Json.bool(number) shouldBe JsonBoolean.TRUE
    }

    private fun refuseCycles() {
        val list = mutableListOf<Any>(1).apply { add(this) }
        val map = mutableMapOf<String, Any>().apply { put("wide", List(1000) { this }) }
        val array = arrayOfNulls<Any>(1).apply { set(0, java.util.Optional.of(this)) }
        val custom = object : ToJson {
            override fun toJson() = JsonObject.builder().put("a", this).put("b", this).build()
        }
        for (cycle in listOf(list, map, array, custom)) {
            shouldThrow<JsonDataException> { Json.of(cycle) }.message shouldContain "cycle"
        }
    }
}
