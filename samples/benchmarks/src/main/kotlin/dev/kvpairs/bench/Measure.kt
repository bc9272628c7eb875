package dev.kvpairs.bench

import org.openjdk.jmh.annotations.Mode
import org.openjdk.jmh.profile.GCProfiler
import org.openjdk.jmh.runner.Runner
import org.openjdk.jmh.runner.options.OptionsBuilder
import org.openjdk.jmh.runner.options.TimeValue
import org.openjdk.jmh.runner.options.VerboseMode
import java.net.InetAddress
import java.net.ServerSocket
import java.util.concurrent.FutureTask
import java.util.concurrent.TimeUnit
import kotlin.concurrent.thread

private const val START_TIMEOUT_MILLIS = 120_000

/** Times every contender of each workload, [rounds] times over. */
internal fun measure(chosen: List<Workload>, rounds: Int): Run {
    chosen.forEach(Workload::checkAgreement)
    // JMH's lock would keep the JVMs from being alive together.
    System.setProperty("jmh.ignoreLock", "true")
    val samples = (1..rounds).flatMap { round ->
        chosen.flatMap { workload ->
            System.err.println("Round $round of $rounds: ${workload.name}")
            inTurns(workload)
        }
    }
    return Run(Runtime.version().feature(), samples)
}

/**
 * A shared machine changes speed from second to second. So the contenders' JVMs are all alive at once and run one short
 * iteration each in turn, which gives them all the same machine and none the others' code.
 */
private fun inTurns(workload: Workload) = ServerSocket(0, 0, InetAddress.getLoopbackAddress()).use { keeper ->
    keeper.soTimeout = START_TIMEOUT_MILLIS
    val jvms = workload.contenders.keys.map { contender ->
        FutureTask { sample(workload, contender, keeper.localPort) }.also { thread(isDaemon = true, block = it::run) }
    }
    val sockets = jvms.map { keeper.accept().apply { tcpNoDelay = true } }
    var waiting = sockets.filter { it.inputStream.read() >= 0 }
    while (waiting.isNotEmpty()) {
        waiting = waiting.filter { jvm ->
            jvm.outputStream.write(0)
            jvm.inputStream.read() >= 0
        }
    }
    sockets.forEach { it.close() }
    jvms.map { it.get() }
}

private fun sample(workload: Workload, contender: String, port: Int): Sample {
    val options = OptionsBuilder()
        .param("workload", workload.name)
        .param("contender", contender)
        .param("port", "$port")
        .threads(workload.threadsOf(contender))
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .forks(1)
        .jvmArgsAppend("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
        .warmupIterations(7)
        .warmupTime(TimeValue.milliseconds(150))
        .measurementIterations(15)
        .measurementTime(TimeValue.milliseconds(30))
        .addProfiler(GCProfiler::class.java)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true)
    val result = Runner(options.build()).runSingle()
    val bytes = result.secondaryResults.getValue("gc.alloc.rate.norm").score
    return Sample(workload.name, workload.kind, contender, result.primaryResult.score, bytes)
}
