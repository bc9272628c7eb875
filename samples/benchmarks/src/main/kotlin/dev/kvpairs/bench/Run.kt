package dev.kvpairs.bench

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.jsonObject
import java.io.File
import kotlin.math.roundToLong

/** A figure, as each round found it. */
internal class Figure(private val rounds: List<Double>) {
    /** The median. */
    val value = rounds.sorted()[rounds.size / 2]

    /** Half the range. A single round has none. */
    val error = if (rounds.size > 1) (rounds.max() - rounds.min()) / 2 else null

    /** Only what was timed together is compared. */
    operator fun div(other: Figure) = Figure(rounds.zip(other.rounds, Double::div))
}

/** One JVM's time and allocation for one operation. */
internal class Sample(
    val workload: String,
    val kind: Kind,
    val contender: String,
    val micros: Double,
    val bytes: Double,
)

/** All the samples of one run. */
internal class Run(val jdk: Int, private val samples: List<Sample>) {
    fun workloads(kind: Kind) = samples.filter { it.kind == kind }.map { it.workload }.distinct()

    fun contenders(workload: String) = samples.filter { it.workload == workload }.map { it.contender }.distinct()

    fun micros(workload: String, contender: String) = figure(workload, contender, Sample::micros)

    fun bytes(workload: String, contender: String) = figure(workload, contender, Sample::bytes)

    private fun figure(workload: String, contender: String, of: (Sample) -> Double) =
        samples.filter { it.workload == workload && it.contender == contender }.map(of).ifEmpty { null }?.let(::Figure)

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

private fun toJson(sample: Sample) = jsonObject {
    str {
        "workload" to sample.workload
        "kind" to sample.kind
        "contender" to sample.contender
    }
    num {
        "micros" to sample.micros.toFloat()
        "bytes" to sample.bytes.roundToLong()
    }
}

private fun toSample(json: JsonValue) = Sample(
    json.stringAt("/workload"),
    Kind.valueOf(json.stringAt("/kind")),
    json.stringAt("/contender"),
    json.doubleAt("/micros"),
    json.doubleAt("/bytes"),
)
