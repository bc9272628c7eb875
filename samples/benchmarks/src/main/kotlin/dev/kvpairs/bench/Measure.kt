package dev.kvpairs.bench

import org.openjdk.jmh.annotations.Mode
import org.openjdk.jmh.runner.Runner
import org.openjdk.jmh.runner.options.OptionsBuilder
import org.openjdk.jmh.runner.options.TimeValue
import org.openjdk.jmh.runner.options.VerboseMode
import java.net.InetAddress
import java.net.ServerSocket
import java.net.Socket
import java.util.concurrent.FutureTask
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread

private const val START_TIMEOUT_MILLIS = 120_000

/** Checks that the contenders of [workload] agree, and then times each of them in a fresh JVM, [rounds] times over. */
internal fun measure(workload: Workload, rounds: Int): List<Sample> {
    System.err.println("Timing ${workload.name}")
    workload.checkAgreement()
    // JMH's lock would keep the JVMs from being alive together.
    System.setProperty("jmh.ignoreLock", "true")
    return (1..rounds).flatMap { inTurns(workload) }
}

/**
 * A shared machine changes speed from second to second. So the contenders' JVMs are all alive at once and run one short
 * iteration each in turn, which gives them all the same machine and none the others' code.
 */
private fun inTurns(workload: Workload) = ServerSocket(0, 0, InetAddress.getLoopbackAddress()).use { keeper ->
    keeper.soTimeout = START_TIMEOUT_MILLIS
    val jvms = workload.contenders.map { contender ->
        FutureTask { sample(workload, contender.name, keeper.localPort) }
            .also { thread(isDaemon = true, block = it::run) }
    }
    val sockets = jvms.map { keeper.accept().apply { tcpNoDelay = true } }
    giveTurns(sockets.filter { it.inputStream.read() == Turn.WARMING_UP }, Turn.WARMING_UP)
    giveTurns(sockets, Turn.WARM)
    sockets.forEach { it.close() }
    jvms.map { it.get() }
}

/** Lets the [jvms] run one after another, each for as long as it answers its turn with [request]. */
private fun giveTurns(jvms: List<Socket>, request: Int) {
    var waiting = jvms
    while (waiting.isNotEmpty()) {
        waiting = waiting.filter { jvm ->
            jvm.outputStream.write(0)
            jvm.inputStream.read() == request
        }
    }
}

private fun sample(workload: Workload, contender: String, port: Int): Sample {
    val options = OptionsBuilder()
        .param("workload", workload.name)
        .param("contender", contender)
        .param("port", "$port")
        // JMH averages the iterations. One in which the JVM stalled would swamp a mean of times, but not one of rates.
        .mode(Mode.Throughput)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .jvmArgsAppend("-XX:+UseG1GC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
        // The work is warm by now, through Turn.warmUp. These iterations are for the loop that JMH puts around it.
        .warmupIterations(2)
        .warmupTime(TimeValue.milliseconds(30))
        .measurementIterations(15)
        .measurementTime(TimeValue.milliseconds(30))
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true)
    return Sample(workload.name, contender, 1 / Runner(options.build()).runSingle().primaryResult.score)
}
