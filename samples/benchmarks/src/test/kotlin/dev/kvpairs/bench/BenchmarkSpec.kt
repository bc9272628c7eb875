package dev.kvpairs.bench

import io.kotest.assertions.throwables.shouldNotThrowAny
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import java.io.File

private val root = File(System.getProperty("kvpairs.root"))

class BenchmarkSpec :
    FunSpec({
        for (workload in workloads.filter { "30 KB" in it.name || "keys" in it.name || "articles" in it.name }) {
            test("all contenders agree on ${workload.name}") { shouldNotThrowAny(workload::checkAgreement) }
        }

        test("a contender that writes another document is refused") {
            val contenders = mapOf(Dsl.name to "[1.5]", "other" to "[1.6]").mapValues { { { it.value.toByteArray() } } }
            shouldThrow<IllegalStateException>(Workload("w", Kind.ENCODE, contenders)::checkAgreement)
                .message shouldContain "[other]"
        }

        test("a ratio is the median of those of the rounds, and is marked if it is a loss") {
            val times = mapOf(Dsl.name to listOf(10, 20, 8), JacksonTree.name to listOf(7, 16, 8))
            val samples = times.flatMap { (name, all) -> all.map { Sample("w", Kind.RESPONSE, name, 1.0 * it, 1.0) } }
            tables(listOf(Run(17, samples))) shouldContain "| w | 10.0 | 0.001 |  | **0.80 ± 0.15** |"
        }

        test("a ratio from a single round claims no error") {
            val times = mapOf(Dsl.name to 10.0, JacksonTree.name to 15.0)
            val samples = times.map { (name, micros) -> Sample("w", Kind.RESPONSE, name, micros, 1.0) }
            tables(listOf(Run(17, samples))) shouldContain "| w | 10.0 | 0.001 |  | 1.50 |"
        }

        test("the manual shows the saved results") {
            val runs = Run.allIn(root.resolve("samples/benchmarks/results"))
            val page = root.resolve("docs/performance.md").readText()
            page shouldBe withTables(page, runs)
            root.resolve("docs/performance.svg").readText() shouldBe chart(runs.first())
        }
    })
