package dev.kvpairs.bench

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import java.io.File
import java.math.BigDecimal
import java.util.function.Supplier

private const val TWO_THREADS = "two threads"

internal enum class Kind { RESPONSE, RELEASE, DECODE, READ, ENCODE, SCALING }

/** One piece of work. For each contender it has a set-up, which returns what is timed. */
internal class Workload(val name: String, val kind: Kind, val contenders: Map<String, () -> () -> Any>) {
    fun threadsOf(contender: String) = if (contender == TWO_THREADS) 2 else 1

    /** Fails unless all contenders come to the same document, or the same sum of its values. */
    fun checkAgreement() {
        if (kind == Kind.SCALING) return
        val outcomes = contenders.mapValues { (contender, setUp) -> comparable(contender, setUp()()) }
        val others = outcomes.filterValues { it != outcomes.getValue(Dsl.name) }.keys
        check(others.isEmpty()) { "On $name, $others do not give what ${Dsl.name} gives" }
    }

    private fun comparable(contender: String, outcome: Any): Any = when {
        outcome is ByteArray -> asDoubles.toJson(asDoubles.toJava(Json.decode(outcome)))
        outcome is LongArray -> Sum(outcome[0], outcome[1], outcome[2].toInt())
        outcome is Sum -> outcome
        contender == release.name -> Dsl.sumOf(Json.decode("$outcome"))
        else -> documentLibraries.single { it.name == contender }.sumOf(outcome)
    }
}

/** Libraries spell one double in different ways, so fractions are compared as doubles. */
private val asDoubles = Mapping.builder().convert(BigDecimal::class.java) { it.toDouble() }.build()

private val documentLibraries: List<DocumentLibrary<*>> = listOf(Dsl, JacksonTree, FastjsonTree)
private val treeLibraries: List<TreeLibrary<*>> = documentLibraries + KotlinxTree
private val mainResponders = treeLibraries + listOf(Builder, Views, JacksonClasses, FastjsonClasses, DslJsonClasses)
private val allResponders = mainResponders + KotlinxClasses

@Suppress("UNCHECKED_CAST") // The tree is this library's own.
private fun <T : Any> DocumentLibrary<T>.sumOf(tree: Any) = Sum().also { read(tree as T, it) }

private fun <T : Any> DocumentLibrary<T>.encoder(bytes: ByteArray) = decode(bytes).let { tree -> { encode(tree) } }

private fun <T : Any> TreeLibrary<T>.respond(counters: List<IntArray>) = { encode(tree(counters)) }

private fun <R : Responder> List<R>.each(setUp: R.() -> () -> Any) = associate { it.name to { it.setUp() } }

private fun responses(size: String, orderCount: Int, postCount: Int, responders: List<Responder>) = listOf(
    Workload("orders $size", Kind.RESPONSE, responders.each { respond(orders(orderCount)) }),
    Workload("feed $size", Kind.RESPONSE, responders.each { respond(feed(postCount)) }),
)

private fun released(work: String, data: () -> Any): Map<String, () -> () -> Any> =
    listOf(release).filter { releasedJars.isNotEmpty() }.each { work(work, data()) }

/** The same work on 30 KB of orders, by the DSL and by the release. */
private fun afterBuilding(name: String, work: String, finish: (JsonValue) -> Any) = Workload(
    name,
    Kind.RELEASE,
    listOf(Dsl).each { orders(58).let { { finish(tree(it)) } } } + released(work) { orders(58) },
)

private val againstRelease = listOf(
    afterBuilding("build and encode", "respond", JsonValue::toBytes),
    afterBuilding("build and read everything", "read") { Dsl.sumOf(it) },
    afterBuilding("build and encode pretty", "pretty", JsonCodec.builder().pretty(true).build()::encodeToBytes),
    afterBuilding(
        "build and encode canonical",
        "canonical",
        JsonCodec.builder().canonical(true).build()::encodeToBytes,
    ),
    Workload(
        "objects one by one",
        Kind.RELEASE,
        listOf(Dsl).each { orders(58).let { { dslOneByOne(it).toBytes() } } } +
            listOf(javaOneByOne).each { respond(orders(58)) } + released("respond") { orders(58) },
    ),
)

private fun documents(name: String, bytes: () -> ByteArray) = listOf(
    Workload(
        "decode $name",
        Kind.DECODE,
        documentLibraries.each { bytes().let { { decode(it) } } } + released("decode", bytes),
    ),
    Workload("read $name", Kind.READ, documentLibraries.each { bytes().let { { sumOf(decode(it)) } } }),
    Workload("encode $name", Kind.ENCODE, documentLibraries.each { encoder(bytes()) }),
)

/** Gives the compiler and the caches a server's past: other shapes, keys made at run time, and several codecs. */
private fun Responder.keepBusy() {
    val work = listOfNotNull(respond(feed(20)), respond(orders(5)), (this as? TreeLibrary<*>)?.respond(counters()))
    val codecs = JsonCodec.builder().run { listOf(pretty(true).build(), ascii(true).htmlSafe(true).build()) } +
        JsonCodec.RFC_8785
    repeat(1000) { round ->
        val bytes = work[round % work.size]()
        if (name.startsWith(Dsl.name)) {
            val codec = codecs[round / work.size % codecs.size]
            codec.encode(Mapping.LENIENT.str(Mapping.STRICT.toJava(codec.decode(bytes))))
        }
    }
}

private fun pageOf(orderCount: Int, responder: Responder = Dsl) = { responder.respond(orders(orderCount)) }

private fun growth(responder: Responder) = Workload(
    responder.name,
    Kind.SCALING,
    mapOf("300 KB" to pageOf(580, responder), "3 MB" to pageOf(5800, responder)),
)

internal val corpus = File(System.getProperty("corpus", "../shared/corpus"))

internal val workloads: List<Workload> = listOf(
    responses("500 B", 1, 2, mainResponders),
    responses("30 KB", 58, 110, allResponders),
    responses("3 MB", 5800, 11_000, mainResponders),
    listOf(
        Workload(
            "run-time keys",
            Kind.RESPONSE,
            treeLibraries.each { respond(counters()) } + released("respond", ::counters),
        ),
        Workload("busy JVM", Kind.RESPONSE, mainResponders.each { keepBusy().let { respond(orders(58)) } }),
        growth(Dsl),
        growth(FastjsonClasses),
        Workload("500 B", Kind.SCALING, mapOf("one thread" to pageOf(1), TWO_THREADS to pageOf(1))),
    ),
    againstRelease,
    documents("articles", ::articles),
    documents("statuses", ::statuses),
    corpus.listFiles { file -> file.extension == "json" }.orEmpty().sorted()
        .flatMap { documents(it.nameWithoutExtension, it::readBytes) },
).flatten()

/** The work that [Timed] repeats. */
public fun prepare(workload: String, contender: String): Supplier<Any> =
    Supplier(workloads.single { it.name == workload }.contenders.getValue(contender)())
