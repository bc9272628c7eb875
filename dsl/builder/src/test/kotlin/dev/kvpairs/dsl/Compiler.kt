package dev.kvpairs.dsl

import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream

/** The class path of these tests, less kotlinx-serialization-json, which users need not have. */
val userClassPath: List<File> = System.getProperty("java.class.path").split(File.pathSeparator).map(::File)
    .filterNot { "serialization-json" in it.name }

/** Compiles [source] as Use.kt into [folder], and gives the lines that the compiler printed. */
fun compile(source: String, folder: File, moreFlags: List<String> = emptyList()): List<String> {
    val file = File(folder, "Use.kt").apply { writeText(source) }
    val output = ByteArrayOutputStream()
    val flags = "-no-stdlib -no-reflect -jvm-target 17 -Xreport-all-warnings".split(" ") + moreFlags +
        listOf("-cp", userClassPath.joinToString(File.pathSeparator), "-d", "$folder", "$file")
    @Suppress("SpreadOperator")
    K2JVMCompiler().exec(PrintStream(output), *flags.toTypedArray())
    return output.toString().lines()
}
