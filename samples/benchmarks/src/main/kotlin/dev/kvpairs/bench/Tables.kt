package dev.kvpairs.bench

import java.math.MathContext
import java.util.Locale

private const val START = "<!-- The benchmark writes what follows. -->"

private val classPeers = listOf(JacksonClasses, FastjsonClasses).map { it.name }
private val responsePeers = listOf(KotlinxTree, JacksonTree, FastjsonTree).map { it.name } + classPeers
private val viewPeers = classPeers + DslJsonClasses.name + KotlinxClasses.name

/** [page] with the figures of [runs] in place of the old ones, which are at its end. */
internal fun withTables(page: String, runs: List<Run>) = page.substringBefore(START) + "$START\n\n${tables(runs)}\n"

internal fun tables(runs: List<Run>): String = listOf(
    ratios("Views", runs, Views.name, viewPeers) { workloads(Kind.RESPONSE) },
    ratios("Blocks in the Kotlin DSL", runs, Dsl.name, responsePeers) { workloads(Kind.RESPONSE) },
    ratios("Blocks in Java", runs, Builder.name, responsePeers) { workloads(Kind.RESPONSE) },
    ratios("Documents", runs, Dsl.name, listOf(JacksonTree.name, FastjsonTree.name, release.name)) {
        listOf(Kind.DECODE, Kind.READ, Kind.ENCODE).flatMap(::workloads)
    },
    ratios("The DSL against the first release's Java builder", runs, Dsl.name, listOf(release.name)) {
        workloads(Kind.RELEASE) + workloads(Kind.RESPONSE).filter { release.name in contenders(it) }
    },
    ratios("Java against the same", runs, Builder.name, listOf(release.name)) { workloads(Kind.RELEASE) },
    scaling(runs),
).filterNotNull().joinToString("\n\n")

/** A row for each workload in which [ours] takes part. A cell has a figure for each JDK. */
private fun ratios(
    title: String,
    runs: List<Run>,
    ours: String,
    peers: List<String>,
    workloads: Run.() -> List<String>,
) = table(
    title,
    listOf("workload", "our µs", "KB allocated") + peers,
    runs.first().run { workloads().filter { ours in contenders(it) } }.map { workload ->
        listOf(
            workload,
            runs.cell { micros(workload, ours)?.let { threeDigits(it.value) } },
            runs.cell { bytes(workload, ours)?.let { threeDigits(it.value / 1000) } },
        ) + peers.map { peer -> runs.cell { ratio(workload, peer, ours) } }
    },
)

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
    val ratio = micros(workload, peer)?.div(checkNotNull(micros(workload, ours))) ?: return null
    val shown = listOfNotNull(ratio.value, ratio.error).joinToString(" ± ") { "%.2f".of(it) }
    return if (ratio.value < 1) "**$shown**" else shown
}

private fun table(title: String, heads: List<String>, rows: List<List<String>>): String? {
    val lines = (listOf(heads, heads.map { "---" }) + rows).map { it.joinToString(" | ", "| ", " |") }
    return if (rows.isEmpty()) null else "### $title\n\n" + lines.joinToString("\n")
}

internal fun threeDigits(value: Double): String = value.toBigDecimal().round(MathContext(3)).toPlainString()

internal fun String.of(figure: Double) = format(Locale.ROOT, figure)
