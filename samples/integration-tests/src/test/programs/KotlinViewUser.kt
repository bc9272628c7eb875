import dev.kvpairs.Json
import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonDataException
import dev.kvpairs.JsonException
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.dsl.JsonFormat
import dev.kvpairs.dsl.ObjectScope
import dev.kvpairs.dsl.jsonArray
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.read
import dev.kvpairs.dsl.serializeWith
import dev.kvpairs.view.JsonView
import kotlinx.serialization.Serializable
import java.math.BigDecimal
import java.time.Instant
import java.time.temporal.ChronoUnit
import java.util.Optional
import java.util.UUID

// A user of what 0.2.0 added to the DSL: views, `read`, `withoutEmpty`, and blocks that nest in place.

sealed interface Payment

class Card(val last4: Int) : Payment

class Transfer(val iban: String?) : Payment

data class Item(val sku: Long, val price: String, val parts: List<Item> = emptyList())

@Serializable
data class Terms(val days: Int = 30, val note: String? = null)

data class Invoice(
    val id: UUID,
    val paidAt: Instant?,
    val note: String?,
    val tags: Set<String>,
    val items: List<Item?>,
    val payment: Payment?,
    val gift: Item? = null,
    val weight: Double = 1.5,
)

private val itemView = jsonView<Item>("Item", "A thing that is sold") {
    str { "sku" to Item::sku }
    num { "price" to { it.price } describedAs "In euros" }
    withoutEmpty { objects("parts", self) { it.parts } }
}

private val paymentView = jsonView<Payment>("Payment") {
    oneOf("type") {
        case<Card>("card", jsonView<Card>("Card") { str { "last4" to Card::last4 } })
        case<Transfer>("transfer", jsonView<Transfer>("Transfer") { withoutNulls { "iban" to Transfer::iban } })
    }
}

private val invoiceView = jsonView<Invoice>("Invoice") {
    withoutNulls { "note" to Invoice::note }
    "id" to Invoice::id
    bool { "paid" to { it.paidAt?.epochSecond } }
    onlyIf({ it.paidAt != null }) {
        "paidAt" to { it.paidAt!! }
        str { withoutEmpty { "tags" to Invoice::tags } }
    }
    nullable { "weight" to Invoice::weight }
    "terms" to { Terms() }
    objects("items", itemView) { it.items }
    obj("payment", paymentView) { it.payment }
    withoutNulls { obj("a/b~\"é", itemView) { it.gift } }
    include(itemView) { it.gift }
}

private val kit = Item(1L shl 60, " 2.50", listOf(Item(2, "1e2", listOf(Item(3, "0")))))

private val paid = Invoice(UUID(1, 2), Instant.ofEpochSecond(1, 5000), "é\n", setOf("new"), listOf(kit), Card(42), kit)

private val invoices = listOf(
    paid,
    paid.copy(tags = emptySet(), items = listOf(null, kit), payment = Transfer("DE1")),
    Invoice(UUID(3, 4), null, null, setOf("unseen"), emptyList(), Transfer(null)),
    Invoice(UUID(5, 6), null, "", emptySet(), emptyList(), null),
)

private val badInvoices = listOf(
    paid.copy(weight = Double.NaN),
    paid.copy(paidAt = Instant.MAX),
    paid.copy(items = listOf(kit, Item(1, "1", listOf(Item(2, "free"))))),
    paid.copy(gift = Item(1, "free")),
)

/** A failure is shown by its class, its pointers and its status, since a message may be reworded. */
private fun show(label: String, action: () -> Any?) {
    val outcome = try {
        action()
    } catch (e: JsonException) {
        val pointers = (e as? JsonDataException)?.faults()?.map { it.pointer() }
        "${e.javaClass.simpleName}@${e.path()} $pointers ${Problem.from(e, "POST").status()}"
    } catch (e: RuntimeException) {
        e.javaClass.simpleName
    }
    println("$label: $outcome")
}

private fun allReadingsOf(tree: JsonValue) = listOf(
    tree,
    tree.toPrettyString().hashCode(),
    JsonCodec.builder().canonical(true).ascii(true).build().encode(tree),
    tree.hashCode(),
    tree == Json.decode(tree.toBytes()),
    tree.at("/items/0/price"),
    tree.withoutNulls(),
    Mapping.STRICT.toJava(tree),
    jsonObject { str { put("inStr", tree) } },
    jsonArray { withoutEmpty { add(tree) } },
)

private fun useView(label: String, view: JsonView<Invoice>, mapping: Mapping) {
    invoices.forEach { show(label) { allReadingsOf(view.toJson(it, mapping)) } }
    show("$label array") { view.toJsonArray(invoices, mapping) }
    badInvoices.forEach { show("$label failure") { view.toJsonArray(listOf(paid, it), mapping) } }
}

private fun views() {
    val mappings = listOf(
        Mapping.STRICT,
        Mapping.builder().timePrecision(ChronoUnit.MILLIS).serializeWith(JsonFormat { encodeDefaults = true }).build(),
        Mapping.builder().convert(UUID::class.java) { it.leastSignificantBits }.build(),
    )
    for ((index, mapping) in mappings.withIndex()) {
        useView("cold $index", invoiceView, mapping)
        show("schema $index") { invoiceView.schema(mapping) }
        show("components $index") { JsonView.components(mapping, invoiceView, paymentView) }
    }
    show("hash") { (0..21_000).sumOf { invoiceView.toJson(invoices[it % invoices.size]).toBytes().contentHashCode() } }
    mappings.forEachIndexed { index, mapping -> useView("hot $index", invoiceView, mapping) }
    val selections = listOf(null, "id", "items.sku,note", "items(parts(price)),payment(type,last4)", "sku,paidAt")
    for (fields in selections + listOf("", "nope", "id.x", "items(sku", "id,,note")) {
        show("select $fields") { invoiceView.select(fields).let { listOf(it.toJsonArray(invoices), it.schema()) } }
    }
    val cycle = ArrayList<Item>().apply { add(Item(1, "1", this)) }
    show("cycle") { runCatching { itemView.toJson(cycle[0]) }.exceptionOrNull() is JsonException }
    show("getter throws") { jsonView<Item>("Item") { "sku" to { check(it.sku < 0) } }.toJson(kit) }
    show("repeated key") { jsonView<Item>("Item") { repeat(2) { "sku" to Item::sku } } }
    show("missing case") { jsonView<Payment>("Payment") { oneOf("type") { case<Card>("c", jsonView<Card>("C") {}) } } }
}

private fun ObjectScope.item(item: Item) {
    str { "sku" to item.sku }
    num { "price" to item.price }
    withoutEmpty { objects("parts", item.parts) { item(it) } }
}

private fun block(invoice: Invoice) = jsonObject {
    "id" to invoice.id
    withoutEmpty {
        "note" to invoice.note
        "tags" to invoice.tags
        "absent" to Optional.empty<Int>()
        "zero" to 0
        obj("links") { withoutNulls { "paidAt" to invoice.paidAt } }
        arr("flags") { withoutEmpty { addAll(listOf("", null, invoice.note)) } }
        obj("gift", invoice.gift) { item(it) }
        str { withoutEmpty { "text" to invoice.note } }
        num { withoutEmpty { "none" to intArrayOf() } }
        bool { withoutEmpty { "noted" to invoice.note?.length } }
    }
    objects("items", invoice.items.filterNotNull()) { item(it) }
    arr("rows") { withoutEmpty { arr { obj { "weight" to invoice.weight } }.also { obj {} } } }
    invoice.payment?.let { putAll(paymentView.toJson(it)) }
    "id" to "kept in its first place"
}

private fun blocks() {
    (invoices + badInvoices).forEach { show("block") { allReadingsOf(block(it)) } }
    show("hot blocks") { (0..21_000).sumOf { block(invoices[it % invoices.size]).toBytes().contentHashCode() } }
    show("early return") {
        jsonObject {
            run { obj("kept") { arr("ids") { add(1).also { return@run } } } }
            runCatching { obj("dropped") { put("a", 1).also { error("stop") } } }
            "after" to true
        }
    }
    show("interleaved") {
        jsonObject {
            val outer = this
            val first = iterator { outer.obj("a") { put("x", 1).also { yield(0) }.also { put("y", 2) } } }
            val second = iterator { outer.str { put("b", 1).also { yield(0) }.also { put("c", 2) } } }
            repeat(2) { listOf(first, second).forEach { if (it.hasNext()) it.next() } }
        }
    }
    show("scope after its end") {
        var leaked: ObjectScope? = null
        jsonObject { obj("inner") { leaked = this } }
        leaked?.put("late", 1)
    }
}

private fun request(body: JsonValue) = body.read {
    rejectUnknown()
    listOf(
        get<UUID>("id"),
        get<BigDecimal>("total").also { if (it.signum() < 0) reject("total", "must not be negative") },
        has("note"),
        get<String?>("note"),
        num<List<UInt>?>("counts"),
        obj("to") { get<JsonObject>("extra") },
        objOrNull("gift") { num<Long>("sku") },
        objects("items") { Item(num("sku"), get("price")).also { require(it.sku != 13L) } },
    )
}

private fun requests() {
    val good = Json.decode("""{"id":"${paid.id}","total":2.50,"to":{"extra":{}},"items":[{"sku":"7","price":"1"}]}""")
    val changes = listOf(
        "{}",
        """{"note":"n","counts":["1",2],"gift":{"sku":1e2}}""",
        """{"id":"1-2-3-4-5","total":-1,"counts":[1,-1,"x"],"a/b":1}""",
        """{"to":null,"gift":[],"items":[{},7,{"sku":1.5,"price":2}]}""",
        """{"items":[{"sku":13,"price":"1"}]}""",
        """{"id":null,"items":[{"sku":13,"price":"1"}]}""",
        """{"items":[${List(70) { "{}" }.joinToString()}]}""",
        "[]",
    )
    changes.forEach { show("request") { request(good.mergePatch(Json.decode(it))) } }
    show("read from a view") { invoiceView.toJson(paid).read { Pair(get<UUID>("id"), get<Instant>("paidAt")) } }
    show("read from a block") {
        jsonObject { "at" to paid.paidAt }.read { Pair(get<Instant>("at"), get<String>("at")) }
    }
}

private fun patches() {
    val trees = invoices.flatMap { listOf(invoiceView.toJson(it), block(it)) }
    for ((source, target) in trees.zipWithNext()) {
        show("diff") { source.diff(target).let { listOf(it, source.patch(it), source.mergePatch(target)) } }
    }
}

fun main() {
    views()
    blocks()
    requests()
    patches()
    println("done")
}
