package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.coreAndDsl
import dev.kvpairs.manual.kotlinLibraries
import dev.kvpairs.manual.outputOf
import dev.kvpairs.manual.program
import dev.kvpairs.manual.projectRoot
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldHaveSize
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldEndWith
import java.io.File

/** The releases in their order, each with the programs that were written for it. Later releases compile those too. */
private val programsByRelease = mapOf(
    "0.1.0" to listOf("JavaUser.java", "KotlinUser.kt", "RandomBlocks.kt"),
    "0.2.0" to listOf("JavaViewUser.java", "KotlinViewUser.kt", "ManyTypes.kt"),
)

private const val DIFFERENCES_SHOWN = 20

private fun jarsOf(release: String) = projectRoot.resolve("../shared/released/$release").listFiles().orEmpty().sorted()

/** Programs that are compiled together against [jars], when the first test needs them. */
private class Build(val sources: List<String>, val jars: List<File>, folder: File) {
    private val classes by lazy { folder.also { compile(sources.map(::program), jars + kotlinLibraries, it) } }

    fun run(source: String, runtimeJars: List<File> = jars): String =
        outputOf(source.removeSuffix(".java").replace(".kt", "Kt"), runtimeJars + kotlinLibraries + classes)
}

/** 0.2.0 leaves members out of the schema of a case of `oneOf`, so those schemas are not compared. */
private fun withoutCases(line: String): String {
    val case = Regex("\"\\w+_(card|cash|transfer)\":\\{").find(line) ?: return line
    var depth = 0
    val end = (case.range.last until line.length).first {
        if (line[it] == '{') depth++
        if (line[it] == '}') depth--
        depth == 0
    }
    return withoutCases(line.removeRange(case.range.first..end))
}

private infix fun String.shouldHaveTheLinesOf(expected: String) {
    val differences = lines().map(
        ::withoutCases,
    ).zip(expected.lines().map(::withoutCases)).filter { (line, expectedLine) ->
        line !=
            expectedLine
    }
    val report = differences.take(DIFFERENCES_SHOWN).joinToString("") { (now, then) -> "\nthen: $then\nnow:  $now" }
    withClue(report) { differences.size shouldBe 0 }
    lines().size shouldBe expected.lines().size
}

/**
 * Holds the present code to what programs print on each release. The bodies of the DSL's inline functions live on in
 * users' class files, which no dump of the API shows, so a program runs both as it was compiled then and compiled anew.
 */
class ReleasedSpec :
    FunSpec({
        val present = Build(programsByRelease.values.flatten(), coreAndDsl, tempdir())
        // All releases print the same, so a program's first release gives the output that is expected of it.
        val expectedOutputs = HashMap<String, String>()
        val presentOutputs = HashMap<String, String>()
        var sources = emptyList<String>()
        for ((release, added) in programsByRelease) {
            sources = sources + added
            val released = Build(sources, jarsOf(release), tempdir())
            for (source in sources) {
                test("$source does the same on this code as on $release").config(enabled = released.jars.any()) {
                    released.jars shouldHaveSize 2
                    val expected = expectedOutputs.getOrPut(source) { released.run(source) }
                    expected shouldEndWith "done\n"
                    withClue("compiled against $release") {
                        released.run(source, coreAndDsl) shouldHaveTheLinesOf expected
                    }
                    withClue("compiled against this code") {
                        presentOutputs.getOrPut(source) { present.run(source) } shouldHaveTheLinesOf expected
                    }
                }
            }
        }
    })
