package dev.kvpairs.fuzz

import java.io.File
import kotlin.system.exitProcess

/** Fuzzes a target for some seconds, and saves the fewest inputs that reach all the code that was reached. */
fun main(args: Array<String>) {
    val target = Target.valueOf(args[0].uppercase())
    val work = File("target/fuzz/${args[0]}").apply { deleteRecursively() }
    val (found, fewest) = listOf("found", "fewest").map { work.resolve(it).apply { mkdirs() } }
    target.inputs().forEachIndexed { index, input -> found.resolve("$index").writeBytes(input) }
    jazzer(target, work, "-max_total_time=${args[1]}", "$found")
    jazzer(target, work, "-merge=1", "-use_counters=0", "$fewest", "$found")
    target.save(fewest.listFiles().orEmpty().map(File::readBytes))
}

private fun jazzer(target: Target, work: File, vararg arguments: String) {
    val status = ProcessBuilder(
        "${System.getProperty("java.home")}/bin/java",
        "-cp",
        System.getProperty("java.class.path"),
        "com.code_intelligence.jazzer.Jazzer",
        "--target_class=${target.owner.javaClass.name}",
        "--instrumentation_includes=dev.kvpairs.**",
        "--instrumentation_excludes=dev.kvpairs.fuzz.**",
        "--custom_hook_includes=dev.kvpairs.**",
        "--reproducer_path=$work",
        "-artifact_prefix=$work/",
        "-max_len=400",
        "-timeout=20",
        *arguments,
    ).inheritIO().start().waitFor()
    if (status != 0) {
        for (crash in work.listFiles { file -> file.name.contains('-') }.orEmpty()) {
            println("Once it is fixed, add this line to ${target.file}: ${asLine(crash.readBytes())}")
        }
        exitProcess(status)
    }
}
