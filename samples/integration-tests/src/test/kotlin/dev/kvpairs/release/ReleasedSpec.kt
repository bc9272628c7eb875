package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.coreAndDsl
import dev.kvpairs.manual.kotlinLibraries
import dev.kvpairs.manual.outputOf
import dev.kvpairs.manual.program
import dev.kvpairs.manual.projectRoot
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldEndWith

/** The jars of the core and the DSL in the first release. */
val releasedJars = projectRoot.resolve("../shared/released/0.1.0").listFiles().orEmpty().sorted()

/** The DSL's inline bodies live on in users' class files, which no dump of the API shows. */
class ReleasedSpec :
    FunSpec({
        for (source in listOf("JavaUser.java", "KotlinUser.kt", "RandomBlocks.kt")) {
            val mainClass = source.removeSuffix(".java").replace(".kt", "Kt")
            test("$source does the same on this code as on the release").config(enabled = releasedJars.isNotEmpty()) {
                val (old, new) = listOf(releasedJars, coreAndDsl).map { jars ->
                    tempdir().also { compile(listOf(program(source)), jars.shouldHaveSize(2) + kotlinLibraries, it) }
                }
                val expected = outputOf(mainClass, releasedJars + kotlinLibraries + old)
                expected shouldEndWith "done\n"
                for (classes in listOf(old, new)) {
                    val lines = outputOf(mainClass, coreAndDsl + kotlinLibraries + classes).lines()
                    lines.zip(expected.lines()).forEach { (line, expectedLine) -> line shouldBe expectedLine }
                    lines.size shouldBe expected.lines().size
                }
            }
        }
    })
