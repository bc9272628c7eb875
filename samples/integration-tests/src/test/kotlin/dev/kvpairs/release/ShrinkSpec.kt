package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.coreAndDsl
import dev.kvpairs.manual.kotlinLibraries
import dev.kvpairs.manual.libraries
import dev.kvpairs.manual.program
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import proguard.Configuration
import proguard.ConfigurationParser
import proguard.ProGuard
import java.io.File
import java.util.zip.ZipFile

private const val RULES = "META-INF/proguard/"

private val javaHome = File(System.getProperty("java.home"))

private val jdk = listOf("base", "logging", "sql").map { File(javaHome, "jmods/java.$it.jmod") }

private fun rulesIn(entry: File): List<String> = if (entry.isDirectory) {
    File(entry, RULES).listFiles().orEmpty().map { it.readText() }
} else {
    ZipFile(entry).use { zip ->
        zip.entries().toList().filter { it.name.startsWith(RULES) }.map { zip.getInputStream(it).reader().readText() }
    }
}

/**
 * The lines that the program [name] prints once it has been shrunk together with [inside], by the rules that those
 * ship and its [own]. The libraries [outside] stay as they are.
 */
private fun FunSpec.shrunkOutput(name: String, inside: List<File>, outside: List<File>, own: String): List<String> {
    val (classes, folder) = tempdir() to tempdir()
    val (shrunk, errors) = File(folder, "shrunk.jar") to File(folder, "errors")
    compile(listOf(program("$name.kt")), inside + outside, classes)
    val onlyClasses = "!META-INF/**,!module-info.class,**.class"
    val options = (inside + classes).map { "-injars '$it'(META-INF/services/*jackson*,**.imports,$onlyClasses)" } +
        (jdk + outside).map { "-libraryjars '$it'($onlyClasses)" } +
        "-outjars '$shrunk' -ignorewarnings -dontnote $own" +
        "-keep class ${name}Kt { public static void main(java.lang.String[]); }" +
        inside.flatMap(::rulesIn)
    val configuration = Configuration()
    ConfigurationParser(options.joinToString("\n"), "rules", classes, System.getProperties())
        .use { it.parse(configuration) }
    ProGuard(configuration).execute()
    val classPath = (listOf(shrunk) + outside).joinToString(File.pathSeparator)
    val process = ProcessBuilder("$javaHome/bin/java", "-cp", classPath, "${name}Kt").redirectError(errors).start()
    return process.inputReader().readLines().also { withClue(errors.readText()) { process.waitFor() shouldBe 0 } }
}

class ShrinkSpec :
    FunSpec({
        // ProGuard reads the JDK from its jmods, and only up to the class files that it knows.
        val canShrink = jdk.all { it.exists() } && Runtime.version().feature() <= 21

        test("values come out the same after ProGuard, with the rules that the jars ship").config(enabled = canShrink) {
            val nil = "00000000-0000-0000-0000-000000000000"
            shrunkOutput("Shrunk", coreAndDsl + kotlinLibraries, emptyList(), "-dontoptimize") shouldBe listOf(
                """["PT1M30S",4294967295,{"a":[1.50]},"1970-01-01T00:00:00Z",7,{"type":"card","amount":5},{"x":1}]""",
                """["GREEN","s","$nil",4294967295]""",
                """{"color":"GREEN","size":"s","id":"$nil","count":7,"stock":4294967295,"tags":["RED"]}""",
                """[["RED","GREEN"], ["s"]]""",
                "[green, SMALL, $nil]",
                "[Count(n=7), Stock(units=4294967295), Tags(all=[RED])]",
                "true",
                """{"n":1999,"color":"RED","folded":true}""",
            )
        }

        test("each adapter works after ProGuard, and Ktor's where Ktor is shrunk too").config(enabled = canShrink) {
            val adapters = listOf("dsl/ktor", "lib/jackson", "lib/jaxrs", "lib/spring")
                .flatMap { libraries("/$it/target/", "/kvpairs-${it.substringAfter('/')}/") }
            val ktor = libraries("/io/ktor/").filterNot { "jackson" in it.name }
            val frameworks = kotlinLibraries + libraries(
                "/kotlin-reflect/", "/kotlinx-coroutines-core", "/kotlinx-coroutines-slf4j", "/kotlinx-io-", "/slf4j/",
                "/typesafe/", "/io/netty/", "/jackson/core/", "/glassfish/", "/jakarta/", "/javassist/",
                "/springframework/", "/micrometer/",
            ).filterNot { "jersey-media" in it.name }
            val own = "-dontoptimize -keep class Resource { *; }"
            shrunkOutput("ShrunkAdapters", coreAndDsl + adapters + ktor, frameworks, own) shouldBe listOf(
                """Ktor {"n":1.50} 400""",
                "[1]",
                "true",
                """Jersey {"n":1.50} [400, 402]""",
                """Jackson {"n":1.50} [kvpairs]""",
                "Spring [true, true]",
            )
        }
    })
