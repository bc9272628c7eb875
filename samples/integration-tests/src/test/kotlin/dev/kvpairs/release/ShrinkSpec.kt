package dev.kvpairs.release

import dev.kvpairs.manual.compile
import dev.kvpairs.manual.coreAndDsl
import dev.kvpairs.manual.kotlinLibraries
import dev.kvpairs.manual.outputOf
import dev.kvpairs.manual.program
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.shouldBe
import proguard.Configuration
import proguard.ConfigurationParser
import proguard.ProGuard
import java.io.File
import java.util.zip.ZipFile

private fun rulesIn(jar: File): List<String> = ZipFile(jar).use { zip ->
    zip.entries().toList().filter { it.name.startsWith("META-INF/proguard/") }
        .map { zip.getInputStream(it).reader().readText() }
}

class ShrinkSpec :
    FunSpec({
        val javaBase = File(System.getProperty("java.home"), "jmods/java.base.jmod")

        // ProGuard reads the JDK from its jmods, and only up to the class files that it knows.
        val canShrink = javaBase.exists() && Runtime.version().feature() <= 21

        test("values come out the same after ProGuard, with the rules that the jars ship").config(enabled = canShrink) {
            val (classes, shrunk) = tempdir() to File(tempdir(), "shrunk.jar")
            val jars = coreAndDsl + kotlinLibraries
            compile(listOf(program("Shrunk.kt")), jars, classes)
            val options = (jars + classes).map { "-injars '$it'(!META-INF/**,!module-info.class,**.class)" } +
                "-outjars '$shrunk' -libraryjars '$javaBase'(!module-info.class)" +
                "-ignorewarnings -dontnote -dontoptimize" +
                "-keep class ShrunkKt { public static void main(java.lang.String[]); }" +
                jars.flatMap(::rulesIn)
            val configuration = Configuration()
            ConfigurationParser(options.joinToString("\n"), "rules", classes, System.getProperties())
                .use { it.parse(configuration) }
            ProGuard(configuration).execute()
            outputOf("ShrunkKt", listOf(shrunk)) shouldBe
                """["PT1M30S",4294967295,{"a":[1.50]},"1970-01-01T00:00:00Z",7,{"type":"card","amount":5},""" +
                """{"x":1}]""" + "\n{\"x\":1999}\n"
        }
    })
