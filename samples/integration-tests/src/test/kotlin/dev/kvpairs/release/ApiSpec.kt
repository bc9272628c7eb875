package dev.kvpairs.release

import dev.kvpairs.manual.projectRoot
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe

/** The folder of each published module. */
val publishedModules = listOf("lib", "dsl").flatMap { top ->
    projectRoot.resolve(top).list().orEmpty().sorted().map { "$top/$it" }
}.filter { projectRoot.resolve("$it/pom.xml").exists() }

class ApiSpec :
    FunSpec({
        for (module in publishedModules) {
            test("$module has the API in its api.txt") {
                val classes = projectRoot.resolve("$module/target/classes").walk()
                    .onEnter { it.name != "internal" && it.name != "bridge" }
                    .filter { it.extension == "class" && !it.name.endsWith("-info.class") }
                val actual = apiOf(classes.sorted().toList()).ifBlank { "No public classes.\n" }
                val dump = projectRoot.resolve("$module/api.txt")
                if (System.getProperty("api.update") != null) dump.writeText(actual)
                withClue("No line may go or change. To accept new lines, run mvn verify -Dapi.update") {
                    actual shouldBe dump.readText().replace("\r\n", "\n")
                }
            }
        }
    })
