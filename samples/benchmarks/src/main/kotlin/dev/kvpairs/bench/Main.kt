package dev.kvpairs.bench

import java.io.File
import kotlin.system.exitProcess

private const val USAGE = """Usage, from the top of a clone: java [-Drounds=N] -jar benchmarks.jar [OPTION]
  (nothing)             time everything against the peers, save the results, and bring the manual up to date
  --quick [PATTERN]     time the workloads whose names match against the peers, in one round, and print the figures
  --releases [PATTERN]  time the workloads whose names match against our past releases, and print the figures
  --report              bring the manual up to date from the saved results"""

private const val FULL_ROUNDS = 2
private val results = File("samples/benchmarks/results")

/** Runs the benchmark. */
public fun main(args: Array<String>) {
    val option = args.firstOrNull()
    when {
        option == "--quick" && args.size <= 2 ->
            printFigures(peerWorkloads, pattern = args.getOrElse(1) { "invoices 30 KB" }, defaultRounds = 1)

        option == "--releases" && args.size <= 2 -> {
            if (!released.isDirectory) refuse("No releases at $released; name their folder with -Dreleased=FOLDER")
            printFigures(releaseWorkloads, pattern = args.getOrElse(1) { "" }, FULL_ROUNDS)
        }

        !results.isDirectory -> refuse(USAGE)

        option == null -> {
            if (!corpus.isDirectory) refuse("No documents at $corpus; name their folder with -Dcorpus=FOLDER")
            timeAll(peerWorkloads, FULL_ROUNDS).saveIn(results)
            report()
        }

        option == "--report" && args.size == 1 -> report()

        else -> refuse(USAGE)
    }
}

private fun timeAll(workloads: List<Workload>, defaultRounds: Int): Run {
    val rounds = Integer.getInteger("rounds", defaultRounds)
    if (rounds < 1) refuse("There must be at least one round")
    return Run(Runtime.version().feature(), workloads.flatMap { measure(it, rounds) })
}

private fun printFigures(workloads: List<Workload>, pattern: String, defaultRounds: Int) {
    val chosen = workloads.filter { Regex(pattern).containsMatchIn(it.name) }
    if (chosen.isEmpty()) refuse("No workload matches. They are: ${workloads.joinToString { it.name }}")
    println(table(chosen, listOf(timeAll(chosen, defaultRounds)), showsMicros = true))
}

private fun refuse(message: String): Nothing {
    System.err.println(message)
    exitProcess(2)
}

private fun report() {
    val runs = Run.allIn(results)
    val page = File("docs/performance.md")
    page.writeText(withTable(page.readText(), runs))
    File("docs/performance.svg").writeText(chart(runs.first()))
    println(table(peerWorkloads, runs, showsMicros = true))
}
