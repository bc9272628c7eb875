package dev.kvpairs

import io.kotest.core.config.AbstractProjectConfig
import io.kotest.core.extensions.TestCaseExtension
import io.kotest.core.test.TestCase
import io.kotest.engine.test.TestResult
import org.junit.platform.engine.discovery.UniqueIdSelector
import org.junit.platform.launcher.LauncherDiscoveryListener
import org.junit.platform.launcher.LauncherDiscoveryRequest

/** PIT asks for one test at a time, where Kotest would run the whole spec. This leaves the others out. */
class SelectedTest : LauncherDiscoveryListener {
    override fun launcherDiscoveryStarted(request: LauncherDiscoveryRequest) {
        val id = request.getSelectorsByType(UniqueIdSelector::class.java).singleOrNull()?.uniqueId
        path = id?.segments.orEmpty().filter { it.type == "test" }.map { it.value }
    }

    class Config : AbstractProjectConfig() {
        override val extensions = listOf(
            object : TestCaseExtension {
                override suspend fun intercept(testCase: TestCase, execute: suspend (TestCase) -> TestResult) =
                    if (isOnPath(testCase)) execute(testCase) else TestResult.Ignored("Not selected")
            },
        )
    }

    private companion object {
        @Volatile var path = emptyList<String>()

        fun isOnPath(test: TestCase) = generateSequence(test) { it.parent }.map { it.descriptor.id.value }
            .toList().reversed().zip(path).all { (name, selected) -> name == selected }
    }
}
