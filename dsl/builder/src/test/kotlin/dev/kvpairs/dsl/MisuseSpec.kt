package dev.kvpairs.dsl

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.string.shouldContain
import java.io.File

private const val DROPPED = "This pair would be dropped"
private const val LAMBDA = "A lambda is not a value"
private const val OUTER_SCOPE = "implicit receiver"

private val typedGroups = listOf("num", "str", "bool")
private val objectScopes = (typedGroups + "withoutNulls" + "run").map { "$it { %s }" } + "num { withoutNulls { %s } }"
private val arrayScopes = objectScopes.map { "arr(\"a\") { $it }" }

/** Each is the body of an object block, with a part of the error that it must get. */
private val refused: Map<String, String> = buildMap {
    for (value in listOf("true", "flag", "Thread()", "anything")) put("num { \"k\" to $value }", DROPPED)
    for (value in listOf("Thread()", "anything")) put("bool { \"k\" to $value }", DROPPED)
    for (scope in objectScopes) {
        for (key in listOf("text", "1", "null", "anything")) put(scope.format("$key to 1"), DROPPED)
        put(scope.format("\"k\" to { 1 }"), if ("num" in scope || "bool" in scope) DROPPED else LAMBDA)
        put(scope.format("put(\"k\", mapOf(\"a\" to 1))"), "Pair")
    }
    for (scope in arrayScopes) {
        put(scope.format("\"k\" to 1"), "an array has no keys")
        put(scope.format("add { 1 }"), LAMBDA)
    }
    for (group in typedGroups) {
        for (inner in typedGroups - group) {
            put("$group { $inner { } }", OUTER_SCOPE)
            put("$group { withoutNulls { $inner { } } }", OUTER_SCOPE)
            put("arr(\"a\") { $group { $inner { } } }", OUTER_SCOPE)
        }
        put("$group { obj(\"k\") { } }", OUTER_SCOPE)
        put("$group { arr(\"k\") { } }", OUTER_SCOPE)
        put("arr(\"a\") { $group { obj { } } }", OUTER_SCOPE)
    }
    put("arr(\"a\") { put(\"k\", 1) }", OUTER_SCOPE)
    put("arr(\"a\") { obj { add(1) } }", OUTER_SCOPE)
}

private val accepted: List<String> =
    objectScopes.flatMap { scope ->
        listOf("null", "1", "1L", "0.5", "0.5f", "'1'", "1u", "text", "listOf(1)", "intArrayOf(1)", "jsonArray { }")
            .map { scope.format("\"k\" to $it") } + scope.format("put(\"k\", anything)")
    } + arrayScopes.map { it.format("add(null); add(anything)") } + "bool { \"k\" to flag }"

private const val ELVIS = "\"k\" to text ?: \"default\""

/** What compiles by default, with what the manual's flags have the compiler say of it. */
private val traps = mapOf(
    ELVIS to "error: elvis operator",
    "\"set\" to text != null" to "error: condition is always",
    "jsonObject { }; \"k\" to 1" to "warning: unused return value of 'jsonObject'",
    "arr(\"a\") { jsonArray { } }" to "warning: unused return value of 'jsonArray'",
    "Pair(\"a\", 1); \"k\" to 1" to "warning: unused",
    "objects(\"a\", listOf(1)) { f0(text, flag, it) }" to "warning: unused return value of 'f0'",
    "listOf(1).map { \"k\" to it }" to "warning: unused return value of 'map'",
)

private val manualFlags: List<String> = File(System.getProperty("kvpairs.root"), "docs/building.md").readText()
    .let { page -> Regex("<arg>(.*)</arg>").findAll(page).map { it.groupValues[1] }.toList() }

/** Compiles each of [bodies] on a line of its own, and gives the compiler's messages about each. */
private fun compile(bodies: List<String>, folder: File, flags: List<String> = emptyList()): Map<String, List<String>> {
    val functions = bodies.mapIndexed { i, body ->
        "fun f$i(text: String?, flag: Boolean?, anything: Any?) = jsonObject { $body }"
    }
    val lines = compile("import dev.kvpairs.dsl.*\n" + functions.joinToString("\n"), folder, flags)
    return bodies.withIndex().associate { (i, body) -> body to lines.filter { "Use.kt:${i + 2}:" in it } }
}

class MisuseSpec :
    FunSpec({
        val messages by lazy { compile(refused.keys.toList() + accepted + ELVIS, tempdir()) }

        for ((body, reason) in refused) {
            test("refused: $body") {
                messages.getValue(body).filter { ": error: " in it }.joinToString() shouldContain reason
            }
        }

        test("right uses beside them compile without a word") {
            accepted.flatMap(messages::getValue).shouldBeEmpty()
        }

        test("an elvis after the value draws a warning") {
            messages.getValue(ELVIS).single() shouldContain "warning: elvis operator"
        }

        test("with the manual's flags each trap fails or warns, and right uses do not") {
            val strict = compile(traps.keys.toList() + accepted, tempdir(), manualFlags)
            for ((body, message) in traps) strict.getValue(body).joinToString() shouldContain message
            accepted.flatMap(strict::getValue).shouldBeEmpty()
        }
    })
