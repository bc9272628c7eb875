package dev.kvpairs.fuzz

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue

/** Patches, against one that copies all the way for each step. An input is a tree, a line break and operations. */
object PatchTarget {
    private val short = JsonCodec.builder().allowBareKey(true).allowSingleQuote(true).build()
    private val sorted = JsonCodec.builder().canonical(true).build()

    @JvmStatic
    fun fuzzerTestOneInput(input: ByteArray) {
        val (tree, operations) = try {
            input.decodeToString().run { listOf(substringBefore('\n'), substringAfter('\n')) }.map(short::decode)
        } catch (_: JsonException) {
            return
        }
        checkPatch(tree, operations)
        checkDiff(tree, operations)
    }

    fun checkPatch(tree: JsonValue, operations: JsonValue) {
        val before = "$tree $operations"
        val expected = runCatching { operations.asArray().fold(tree, ::step) }.getOrNull()
        val actual = try {
            tree.patch(operations)
        } catch (_: JsonDataException) {
            null
        }
        agree(actual?.toString(), expected?.toString())
        agree("$tree $operations", before)
    }

    fun checkDiff(source: JsonValue, target: JsonValue) {
        val operations = source.diff(target)
        agree(sorted.encode(source.patch(operations)), sorted.encode(target))
        agree(operations.size() == 0, sorted.encode(source) == sorted.encode(target))
    }

    private fun step(tree: JsonValue, operation: JsonValue): JsonValue {
        val path = operation.asObject().stringAt("/path").also(tree::at)
        val value by lazy { operation.at("/value")!! }
        val from by lazy { operation.stringAt("/from") }
        return when (operation.stringAt("/op")) {
            "add" -> edit(tree, path, value, inserts = true)
            "remove" -> edit(tree, path, null)
            "replace" -> edit(tree, path, value)
            "copy" -> edit(tree, path, tree.at(from)!!, inserts = true)
            "move" -> move(tree, from, path)
            "test" -> tree.also { check(tree.at(path) == value) }
            else -> error("No operation")
        }
    }

    private fun move(tree: JsonValue, from: String, path: String): JsonValue {
        val value = tree.at(from)!!
        check(!path.startsWith("$from/"))
        return if (from == path) tree else edit(edit(tree, from, null), path, value, inserts = true)
    }

    /** A null [value] removes. */
    private fun edit(tree: JsonValue, path: String, value: JsonValue?, inserts: Boolean = false): JsonValue {
        if (path == "") return value!!
        val (up, token) = Pair(path.substringBeforeLast('/'), path.substringAfterLast('/'))
        check(inserts || tree.at(path) != null)
        val changed = when (val parent = tree.at(up)) {
            is JsonObject -> parent.toBuilder().run {
                val key = token.replace("~1", "/").replace("~0", "~")
                (if (value == null) remove(key) else put(key, value)).build()
            }

            else -> (parent as JsonArray).toMutableList().apply {
                val index = if (token == "-") size else token.toInt().also { check("$it" == token) }
                if (!inserts) removeAt(index)
                if (value != null) add(index, value)
            }
        }
        return edit(tree, up, Json.of(changed))
    }
}
