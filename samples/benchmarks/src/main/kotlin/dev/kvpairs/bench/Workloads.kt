package dev.kvpairs.bench

import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.Mapping
import java.io.File
import java.math.BigDecimal
import java.util.function.Supplier

private const val TWO_THREADS = "two threads"

internal enum class Kind { RESPONSE, DECODE, READ, ENCODE, SCALING }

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

    private fun comparable(contender: String, outcome: Any): Any = when (kind) {
        Kind.RESPONSE, Kind.ENCODE, Kind.SCALING -> asDoubles.toJson(
            asDoubles.toJava(Json.decode(outcome as ByteArray)),
        )

        Kind.READ -> outcome

        Kind.DECODE -> documentLibraries.single { it.name == contender }.sumOf(outcome)
    }
}

/** Libraries spell one double in different ways, so fractions are compared as doubles. */
private val asDoubles = Mapping.builder().convert(BigDecimal::class.java) { it.toDouble() }.build()

private val documentLibraries: List<DocumentLibrary<*>> = listOf(Dsl, JacksonTree, FastjsonTree)
private val treeLibraries: List<TreeLibrary<*>> = documentLibraries + KotlinxTree
private val mainResponders = treeLibraries + listOf(Builder, JacksonClasses, FastjsonClasses)
private val allResponders = mainResponders + listOf(KotlinxClasses, DslJsonClasses, Copy)

@Suppress("UNCHECKED_CAST") // The tree is this library's own.
private fun <T : Any> DocumentLibrary<T>.sumOf(tree: Any) = Sum().also { read(tree as T, it) }

private fun <T : Any> DocumentLibrary<T>.encoder(bytes: ByteArray) = decode(bytes).let { tree -> { encode(tree) } }

private fun <T : Any> TreeLibrary<T>.respond(counters: List<IntArray>) = { encode(tree(counters)) }

private fun <R : Responder> List<R>.each(setUp: R.() -> () -> Any) = associate { it.name to { it.setUp() } }

private fun responses(size: String, orderCount: Int, postCount: Int, responders: List<Responder>) = listOf(
    Workload("orders $size", Kind.RESPONSE, responders.each { respond(orders(orderCount)) }),
    Workload("feed $size", Kind.RESPONSE, responders.each { respond(feed(postCount)) }),
)

private fun documents(name: String, bytes: () -> ByteArray) = listOf(
    Workload("decode $name", Kind.DECODE, documentLibraries.each { bytes().let { { decode(it) } } }),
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
        if (this == Dsl || this == Builder) {
            val codec = codecs[round / work.size % codecs.size]
            codec.encode(Mapping.LENIENT.str(Mapping.STRICT.toJava(codec.decode(bytes))))
        }
    }
}

private fun pageOf(orderCount: Int) = { Dsl.respond(orders(orderCount)) }

internal val corpus = File(System.getProperty("corpus", "../shared/corpus"))

internal val workloads: List<Workload> = listOf(
    responses("500 B", 1, 2, mainResponders),
    responses("30 KB", 58, 110, allResponders),
    responses("3 MB", 5800, 11_000, mainResponders),
    listOf(
        Workload("run-time keys", Kind.RESPONSE, treeLibraries.each { respond(counters()) }),
        Workload("busy JVM", Kind.RESPONSE, mainResponders.each { keepBusy().let { respond(orders(58)) } }),
        Workload("size", Kind.SCALING, mapOf("30 KB" to pageOf(58), "300 KB" to pageOf(580), "3 MB" to pageOf(5800))),
        Workload("threads", Kind.SCALING, mapOf("one thread" to pageOf(1), TWO_THREADS to pageOf(1))),
    ),
    documents("articles", ::articles),
    corpus.listFiles { file -> file.extension == "json" }.orEmpty().sorted()
        .flatMap { documents(it.nameWithoutExtension, it::readBytes) },
).flatten()

/** The work that [Timed] repeats. */
public fun prepare(workload: String, contender: String): Supplier<Any> =
    Supplier(workloads.single { it.name == workload }.contenders.getValue(contender)())
