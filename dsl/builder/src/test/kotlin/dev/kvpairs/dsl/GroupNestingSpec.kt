package dev.kvpairs.dsl

import dev.kvpairs.JsonArray
import dev.kvpairs.JsonObject
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

private val members = mapOf("text" to "1", "number" to 0, "null" to null)

/** The [groups], outermost first, in an object and in an array. */
private class Nesting(val groups: String, val inObject: ObjectScope.() -> Unit, val inArray: ArrayScope.() -> Unit)

private val values = members.values

private val nestings = listOf(
    Nesting("", { putAll(members) }, { addAll(values) }),
    Nesting("num", { num { putAll(members) } }, { num { addAll(values) } }),
    Nesting("str", { str { putAll(members) } }, { str { addAll(values) } }),
    Nesting("bool", { bool { putAll(members) } }, { bool { addAll(values) } }),
    Nesting("num omit", { num { withoutNulls { putAll(members) } } }, { num { withoutNulls { addAll(values) } } }),
    Nesting("str omit", { str { withoutNulls { putAll(members) } } }, { str { withoutNulls { addAll(values) } } }),
    Nesting("bool omit", { bool { withoutNulls { putAll(members) } } }, { bool { withoutNulls { addAll(values) } } }),
).flatMap { inner ->
    val outer = Nesting(
        "omit ${inner.groups}".trim(),
        { withoutNulls(inner.inObject) },
        { withoutNulls(inner.inArray) },
    )
    listOf(inner, outer)
} + Nesting(
    "omit omit",
    { withoutNulls { withoutNulls { putAll(members) } } },
    { withoutNulls { withoutNulls { addAll(values) } } },
)

private fun JsonObject.Builder.nest(groups: List<String>): JsonObject.Builder = when (groups.firstOrNull()) {
    "num" -> num { it.nest(groups.drop(1)) }
    "str" -> str { it.nest(groups.drop(1)) }
    "bool" -> bool { it.nest(groups.drop(1)) }
    "omit" -> withoutNulls { it.nest(groups.drop(1)) }
    else -> put("text", "1").put("number", 0).put("null", null)
}

private fun JsonArray.Builder.nest(groups: List<String>): JsonArray.Builder = when (groups.firstOrNull()) {
    "num" -> num { it.nest(groups.drop(1)) }
    "str" -> str { it.nest(groups.drop(1)) }
    "bool" -> bool { it.nest(groups.drop(1)) }
    "omit" -> withoutNulls { it.nest(groups.drop(1)) }
    else -> add("1").add(0).add(null)
}

class GroupNestingSpec :
    FunSpec({
        for (nesting in nestings) {
            val groups = nesting.groups.split(" ")
            val written = when {
                "num" in groups -> listOf("1", "0", "null")
                "str" in groups -> listOf("\"1\"", "\"0\"", "null")
                "bool" in groups -> listOf("true", "false", "false")
                else -> listOf("\"1\"", "0", "null")
            }.dropLast(if ("omit" in groups) 1 else 0)

            test("[${nesting.groups}] in an object") {
                val expected = members.keys.zip(written).joinToString(",", "{", "}") { "\"${it.first}\":${it.second}" }
                jsonObject(block = nesting.inObject).toBytes() shouldBe expected.toByteArray()
                JsonObject.builder().nest(groups).build().toBytes() shouldBe expected.toByteArray()
            }

            test("[${nesting.groups}] in an array") {
                val expected = written.joinToString(",", "[", "]")
                jsonArray(block = nesting.inArray).toBytes() shouldBe expected.toByteArray()
                JsonArray.builder().nest(groups).build().toBytes() shouldBe expected.toByteArray()
            }
        }
    })
