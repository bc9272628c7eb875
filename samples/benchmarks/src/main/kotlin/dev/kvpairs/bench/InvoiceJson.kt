package dev.kvpairs.bench

import dev.kvpairs.Json
import dev.kvpairs.Mapping
import dev.kvpairs.dsl.ReadScope
import dev.kvpairs.dsl.ViewScope
import dev.kvpairs.dsl.jsonObject
import dev.kvpairs.dsl.jsonView
import dev.kvpairs.dsl.read

private val itemView = jsonView<Invoices.Item>("Item") {
    "productId" to { it.productId }
    "description" to { it.description }
    "quantity" to { it.quantity }
    "unitPrice" to { it.unitPrice }
}

private fun invoiceView(items: ViewScope<Invoices.Invoice>.() -> Unit) = jsonView<Invoices.Invoice>("Invoice") {
    "id" to { it.id }
    "customer" to { it.customer }
    "status" to { it.status }
    "issuedAt" to { it.issuedAt }
    "dueOn" to { it.dueOn }
    "total" to { it.total }
    "tags" to { it.tags }
    "labels" to { it.labels }
    items()
}

internal val invoicesView = jsonView<Invoices>("Invoices") {
    "page" to { it.page }
    objects("invoices", invoiceView { objects("items", itemView) { it.items } }) { it.invoices }
}

/** The same views, nested by bindings. */
internal val invoiceBindings = Mapping.builder()
    .bind(Invoices.Item::class.java, itemView)
    .bind(Invoices.Invoice::class.java, invoiceView { "items" to { it.items } })
    .build()

internal val boundInvoicesView = jsonView<Invoices>("Invoices") {
    "page" to { it.page }
    "invoices" to { it.invoices }
}

internal fun nestedBlock(page: Invoices) = jsonObject {
    "page" to page.page
    objects("invoices", page.invoices) { invoice ->
        "id" to invoice.id
        "customer" to invoice.customer
        "status" to invoice.status
        "issuedAt" to invoice.issuedAt
        "dueOn" to invoice.dueOn
        "total" to invoice.total
        "tags" to invoice.tags
        "labels" to invoice.labels
        objects("items", invoice.items) { item ->
            "productId" to item.productId
            "description" to item.description
            "quantity" to item.quantity
            "unitPrice" to item.unitPrice
        }
    }
}

internal fun readInvoices(bytes: ByteArray) =
    Json.decode(bytes).read { Invoices(get("page"), objects("invoices") { invoice() }) }

private fun ReadScope.invoice() = Invoices.Invoice(
    get("id"),
    get("customer"),
    get("status"),
    get("issuedAt"),
    get("dueOn"),
    get("total"),
    get("tags"),
    get("labels"),
    objects("items") { Invoices.Item(get("productId"), get("description"), get("quantity"), get("unitPrice")) },
)
