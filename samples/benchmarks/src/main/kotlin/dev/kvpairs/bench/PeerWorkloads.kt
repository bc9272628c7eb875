package dev.kvpairs.bench

import dev.kvpairs.Json
import java.io.File

/** How many invoices, and how many orders, make a page of each size. */
private val invoiceCounts = mapOf("500 B" to 1, "30 KB" to 62)
internal val orderCounts = mapOf("500 B" to 1, "30 KB" to 58)

internal val corpus = File(System.getProperty("corpus", "../shared/corpus"))

internal val documents: Map<String, () -> ByteArray> = mapOf("articles" to ::articles, "statuses" to ::statuses) +
    listOf("canada", "citm_catalog").associateWith { corpus.resolve("$it.json")::readBytes }

/** Makes the [input] during the set-up, and times only the [operation] on it. */
internal fun <T> timed(input: () -> T, operation: (T) -> Any): () -> Work = { input().let { Work { operation(it) } } }

internal fun ours(name: String, setUp: () -> Work) = Contender(name, Side.OURS, setUp)

private fun peer(name: String, setUp: () -> Work) = Contender(name, Side.PEER, setUp)

private fun peersWriting(page: () -> Any) =
    listOf(peer("Jackson") { Jackson.writing(page()) }, peer("fastjson2") { Fastjson.writing(page()) })

private fun writeInvoices(page: () -> Invoices) = listOf(
    ours("view", timed(page) { invoicesView.toJson(it).toBytes() }),
    ours("bound views", timed(page) { boundInvoicesView.toJson(it, invoiceBindings).toBytes() }),
    ours("block", timed(page) { nestedBlock(it).toBytes() }),
    ours("Java builder", timed(page) { JavaBuilder.nested(it).toBytes() }),
) + peersWriting(page) + peer("kotlinx") { Kotlinx.writing(page()) }

private fun readBack(bytes: () -> ByteArray) = listOf(
    ours("form", timed(bytes) { invoicesForm.read(Json.decode(it)) }),
    ours("read", timed(bytes, ::readInvoices)),
    peer("Jackson") { Jackson.reading(bytes(), Invoices::class.java) },
    peer("fastjson2") { Fastjson.reading(bytes(), Invoices::class.java) },
)

internal fun viewOfOrders(page: () -> Orders) = ours("view", timed(page) { ordersView.toJson(it).toBytes() })

private fun writeOrders(page: () -> Orders) =
    listOf(viewOfOrders(page), ours("block", timed(page) { nestedBlock(it).toBytes() })) + peersWriting(page)

internal fun ourDecoding(bytes: () -> ByteArray) = ours("tree", timed(bytes) { Json.decode(it) })

private fun decoding(bytes: () -> ByteArray) = listOf(
    ourDecoding(bytes),
    peer("Jackson", timed(bytes) { Jackson.decode(it) }),
    peer("fastjson2", timed(bytes) { Fastjson.decode(it) }),
)

internal fun ourEncoding(bytes: () -> ByteArray) = ours("tree", timed({ Json.decode(bytes()) }) { it.toBytes() })

private fun encoding(bytes: () -> ByteArray) = listOf(
    ourEncoding(bytes),
    peer("Jackson", timed({ Jackson.decode(bytes()) }) { Jackson.encode(it) }),
    peer("fastjson2", timed({ Fastjson.decode(bytes()) }) { Fastjson.encode(it) }),
)

/** A workload for each of the named [inputs], which is called by the [task] and the input's name. */
internal fun <T> workloads(task: String, inputs: Map<String, T>, contenders: (T) -> List<Contender>) =
    inputs.map { (name, input) -> Workload("$task $name", contenders(input)) }

/** The workloads of the page on performance, in its order. */
internal val peerWorkloads: List<Workload> = listOf(
    workloads("write invoices", invoiceCounts) { count -> writeInvoices { invoices(count) } },
    workloads("read invoices", invoiceCounts) { count -> readBack { nestedBlock(invoices(count)).toBytes() } },
    workloads("write orders", orderCounts) { count -> writeOrders { orders(count) } },
    workloads("decode", documents, ::decoding),
    workloads("encode", documents, ::encoding),
).flatten()
