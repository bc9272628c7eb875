import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.serializeWith
import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlin.time.Duration.Companion.seconds
import kotlin.time.Instant

@JvmInline
value class Count(val n: Int)

@Serializable
sealed interface Pay

@Serializable
@SerialName("card")
class Card(val amount: Int) : Pay

@JvmRecord
data class Point(val x: Int)

fun main() {
    val mapping = Mapping.builder().convertRecords(true).serializeWith(JsonFormat.Default).build()
    val element = Json.parseToJsonElement("""{"a":[1.50]}""")
    val values = listOf(90.seconds, UInt.MAX_VALUE, element, Instant.fromEpochSeconds(0), Count(7))
    println(jsonArray(mapping) { addAll(values + Card(5) + Point(1)) })
    val view = jsonView<Point>("Point") { "x" to { it.x } }
    println(view.toJsonArray(List(2000, ::Point)).last())
}
