package dev.kvpairs.web

import java.io.File
import java.net.InetAddress
import java.net.ServerSocket
import java.net.Socket
import kotlin.time.Duration.Companion.minutes
import kotlin.time.TimeSource

/** A server in a JVM of its own with a 128 MB heap, which listens on [port] once this is made. */
class JavaProcess(name: String, port: Int, arguments: List<String>) : AutoCloseable {
    private val log = File("target/$name.log")
    private val process = ProcessBuilder(listOf("${System.getProperty("java.home")}/bin/java", "-Xmx128m") + arguments)
        .redirectErrorStream(true)
        .redirectOutput(log)
        .apply { environment()["PORT"] = "$port" }
        .start()

    init {
        val deadline = TimeSource.Monotonic.markNow() + 2.minutes
        while (runCatching { Socket(InetAddress.getLoopbackAddress(), port).close() }.isFailure) {
            if (!process.isAlive || deadline.hasPassedNow()) {
                close()
                error("$name did not start:\n${log.readText()}")
            }
            Thread.sleep(50)
        }
    }

    override fun close() {
        process.destroyForcibly().waitFor()
    }

    companion object {
        fun freePort(): Int = ServerSocket(0, 1, InetAddress.getLoopbackAddress()).use { it.localPort }
    }
}
