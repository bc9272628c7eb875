package dev.kvpairs.bench

import java.math.MathContext
import java.util.Locale

private const val START = "<!-- The benchmark writes this table. -->"
private const val END = "<!-- End of the table. -->"

/** [page] with the table of [runs] between its two markers. */
internal fun withTable(page: String, runs: List<Run>): String {
    require(START in page && END in page) { "The page needs the lines $START and $END" }
    return page.substringBefore(START) + "$START\n\n${table(peerWorkloads, runs)}\n\n$END" + page.substringAfter(END)
}

/** A row for each of our ways to do each workload, and a column of ratios for each contender that is not ours. */
internal fun table(workloads: List<Workload>, runs: List<Run>, showsMicros: Boolean = false): String {
    fun forEachJdk(figure: (Run) -> String) = runs.joinToString(" / ", transform = figure)
    val others = workloads.flatMap { it.namesOn(Side.PEER, Side.RELEASE) }.distinct()
    val heads = listOfNotNull("workload", "kvpairs", "our µs".takeIf { showsMicros }) + others
    val rows = workloads.flatMap { workload ->
        workload.namesOn(Side.OURS).map { ours ->
            val micros = forEachJdk { threeDigits(it.micros(workload.name, ours)) }
            val ratios = others.map { other ->
                val competes = workload.contenders.any { it.name == other }
                if (competes) forEachJdk { boldIfLoss(it.ratio(workload.name, other, ours)) } else ""
            }
            listOfNotNull(workload.name, ours, micros.takeIf { showsMicros }) + ratios
        }
    }
    return (listOf(heads, heads.map { "---" }) + rows).joinToString("\n") { it.joinToString(" | ", "| ", " |") }
}

private fun boldIfLoss(ratio: Double): String {
    val shown = "%.2f".format(Locale.ROOT, ratio)
    return if (shown.toDouble() < 1) "**$shown**" else shown
}

internal fun threeDigits(value: Double): String = value.toBigDecimal().round(MathContext(3)).toPlainString()
