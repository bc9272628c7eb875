package dev.kvpairs.bench

import dev.kvpairs.dsl.jsonForm
import java.math.BigDecimal
import java.time.Instant
import java.time.LocalDate
import java.util.UUID

private val itemForm = jsonForm<Invoices.Item>("Item") {
    val productId = get<UUID>("productId")
    val description = get<String>("description")
    val quantity = get<Int>("quantity")
    val unitPrice = get<BigDecimal>("unitPrice")
    make { Invoices.Item(productId(), description(), quantity(), unitPrice()) }
}

private val invoiceForm = jsonForm<Invoices.Invoice>("Invoice") {
    val id = get<UUID>("id")
    val customer = get<String>("customer")
    val status = get<Invoices.Status>("status")
    val issuedAt = get<Instant>("issuedAt")
    val dueOn = get<LocalDate>("dueOn")
    val total = get<BigDecimal>("total")
    val tags = get<Set<String>>("tags")
    val labels = get<Map<String, String>>("labels")
    val items = objects("items", itemForm)
    make { Invoices.Invoice(id(), customer(), status(), issuedAt(), dueOn(), total(), tags(), labels(), items()) }
}

internal val invoicesForm = jsonForm<Invoices>("Invoices") {
    val page = get<Int>("page")
    val invoices = objects("invoices", invoiceForm)
    make { Invoices(page(), invoices()) }
}
