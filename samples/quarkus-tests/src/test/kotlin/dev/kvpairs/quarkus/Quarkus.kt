package dev.kvpairs.quarkus

import dev.kvpairs.web.Client
import java.io.File
import kotlin.time.Duration.Companion.minutes
import kotlin.time.TimeSource

/** One [build] of the application in a JVM of its own, on the loopback port that the system gives it. */
class Quarkus(private val build: String) : AutoCloseable {
    private val log = File("target/$build.log")
    private val process =
        ProcessBuilder(
            "${System.getProperty("java.home")}/bin/java",
            "-Xmx128m",
            "-jar",
            "target/$build/quarkus-run.jar",
        )
            .redirectErrorStream(true)
            .redirectOutput(log)
            .start()

    val client: Client by lazy { Client(awaitPort()) }

    /** How often the adapter has logged a fault of the server's. */
    val faultsLogged: Int get() = log.readLines().count { "Cannot build the response" in it }

    private fun awaitPort(): Int {
        val deadline = TimeSource.Monotonic.markNow() + 2.minutes
        while (process.isAlive && deadline.hasNotPassedNow()) {
            Regex("""Listening on: http://127\.0\.0\.1:(\d+)\s""").find(log.readText())
                ?.let { return it.groupValues[1].toInt() }
            Thread.sleep(50)
        }
        error("The build $build did not start:\n${log.readText()}")
    }

    override fun close() {
        process.destroyForcibly().waitFor()
    }
}
