package dev.kvpairs.bench

import java.math.MathContext
import java.util.Locale

private const val START = "<!-- The benchmark writes what follows. -->"
private const val MAX_ALLOCATION_SHARE = 0.6

private val peerTrees = listOf(KotlinxTree.name, JacksonTree.name, FastjsonTree.name)

/** The least that each peer's time over ours should be. */
private val targets = mapOf(
    Kind.RESPONSE to peerTrees.zip(listOf(4.0, 2.0, 1.5)) +
        listOf(JacksonClasses.name to 1.2, FastjsonClasses.name to null),
    Kind.DECODE to listOf(JacksonTree.name to 1.3, FastjsonTree.name to 1.2),
    Kind.READ to listOf(JacksonTree.name to 1.0, FastjsonTree.name to 1.0),
    Kind.ENCODE to listOf(JacksonTree.name to 1.3, FastjsonTree.name to 1.0),
)

/** [page] with the figures of [runs] in place of the old ones, which are at its end. */
internal fun withTables(page: String, runs: List<Run>) = page.substringBefore(START) + "$START\n\n${tables(runs)}\n"

internal fun tables(runs: List<Run>): String = listOf(
    responses("Build and encode, with the Kotlin DSL", Dsl.name, runs),
    responses("Build and encode, with the Java builder", Builder.name, runs),
    documents("Decode to a tree", Kind.DECODE, runs),
    documents("Decode, then read every value", Kind.READ, runs),
    documents("Encode a tree", Kind.ENCODE, runs),
    others(runs),
    scaling(runs),
).filterNotNull().joinToString("\n\n")

private fun responses(title: String, ours: String, runs: List<Run>) = table(
    title,
    heads(Kind.RESPONSE) + "allocation (60%)",
    runs.flatMap { run ->
        run.workloads(Kind.RESPONSE).filter { ours in run.contenders(it) }.map { workload ->
            val leanest = peerTrees.minOf { checkNotNull(run.bytes(workload, it)).value }
            val share = checkNotNull(run.bytes(workload, ours)).value / leanest
            run.row(workload, Kind.RESPONSE, ours) + marked("%.0f%%".of(100 * share), share > MAX_ALLOCATION_SHARE)
        }
    },
)

private fun documents(title: String, kind: Kind, runs: List<Run>) =
    table(title, heads(kind), runs.flatMap { run -> run.workloads(kind).map { run.row(it, kind, Dsl.name) } })

private fun others(runs: List<Run>): String? {
    val peers = listOf(KotlinxClasses.name, DslJsonClasses.name, Copy.name)
    return table(
        "Other ways to the same bytes, against the DSL",
        listOf("JDK", "workload") + peers,
        runs.flatMap { run ->
            run.workloads(Kind.RESPONSE).filter { run.contenders(it).containsAll(peers) }.map { workload ->
                listOf("${run.jdk}", workload) + peers.map { run.ratio(workload, it, Dsl.name, null) }
            }
        },
    )
}

private fun scaling(runs: List<Run>) = table(
    "Size and threads, with the DSL",
    listOf("JDK", "work", "against", "time", "allocation"),
    runs.flatMap { run ->
        run.workloads(Kind.SCALING).flatMap { workload ->
            run.contenders(workload).zipWithNext { less, more ->
                listOf("${run.jdk}", more, less) + listOf(run::micros, run::bytes).map { figure ->
                    shown(checkNotNull(figure(workload, more)) / checkNotNull(figure(workload, less)))
                }
            }
        }
    },
)

private fun heads(kind: Kind) = listOf("JDK", "workload", "our µs") +
    targets.getValue(kind).map { (peer, target) -> if (target == null) peer else "$peer ($target)" }

private fun Run.row(workload: String, kind: Kind, ours: String) =
    listOf("$jdk", workload, threeDigits(checkNotNull(micros(workload, ours)).value)) +
        targets.getValue(kind).map { (peer, target) -> ratio(workload, peer, ours, target) }

private fun Run.ratio(workload: String, peer: String, ours: String, target: Double?): String {
    val ratio = micros(workload, peer)?.div(checkNotNull(micros(workload, ours))) ?: return ""
    return marked(shown(ratio), target != null && ratio.value < target)
}

private fun shown(ratio: Figure) = listOfNotNull(ratio.value, ratio.error).joinToString(" ± ") { "%.2f".of(it) }

private fun marked(cell: String, missesTarget: Boolean) = if (missesTarget) "**$cell**" else cell

private fun table(title: String, heads: List<String>, rows: List<List<String>>): String? {
    val lines = (listOf(heads, heads.map { "---" }) + rows).map { it.joinToString(" | ", "| ", " |") }
    return if (rows.isEmpty()) null else "### $title\n\n" + lines.joinToString("\n")
}

internal fun threeDigits(value: Double): String = value.toBigDecimal().round(MathContext(3)).toPlainString()

internal fun String.of(figure: Double) = format(Locale.ROOT, figure)
