package dev.kvpairs.manual

import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.net.URLClassLoader
import javax.tools.ToolProvider

val testClassPath: List<File> = System.getProperty("java.class.path").split(File.pathSeparator).map(::File)

/** The entries of the tests' class path that have one of [parts] in their path. */
fun libraries(vararg parts: String): List<File> =
    testClassPath.filter { entry -> parts.any { it in entry.invariantSeparatorsPath } }

/** What a Kotlin program needs beside kvpairs. */
val kotlinLibraries = libraries("/kotlin-stdlib/", "/kotlinx-serialization-", "/jspecify/")

val coreAndDsl = libraries("/lib/core/target/", "/dsl/builder/target/", "/kvpairs-core/", "/kvpairs-dsl/")

/** Compiles Java and Kotlin [sources], which do not use each other, into [folder]. */
fun compile(sources: List<File>, classPath: List<File>, folder: File, javacFlags: List<String> = emptyList()) {
    val (java, kotlin) = sources.partition { it.extension == "java" }
    val common = listOf("-cp", classPath.joinToString(File.pathSeparator), "-d", "$folder")
    run(java, common + listOf("-encoding", "UTF-8", "-proc:none") + javacFlags) { log, arguments ->
        ToolProvider.getSystemJavaCompiler().run(null, log, log, *arguments)
    }
    val plugins = libraries("serialization-compiler-plugin").map { "-Xplugin=$it" }
    run(kotlin, common + listOf("-no-stdlib", "-no-reflect", "-jvm-target", "17") + plugins) { log, arguments ->
        K2JVMCompiler().exec(log, *arguments).code
    }
}

private fun run(files: List<File>, flags: List<String>, compiler: (PrintStream, Array<String>) -> Int) {
    val log = ByteArrayOutputStream()
    check(files.isEmpty() || compiler(PrintStream(log), (flags + files.map { "$it" }).toTypedArray()) == 0) { log }
}

/** What [mainClass] prints, when it has [classPath] and the JDK alone. */
fun outputOf(mainClass: String, classPath: List<File>): String {
    val output = ByteArrayOutputStream()
    val original = System.out
    System.setOut(PrintStream(output, true, Charsets.UTF_8))
    try {
        URLClassLoader(classPath.map { it.toURI().toURL() }.toTypedArray(), ClassLoader.getPlatformClassLoader()).use {
            it.loadClass(mainClass).getMethod("main", Array<String>::class.java).invoke(null, arrayOf(""))
        }
    } finally {
        System.setOut(original)
    }
    return output.toString(Charsets.UTF_8).replace(System.lineSeparator(), "\n")
}

/** A program in `src/test/programs`, which tests compile themselves. */
fun program(name: String): File = projectRoot.resolve("samples/integration-tests/src/test/programs/$name")
