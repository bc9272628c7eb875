package dev.kvpairs.manual

import dev.kvpairs.web.Client
import dev.kvpairs.web.JavaProcess
import dev.kvpairs.web.json
import dev.kvpairs.web.problem
import io.kotest.matchers.shouldBe
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.net.URLClassLoader
import javax.tools.ToolProvider

/** Some [examples], compiled into [folder] against the class path of these tests. */
class Programs(examples: List<Example>, private val folder: File) {
    private val classPath = System.getProperty("java.class.path")
    private val port = JavaProcess.freePort()

    init {
        val (java, kotlin) = examples.map(::write).partition { it.endsWith(".java") }
        val common = listOf("-cp", classPath, "-d", "$folder")
        compile(java, common + listOf("-encoding", "UTF-8", "-proc:none")) { log, arguments ->
            ToolProvider.getSystemJavaCompiler().run(null, log, log, *arguments)
        }
        val plugin = classPath.split(File.pathSeparator).filter { "serialization-compiler-plugin" in it }
        val flags = listOf("-no-stdlib", "-no-reflect", "-jvm-target", "17") + plugin.map { "-Xplugin=$it" }
        compile(kotlin, common + flags) { log, arguments -> K2JVMCompiler().exec(log, *arguments).code }
    }

    private fun write(example: Example): String = File(folder, example.fileName).run {
        parentFile.mkdirs()
        writeText(example.source.replace("8080", "$port"))
        path
    }

    private fun compile(files: List<String>, flags: List<String>, compiler: (PrintStream, Array<String>) -> Int) {
        val log = ByteArrayOutputStream()
        check(files.isEmpty() || compiler(PrintStream(log), (flags + files).toTypedArray()) == 0) { log }
    }

    fun outputOf(example: Example): String {
        val output = ByteArrayOutputStream()
        val original = System.out
        System.setOut(PrintStream(output, true, Charsets.UTF_8))
        try {
            URLClassLoader(arrayOf(folder.toURI().toURL()), javaClass.classLoader).use {
                it.loadClass(example.mainClass).getMethod("main", Array<String>::class.java).invoke(null, arrayOf(""))
            }
        } finally {
            System.setOut(original)
        }
        return output.toString(Charsets.UTF_8).replace(System.lineSeparator(), "\n")
    }

    /** Starts an example that is a server, and holds it to the exchange that its page opens with. */
    fun checkServer(example: Example) {
        val page = manualPages.single { it.name == example.page }.readText()
        val (path, request, response) = checkNotNull(Regex("```text\nPOST (\\S+) (.*)\n(.*)").find(page)).destructured
        val arguments = listOf("-cp", "$folder${File.pathSeparator}$classPath", example.mainClass)
        JavaProcess(example.packageName, port, arguments + "--server.address=127.0.0.1" + "--server.port=$port").use {
            val client = Client(port)
            client.send(path, request).json() shouldBe response
            client.send(path, "{}").problem(400).stringAt("/pointer") shouldBe "/height"
        }
    }
}
