package dev.kvpairs

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempfile
import io.kotest.matchers.shouldBe
import java.util.concurrent.TimeUnit

/** What holds in a small heap. Each test runs in a JVM of its own. */
class HeapSpec :
    FunSpec({
        /** All that [main] printed. The time-out only guards against cost that is not linear. */
        fun runWithHeap(heap: String, main: Class<*>): String {
            val java = "${System.getProperty("java.home")}/bin/java"
            val output = tempfile()
            val process = ProcessBuilder(java, "-Xmx$heap", "-cp", System.getProperty("java.class.path"), main.name)
                .redirectErrorStream(true)
                .redirectOutput(output)
                .start()
            process.waitFor(3, TimeUnit.MINUTES)
            process.destroyForcibly()
            return output.readText().replace(System.lineSeparator(), "\n")
        }

        test("a gigabyte is read and written in a 64 MB heap, as an array and as lines") {
            runWithHeap("64m", GigabyteCopy::class.java) shouldBe "array: same bytes\nlines: same bytes\n"
        }

        test("input past each limit is refused in a 48 MB heap") {
            runWithHeap("48m", PastTheLimits::class.java) shouldBe "refused\n"
        }

        test("builders stay bounded and linear under new keys, abandoned blocks, long chains and a repeated key") {
            runWithHeap("128m", BusyBuilders::class.java) shouldBe "done\n"
        }

        test("a tree that is embedded 10,000 times is written in a 32 MB heap") {
            runWithHeap("32m", SharedTrees::class.java) shouldBe "done\n"
        }

        test("a flood of different selections runs in a 16 MB heap, and makes no code") {
            runWithHeap("16m", SelectionFlood::class.java) shouldBe "done\n"
        }

        test("diffs and patches of large arrays take linear time") {
            runWithHeap("400m", LargePatches::class.java) shouldBe "done\n"
        }

        test("large input within the limits takes linear time, and leaves nothing pinned") {
            runWithHeap("320m", WithinTheLimits::class.java) shouldBe "done\n"
        }
    })
