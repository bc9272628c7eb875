import dev.kvpairs.Json
import dev.kvpairs.JsonException
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.decodeAs
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.toJsonElement
import dev.kvpairs.dsl.toJsonValue
import kotlinx.serialization.Serializable
import java.math.BigDecimal
import java.time.Instant
import java.util.Optional
import kotlin.time.Duration.Companion.seconds

// A user of each inline function of the first release.

@Serializable
sealed interface Shape

@Serializable
data class Circle(val radius: Double, val name: String? = null) : Shape

@Serializable
class Box<T>(val item: T)

private fun ObjectScope.audit(by: String?) {
    withoutNulls { str { "by" to by } }
}

private fun groups() = jsonObject {
    "plain" to "1"
    num {
        "text" to "2.50"
        "unsigned" to ULong.MAX_VALUE
        "many" to intArrayOf(1, 2)
        withoutNulls { "gone" to Optional.empty<Int>() }
    }
    str {
        "id" to 7L
        withoutNulls { putAll(mapOf(Pair("a", null), Pair("b", 0.3f))) }
    }
    bool {
        "null" to null
        withoutNulls { "word" to "yes" }
    }
    audit(null)
    audit("ada")
    "plain" to BigDecimal("1.0")
}

private fun nesting() = jsonArray(Mapping.LENIENT) {
    num { addAll(listOf(true, "3")) }
    str { withoutNulls { addAll(sequenceOf(1, null)) } }
    bool { add("no") }
    withoutNulls { obj { "kept" to null } }
    arr { objects(arrayOf(1, 2)) { "n" to it } }
    obj {
        withoutNulls { obj("none", null as String?) { "s" to it } }
        obj("some", "x") { "s" to it }
        objects("rows", sequenceOf(1, 2)) { row ->
            num {
                "row" to row
                if (row == 1) return@objects
            }
            arr("rest") { add(null) }
        }
    }
}

private fun failures() = jsonObject {
    for (bad in listOf("x", Double.NaN, Thread())) {
        try {
            objects("lines", listOf(1, bad)) { withoutNulls { num { put("qty", it) } } }
        } catch (e: JsonException) {
            put(bad.javaClass.name, e.path())
        }
    }
    "after" to null
}

private fun serializable() = jsonArray {
    val format = JsonFormat { encodeDefaults = true }
    addAll(listOf(Circle(1e7), Box(Instant.EPOCH), 90.seconds, Json.decode("[1.50]").toJsonElement()))
    add(Circle(0.5).toJsonValue<Shape>(format))
    add(Json.decode("""{"type":"Circle","radius":1}""").decodeAs<Shape>().toString())
}

fun main() {
    listOf(groups(), nesting(), failures(), serializable(), "done").forEach(::println)
}
