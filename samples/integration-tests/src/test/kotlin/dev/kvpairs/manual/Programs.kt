package dev.kvpairs.manual

import dev.kvpairs.web.Client
import dev.kvpairs.web.JavaProcess
import dev.kvpairs.web.json
import dev.kvpairs.web.problem
import io.kotest.matchers.shouldBe
import java.io.File

/** Some [examples], compiled into [folder] against the class path of these tests. */
class Programs(examples: List<Example>, private val folder: File) {
    private val classPath = System.getProperty("java.class.path")
    private val port = JavaProcess.freePort()

    init {
        compile(examples.map(::write), testClassPath, folder)
    }

    private fun write(example: Example): File = File(folder, example.fileName).apply {
        parentFile.mkdirs()
        writeText(example.source.replace("8080", "$port"))
    }

    /** It has its own copy of every class, so that a default which it sets reaches no other example. */
    fun outputOf(example: Example): String = outputOf(example.mainClass, testClassPath + folder)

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
