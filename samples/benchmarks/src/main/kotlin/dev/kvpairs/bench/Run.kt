package dev.kvpairs.bench

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.read
import java.io.File

/** The microseconds that one operation took in one JVM. */
internal class Sample(val workload: String, val contender: String, val micros: Double)

/** All the samples from one JDK, in the order of their rounds. */
internal class Run(val jdk: Int, private val samples: List<Sample>) {
    fun micros(workload: String, contender: String) = median(rounds(workload, contender))

    /** The time of [other] over that of [ours]. Only times from one round are divided, as they shared the machine. */
    fun ratio(workload: String, other: String, ours: String) =
        median(rounds(workload, other).zip(rounds(workload, ours), Double::div))

    private fun rounds(workload: String, contender: String) =
        samples.filter { it.workload == workload && it.contender == contender }.map { it.micros }
            .also { check(it.isNotEmpty()) { "JDK $jdk has no time for $contender on $workload; run the benchmark" } }

    fun saveIn(folder: File) = folder.resolve("jdk$jdk.jsonl").outputStream().use { out ->
        JsonCodec.DEFAULT.encodeLines(samples.map(::toJson).iterator(), out)
    }

    companion object {
        /** The saved runs, oldest JDK first. */
        fun allIn(folder: File): List<Run> = folder.listFiles { file -> file.extension == "jsonl" }.orEmpty()
            .map { file ->
                val samples = file.inputStream().use { JsonCodec.DEFAULT.decodeSequence(it).map(::toSample).toList() }
                Run(file.nameWithoutExtension.removePrefix("jdk").toInt(), samples)
            }
            .sortedBy { it.jdk }
    }
}

private fun median(values: List<Double>) = values.sorted().let { (it[it.lastIndex / 2] + it[it.size / 2]) / 2 }

private fun toJson(sample: Sample) = jsonObject {
    "workload" to sample.workload
    "contender" to sample.contender
    "micros" to sample.micros.toFloat()
}

private fun toSample(json: JsonValue) = json.read { Sample(get("workload"), get("contender"), get("micros")) }
