package dev.kvpairs.fuzz

import java.io.File
import kotlin.system.exitProcess

/** A fuzz target, and its inputs: one a line, with each byte that is not printable ASCII as `%` and two hex digits. */
enum class Target(val owner: Any, val run: (ByteArray) -> Unit) {
    DECODER(DecoderTarget, DecoderTarget::fuzzerTestOneInput),
    NUMBER(NumberTarget, NumberTarget::fuzzerTestOneInput),
    POINTER(PointerTarget, PointerTarget::fuzzerTestOneInput),
    ;

    val file = File("src/test/resources/fuzz/${name.lowercase()}.txt")

    fun inputs(): List<ByteArray> = file.readLines().map { line ->
        Regex("%(..)").replace(line) { "${it.groupValues[1].toInt(16).toChar()}" }.toByteArray(Charsets.ISO_8859_1)
    }

    fun save(inputs: List<ByteArray>) = file.writeText(inputs.map(::asLine).sorted().joinToString("") { "$it\n" })
}

fun asLine(input: ByteArray): String = input.joinToString("") { byte ->
    val char = byte.toInt().toChar()
    if (char in '!'..'~' && char != '%') "$char" else "%%%02X".format(byte)
}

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
