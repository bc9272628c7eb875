@file:OptIn(ExperimentalUuidApi::class)

import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.read
import dev.kvpairs.dsl.serializeWith
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlin.time.Duration.Companion.seconds
import kotlin.time.Instant
import kotlin.uuid.ExperimentalUuidApi
import kotlin.uuid.Uuid

@JvmInline
value class Count(val n: Int) {
    init {
        require(n >= 0)
    }
}

@JvmInline
value class Stock(val units: UInt)

@JvmInline
value class Tags(val all: List<Color>)

enum class Color {
    RED,
    GREEN {
        override fun toString() = "green"
    },
}

@Serializable
enum class Size {
    @SerialName("s")
    SMALL,
}

@Serializable
sealed interface Pay

@Serializable
@SerialName("card")
class Card(val amount: Int) : Pay

@JvmRecord
data class Point(val x: Int)

private fun write() {
    val mapping = Mapping.builder().convertRecords(true).serializeWith(JsonFormat.Default).build()
    val element = Json.parseToJsonElement("""{"a":[1.50]}""")
    val values = listOf(90.seconds, UInt.MAX_VALUE, element, Instant.fromEpochSeconds(0), Count(7))
    println(jsonArray(mapping) { addAll(values + Card(5) + Point(1)) })
    println(jsonArray { addAll(listOf(Color.GREEN, Size.SMALL, Uuid.NIL, Stock(UInt.MAX_VALUE))) })
}

private fun viewAndRead() {
    val view = jsonView<Int>("Item") {
        "color" to { Color.GREEN }
        "size" to { Size.SMALL }
        "id" to { Uuid.NIL }
        "count" to { Count(it) }
        "stock" to { Stock(UInt.MAX_VALUE) }
        "tags" to { Tags(listOf(Color.RED)) }
    }
    println(view.toJson(7))
    println(listOf("color", "size").map { view.schema().at("/properties/$it/enum") })
    view.toJson(7).read {
        println(listOf(get<Color>("color"), get<Size>("size"), get<Uuid>("id")))
        println(listOf(get<Count>("count"), get<Stock>("stock"), get<Tags>("tags")))
    }
    println(runCatching { view.toJson(7).patch(negativeCount).read { get<Count>("count") } }.isFailure)
}

private val negativeCount = dev.kvpairs.Json.decode("""[{"op":"replace","path":"/count","value":-1}]""")

/** A view that cannot fold writes the same text, so only the frames below a getter show that it has. */
private fun isCalledByAHandle() = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES).walk { frames ->
    frames.anyMatch { it.className.startsWith("java.lang.invoke.LambdaForm") }
}

private fun hotView() {
    val view = jsonView<Int>("Hot") {
        "n" to { it }
        "color" to { Color.RED }
        "folded" to { it == 1999 && isCalledByAHandle() }
    }
    view.toJson(0)
    Thread.sleep(300)
    println(view.toJsonArray(List(2000) { it }).last())
}

fun main() {
    write()
    viewAndRead()
    hotView()
}
