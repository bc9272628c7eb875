package dev.kvpairs.bench

import java.math.MathContext
import java.util.Locale

private const val START = "<!-- The benchmark writes what follows. -->"

private val ways = mapOf(Views.name to "view", Dsl.name to "DSL", Builder.name to "Java")
private val responsePeers =
    listOf(KotlinxTree, JacksonTree, FastjsonTree, JacksonClasses, FastjsonClasses, DslJsonClasses).map { it.name }
private val documentPeers = listOf(JacksonTree.name, FastjsonTree.name)

/** [page] with the figures of [runs] in place of the old ones, which are at its end. */
internal fun withTables(page: String, runs: List<Run>) = page.substringBefore(START) + "$START\n\n${tables(runs)}\n"

internal fun tables(runs: List<Run>): String =
    listOfNotNull(responses(runs), documents(runs), againstRelease(runs), scaling(runs)).joinToString("\n\n")

private fun responses(runs: List<Run>) = table(
    "Responses",
    listOf("way", "workload", "our µs", "KB allocated") + responsePeers,
    ways.flatMap { (ours, way) ->
        runs.first().run { workloads(Kind.RESPONSE).filter { ours in contenders(it) } }.map { workload ->
            val micros = runs.cell { micros(workload, ours)?.let { threeDigits(it.value) } }
            val kilobytes = runs.cell { bytes(workload, ours)?.let { threeDigits(it.value / 1000) } }
            listOf(way, workload, micros, kilobytes) + responsePeers.map { runs.cell { ratio(workload, it, ours) } }
        }
    },
)

private fun documents(runs: List<Run>): String? {
    val columns = listOf("decode", "read", "encode").flatMap { work -> documentPeers.map { Pair(work, it) } } +
        Pair("decode", release.name)
    val names = listOf(Kind.DECODE, Kind.READ, Kind.ENCODE).flatMap(runs.first()::workloads)
        .map { it.substringAfter(' ') }
    return table(
        "Documents",
        listOf("document") + columns.map { (work, peer) -> "$work: $peer" },
        names.distinct().map { name ->
            listOf(name) + columns.map { (work, peer) -> runs.cell { ratio("$work $name", peer, Dsl.name) } }
        },
    )
}

private fun againstRelease(runs: List<Run>) = table(
    "Against the Java builder of 0.1.0",
    listOf("workload", "DSL", "Java"),
    runs.first().run { workloads(Kind.RELEASE) + workloads(Kind.RESPONSE).filter { release.name in contenders(it) } }
        .map { workload ->
            listOf(workload) + listOf(Dsl.name, Builder.name).map { runs.cell { ratio(workload, release.name, it) } }
        },
)

/** A figure for each JDK. */
private fun List<Run>.cell(figure: Run.() -> String?) = mapNotNull(figure).joinToString(" / ")

private fun scaling(runs: List<Run>) = table(
    "Size and threads",
    listOf("orders", "work", "against", "time"),
    runs.first().run { workloads(Kind.SCALING).map { listOf(it) + contenders(it).reversed() } }.map { row ->
        val (workload, more, less) = row
        row + runs.cell { ratio(workload, more, less) }
    },
)

private fun Run.ratio(workload: String, peer: String, ours: String): String? {
    val ratio = micros(workload, ours)?.let { micros(workload, peer)?.div(it) } ?: return null
    val shown = listOfNotNull(ratio.value, ratio.error).joinToString(" ± ") { "%.2f".of(it) }
    return if (ratio.value < 1) "**$shown**" else shown
}

private fun table(title: String, heads: List<String>, rows: List<List<String>>): String? {
    val lines = (listOf(heads, heads.map { "---" }) + rows).map { it.joinToString(" | ", "| ", " |") }
    return if (rows.isEmpty()) null else "### $title\n\n" + lines.joinToString("\n")
}

internal fun threeDigits(value: Double): String = value.toBigDecimal().round(MathContext(3)).toPlainString()

internal fun String.of(figure: Double) = format(Locale.ROOT, figure)
