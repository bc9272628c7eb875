package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.libraries
import dev.kvpairs.manual.projectRoot
import dev.kvpairs.manual.testClassPath
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeSingleton
import io.kotest.matchers.shouldBe
import org.junit.platform.engine.discovery.DiscoverySelectors.selectClass
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder
import org.junit.platform.launcher.core.LauncherFactory
import org.junit.platform.launcher.listeners.SummaryGeneratingListener
import java.io.File
import java.io.PrintWriter
import kotlin.system.exitProcess

/** Runs the specs that are named, and fails unless there are tests and all of them pass. */
object SpecRunner {
    @JvmStatic
    fun main(names: Array<String>) {
        val listener = SummaryGeneratingListener()
        val request = LauncherDiscoveryRequestBuilder.request().selectors(names.map { selectClass(it) }).build()
        LauncherFactory.create().execute(request, listener)
        val summary = listener.summary
        PrintWriter(System.out).also { summary.printFailuresTo(it, 8) }.also(summary::printTo).flush()
        exitProcess(if (summary.totalFailureCount == 0L && summary.testsSucceededCount > 0) 0 else 1)
    }
}

/**
 * The build gives this spec the oldest Ktor. Ktor's inline functions tie an application to the version that it was
 * compiled against, so the specs are compiled again, as a user's application would be. The adapter is not.
 */
class OldestKtorSpec :
    FunSpec({
        test("Ktor's specs pass on the oldest Ktor") {
            libraries("/ktor-server-core-jvm/").map { it.name }.distinct().shouldBeSingleton()
            val classes = tempdir()
            val sources = listOf("KtorSpec.kt", "KtorApplicationSpec.kt", "KtorBindingSpec.kt")
                .map { projectRoot.resolve("samples/integration-tests/src/test/kotlin/dev/kvpairs/web/$it") }
            compile(sources, testClassPath, classes)
            val specs = classes.walk().filter { it.name.endsWith("Spec.class") }
                .map { "dev.kvpairs.web.${it.nameWithoutExtension}" }
            val classPath = (listOf(classes) + testClassPath).joinToString(File.pathSeparator)
            val java = listOf("${System.getProperty("java.home")}/bin/java", "-XX:TieredStopAtLevel=1")
            val process = ProcessBuilder(java + SpecRunner::class.java.name + specs)
                .apply { environment()["CLASSPATH"] = classPath }
                .redirectErrorStream(true)
                .start()
            withClue(process.inputReader().readText().also(::println)) { process.waitFor() shouldBe 0 }
        }
    })
