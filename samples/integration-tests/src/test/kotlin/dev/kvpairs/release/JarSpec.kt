package dev.kvpairs.release

import dev.kvpairs.manual.projectRoot
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldContain
import io.kotest.matchers.collections.shouldContainAll
import java.util.zip.ZipFile

class JarSpec :
    FunSpec({
        for (module in publishedModules) {
            test("$module has a jar of its sources, and one of its docs") {
                val folder = projectRoot.resolve(module)
                fun namesIn(kind: String) = folder.resolve("target").listFiles().orEmpty()
                    .filter { it.name.endsWith("-$kind.jar") }
                    .flatMap { jar -> ZipFile(jar).use { zip -> zip.entries().toList().map { it.name } } }
                    .map { it.substringAfterLast('/') }
                val sources = folder.resolve("src/main").walk().filter { it.isFile }.map { it.name }
                namesIn("sources") shouldContainAll sources.toList()
                namesIn("javadoc") shouldContain "index.html"
            }
        }
    })
