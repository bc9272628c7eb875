package dev.kvpairs.fuzz

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue

/** Pointers, against a list of all that a tree has. An input is a pointer, a line break and a text. */
object PointerTarget {
    @JvmStatic
    fun fuzzerTestOneInput(input: ByteArray) {
        val pointer = input.decodeToString().substringBefore('\n')
        val tree = try {
            Json.decode(input.decodeToString().substringAfter('\n'))
        } catch (_: JsonException) {
            Json.decode("""{"":[0,{"a/b":1,"~":null}],"0":"x"}""")
        }
        val all = placesIn(tree, "").toMap()
        for ((place, value) in all) agree(tree.at(place), value)
        val isPointer = (pointer == "" || pointer[0] == '/') && !Regex("~(?![01])").containsMatchIn(pointer)
        val found = runCatching { tree.at(pointer) }
        agree(found.exceptionOrNull()?.javaClass, IllegalArgumentException::class.java.takeUnless { isPointer })
        agree(found.getOrNull(), all[pointer])
        if (isPointer && all[pointer] !is JsonObject) {
            agree((runCatching { tree.objectAt(pointer) }.exceptionOrNull() as JsonException).path(), pointer)
        }
    }

    private fun placesIn(value: JsonValue, at: String): List<Pair<String, JsonValue>> {
        val children = when (value) {
            is JsonObject -> value.asMap().map { it.key.replace("~", "~0").replace("/", "~1") to it.value }
            is JsonArray -> value.mapIndexed { index, element -> "$index" to element }
            else -> emptyList()
        }
        return children.flatMap { (token, child) -> placesIn(child, "$at/$token") } + (at to value)
    }
}
