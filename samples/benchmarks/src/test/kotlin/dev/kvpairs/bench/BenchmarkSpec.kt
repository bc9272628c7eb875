package dev.kvpairs.bench

import dev.kvpairs.Json
import io.kotest.assertions.throwables.shouldNotThrowAny
import io.kotest.assertions.throwables.shouldThrow
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.ints.shouldBeInRange
import io.kotest.matchers.shouldBe
import io.kotest.matchers.shouldNotBe
import io.kotest.matchers.string.shouldContain
import java.io.File

private fun List<Workload>.withoutCorpus() = filter { "30 KB" in it.name || "statuses" in it.name }

private fun workloadGiving(ours: Any, peer: Any) =
    Workload("w", listOf(ours("view") { Work { ours } }, Contender("peer", Side.PEER) { Work { peer } }))

private fun runOf(jdk: Int, ours: List<Double>, peer: List<Double>) =
    Run(jdk, ours.map { Sample("w", "view", it) } + peer.map { Sample("w", "peer", it) })

class BenchmarkSpec :
    FunSpec({
        for (workload in peerWorkloads.withoutCorpus()) {
            test("the peers agree on ${workload.name}") { shouldNotThrowAny(workload::checkAgreement) }
        }

        for (workload in releaseWorkloads.withoutCorpus()) {
            test("the release agrees on ${workload.name}").config(enabled = released.isDirectory) {
                shouldNotThrowAny(workload::checkAgreement)
            }
        }

        test("a release runs its own classes").config(enabled = released.isDirectory) {
            val loaded = prepare("decode statuses", "0.2.0").get().javaClass
            loaded.classLoader shouldNotBe Json::class.java.classLoader
        }

        test("a contender that gives another document or other objects is refused") {
            val documents = workloadGiving("[1.5]".toByteArray(), "[1.6]".toByteArray())
            for (workload in listOf(documents, workloadGiving(invoices(1), invoices(2)))) {
                shouldThrow<IllegalStateException>(workload::checkAgreement).message shouldContain "[peer]"
            }
        }

        test("the pages are about as large as their names say") {
            for (task in listOf("write invoices", "write orders")) {
                (prepare("$task 500 B", "view").get() as ByteArray).size shouldBeInRange 450..600
                (prepare("$task 30 KB", "view").get() as ByteArray).size shouldBeInRange 28_000..32_000
            }
        }

        test("a ratio is the median of those of the rounds, for each JDK, and is bold if it is a loss") {
            val runs = listOf(
                runOf(17, ours = listOf(10.0, 20.0, 8.0), peer = listOf(7.0, 16.0, 8.0)),
                runOf(25, ours = listOf(10.0, 10.0), peer = listOf(14.0, 16.0)),
            )
            table(listOf(workloadGiving(0, 0)), runs) shouldContain "| w | view | **0.80** / 1.50 |"
        }

        test("the manual shows the saved results") {
            val runs = Run.allIn(File("samples/benchmarks/results"))
            val page = File("docs/performance.md").readText()
            page shouldBe withTable(page, runs)
            File("docs/performance.svg").readText() shouldBe chart(runs.first())
        }
    })
