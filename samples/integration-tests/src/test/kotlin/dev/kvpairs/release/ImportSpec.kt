package dev.kvpairs.release

import dev.kvpairs.manual.projectRoot
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.collections.shouldBeEmpty
import io.kotest.matchers.collections.shouldNotBeEmpty
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe

private const val INTERNAL = "dev.kvpairs.internal"

private const val BEAN_MARKS = "$INTERNAL.beans com.google.gson.annotations jakarta.json.bind.annotation"
private const val DSL = "dev.kvpairs.dsl"
private const val KOTLIN = "kotlin. kotlinx.serialization."

private fun internal(names: String) = names.split(" ").joinToString(" ") { "$INTERNAL.$it" }

/** What each package may import beside the JDK and JSpecify. A name that ends in a dot covers all below it. */
private val allowed = mapOf(
    // A mapping binds views and forms, so it names them, although they lie above it.
    "dev.kvpairs" to "dev.kvpairs.view $INTERNAL.schema dev.kvpairs.bridge " +
        "com.fasterxml.jackson.annotation com.google.gson.annotations " +
        internal("request patch map build scalar write read tree number encoding fault jackson beans"),
    "$INTERNAL.beans" to "com.alibaba.fastjson2. com.google.gson. jakarta.json.",
    "$INTERNAL.jackson" to "dev.kvpairs dev.kvpairs.bridge ${internal("web number fault")} " +
        "com.fasterxml.jackson. tools.jackson.",
    "$INTERNAL.web" to "dev.kvpairs dev.kvpairs.view dev.kvpairs.bridge com.fasterxml.jackson.annotation " +
        internal("view form schema request map fault"),
    "dev.kvpairs.view" to "dev.kvpairs dev.kvpairs.bridge com.google.gson.annotations " +
        internal("view form keyword map tree number fault jackson beans"),
    "$INTERNAL.view" to "dev.kvpairs dev.kvpairs.bridge " +
        internal("schema keyword map scalar write read tree number memory fault"),
    "$INTERNAL.form" to
        "dev.kvpairs dev.kvpairs.bridge ${internal("schema keyword request map scalar tree number fault")}",
    "$INTERNAL.schema" to "dev.kvpairs dev.kvpairs.bridge ${internal("keyword map scalar tree number fault")}",
    "dev.kvpairs.bridge" to "dev.kvpairs dev.kvpairs.view ${internal("view form request build map")}",
    "$INTERNAL.request" to internal("keyword map scalar tree number fault"),
    "$INTERNAL.keyword" to internal("pattern scalar tree number fault"),
    "$INTERNAL.pattern" to internal("fault"),
    "$INTERNAL.patch" to internal("write tree number fault"),
    "$INTERNAL.build" to internal("map tree number fault"),
    "$INTERNAL.map" to internal("scalar tree number memory fault"),
    "$INTERNAL.scalar" to internal("write tree number memory fault"),
    "$INTERNAL.write" to internal("tree number encoding memory fault"),
    "$INTERNAL.read" to internal("tree number encoding memory fault"),
    "$INTERNAL.tree" to "$BEAN_MARKS ${internal("number fault")}",
    "$INTERNAL.number" to "$BEAN_MARKS ${internal("memory fault")}",
    "$INTERNAL.encoding" to "",
    "$INTERNAL.memory" to "",
    "$INTERNAL.fault" to "",
    DSL to "dev.kvpairs dev.kvpairs.view dev.kvpairs.bridge $DSL. ${internal("request build map fault")} $KOTLIN",
    "$DSL.internal" to "dev.kvpairs dev.kvpairs.bridge ${internal("map fault")}",
    "$DSL.internal.types" to "dev.kvpairs $DSL. ${internal("map scalar memory")} $KOTLIN",
    // JsonFormat is API, and so stays in the DSL's package, which its encoder and decoder import for it.
    "$DSL.internal.format" to
        "dev.kvpairs $DSL $DSL.internal ${internal("web build map scalar memory fault")} $KOTLIN",
    "dev.kvpairs.ktor" to "dev.kvpairs dev.kvpairs.view dev.kvpairs.dsl $INTERNAL.web io.ktor. kotlin. " +
        "kotlinx.coroutines. kotlinx.serialization kotlinx.serialization.json",
    "dev.kvpairs.kotest" to "dev.kvpairs io.kotest.matchers",
    "dev.kvpairs.cli" to "dev.kvpairs picocli",
    "dev.kvpairs.jackson" to
        "dev.kvpairs dev.kvpairs.view ${internal("web jackson")} com.fasterxml.jackson. tools.jackson.",
    "dev.kvpairs.jackson.internal" to "$INTERNAL.jackson com.fasterxml.jackson. tools.jackson.",
    "dev.kvpairs.jaxrs" to
        "dev.kvpairs dev.kvpairs.view dev.kvpairs.jaxrs.internal $INTERNAL.web jakarta.ws.rs. jakarta.annotation",
    "dev.kvpairs.jaxrs.internal" to "dev.kvpairs dev.kvpairs.view dev.kvpairs.jaxrs ${internal("web jackson")} " +
        "jakarta.ws.rs. jakarta.annotation",
    "dev.kvpairs.spring" to "dev.kvpairs dev.kvpairs.jackson. org.springframework. jakarta.servlet. reactor. " +
        "$INTERNAL.web org.reactivestreams org.apache.commons.logging io.swagger.v3. dev.kvpairs.view org.springdoc. " +
        "com.fasterxml.jackson.databind. com.fasterxml.jackson.annotation",
)

private fun mayImport(importer: String, import: String): Boolean {
    val source = import.split(".").dropLast(1).takeWhile { it[0].isLowerCase() }.joinToString(".")
    return "java. org.jspecify. $importer ${allowed.getValue(importer)}".split(" ")
        .any { it == source || (it.endsWith(".") && "$source.".startsWith(it)) }
}

class ImportSpec :
    FunSpec({
        val sources = publishedModules.flatMap { projectRoot.resolve("$it/src/main").walk() }
            .filter { it.extension in setOf("java", "kt") && it.name != "module-info.java" }

        test("each package imports only what lies below it") {
            sources.shouldNotBeEmpty().flatMap { file ->
                val text = file.readText()
                val importer = checkNotNull(Regex("(?m)^package ([\\w.]+)").find(text)).groupValues[1]
                Regex("(?m)^import (?:static )?([\\w.]+)").findAll(text).map { it.groupValues[1] }
                    .filterNot { mayImport(importer, it) }
                    .map { "${file.name} imports $it" }
            }.shouldBeEmpty()
        }

        test("the public package has at most a dozen private files, and only two of them know the bridge") {
            val files = sources.filter { it.parentFile.name == "kvpairs" && it.name != "package-info.java" }
            files.count { "\npublic " !in it.readText() } shouldBeInRange 1..12
            files.filter { "dev.kvpairs.bridge" in it.readText() }.map { it.name }.toSet() shouldBe
                setOf("CoreBridge.java", "Rules.java")
        }

        test("nothing reaches into the JDK or past an access check") {
            sources.filter { Regex("sun\\.misc|jdk\\.internal|[sS]etAccessible|isAccessible") in it.readText() }
                .shouldBeEmpty()
        }

        test("only a value class that is private to its file is looked into, where its module allows that") {
            sources.filter { "privateLookupIn" in it.readText() }.map { it.name } shouldBe listOf("ValueClass.kt")
        }
    })
