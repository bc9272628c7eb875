package dev.kvpairs.manual

import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.shouldBe
import java.io.File

/** Spring's example runs in the Spring specs, which have its class path. */
class ManualSpec :
    FunSpec({
        val ours = examples.filterNot { it.needsSpring }
        val programs by lazy { Programs(ours, tempdir()) }

        for (example in ours) {
            test("the example in $example does what the page says") {
                if (example.output == null) {
                    programs.checkServer(example)
                } else {
                    programs.outputOf(example) shouldBe example.output
                }
            }
        }

        test("every link to a file leads somewhere") {
            manualPages.flatMap { page ->
                Regex("]\\((?!https:)([^)#]+)").findAll(page.readText()).map { File(page.parent, it.groupValues[1]) }
            }.filterNot(File::exists).shouldBeEmpty()
        }
    })
