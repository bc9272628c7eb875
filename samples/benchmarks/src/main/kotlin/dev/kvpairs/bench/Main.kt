package dev.kvpairs.bench

import java.io.File
import kotlin.system.exitProcess

private const val USAGE = """Usage, from the top of a clone: java -jar benchmarks.jar [--quick [PATTERN] | --report]
  (nothing)          time everything on this JDK, save the results, and bring the manual up to date
  --quick [PATTERN]  time the workloads whose names match, once, and print their figures
  --report           bring the manual up to date from the saved results"""

private const val QUICK_WORKLOADS = "orders 30 KB|decode articles|encode articles"
private val results = File("samples/benchmarks/results")

/** Runs the benchmark. */
public fun main(args: Array<String>) {
    when {
        args.firstOrNull() == "--quick" && args.size <= 2 -> {
            val pattern = Regex(args.getOrElse(1) { QUICK_WORKLOADS })
            val chosen = workloads.filter { pattern.containsMatchIn(it.name) }
            if (chosen.isEmpty()) refuse("No workload matches. They are: ${workloads.joinToString { it.name }}")
            println(tables(listOf(measure(chosen, rounds = 1))))
        }

        !results.isDirectory -> refuse(USAGE)

        args.isEmpty() -> {
            if (!corpus.isDirectory) refuse("No documents at $corpus; name their folder with -Dcorpus=FOLDER")
            measure(workloads, rounds = 3).saveIn(results)
            report()
        }

        args.toList() == listOf("--report") -> report()

        else -> refuse(USAGE)
    }
}

private fun refuse(message: String): Nothing {
    System.err.println(message)
    exitProcess(2)
}

private fun report() {
    val runs = Run.allIn(results)
    val page = File("docs/performance.md")
    page.writeText(withTables(page.readText(), runs))
    File("docs/performance.svg").writeText(chart(runs.first()))
    println(tables(runs))
}
