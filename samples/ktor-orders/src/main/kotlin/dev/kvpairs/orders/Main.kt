package dev.kvpairs.orders

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.dsl.read
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.receiveJson
import dev.kvpairs.ktor.respondJson
import dev.kvpairs.ktor.respondJsonLines
import dev.kvpairs.ktor.respondProblem
import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.install
import io.ktor.server.engine.embeddedServer
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.statuspages.StatusPages
import io.ktor.server.request.contentType
import io.ktor.server.response.header
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.patch
import io.ktor.server.routing.post
import io.ktor.server.routing.routing
import java.math.BigDecimal

public fun main() {
    val store = OrderStore("jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1")
    embeddedServer(Netty, host = "127.0.0.1", port = System.getenv("PORT")?.toInt() ?: 8080) {
        install(Kvpairs) { codec = JsonCodec.builder().maxSize(1L shl 20).build() }
        install(StatusPages) { exception<Refusal> { call, refusal -> call.respondProblem(refusal.problem) } }
        routing {
            orders(store)
            docs()
        }
    }.start(wait = true)
}

private fun Route.orders(store: OrderStore) {
    post("/orders") {
        val view = orderView.select(call.fields)
        val order = store.add(call.receiveJson().read { newOrder() })
        call.response.header(HttpHeaders.Location, "/orders/${order.id}")
        call.respondJson(view.toJson(order), HttpStatusCode.Created)
    }.documented("Add an order", orderView, HttpStatusCode.Created) { takes(newOrderView) }

    get("/orders/{id}") {
        val order = store.find(call.id()) ?: throw notFound()
        call.respondJson(orderView.select(call.fields).toJson(order))
    }.documented("Find an order", orderView)

    get("/orders") {
        val view = pageView.select(call.fields?.let { "next,orders($it)" })
        val limit = call.number("limit", 1L..1000, default = 50)
        val orders = store.page(call.number("after", 0..Long.MAX_VALUE, default = 0), limit)
        call.respondJson(view.toJson(Page(orders, orders.getOrNull(limit.toInt() - 1)?.id)))
    }.documented("List orders", pageView) { takesNumbers("after", "limit") }

    patch("/orders/{id}") {
        val view = orderView.select(call.fields)
        val patch = call.receiveJson()
        val apply = if (call.request.contentType().match(jsonPatch)) JsonValue::patch else JsonValue::mergePatch
        val order = store.update(call.id()) { old -> old.patched { apply(it, patch) } } ?: throw notFound()
        call.respondJson(view.toJson(order))
    }.documented("Change an order", orderView) { takesPatch() }

    get("/orders/export") {
        val view = orderView.select(call.fields)
        val ids = (1..call.number("count", 0..Long.MAX_VALUE, default = 100)).asSequence()
        call.respondJsonLines(ids.map { view.toJson(Order(it, "Customer $it", BigDecimal.valueOf(it % 100_000, 2))) })
    }.documented("Export generated orders, one a line", orderView, type = jsonLines) { takesNumbers("count") }
}

private val ApplicationCall.fields: String? get() = request.queryParameters["fields"]

private fun ApplicationCall.id(): Long = parameters["id"]?.toLongOrNull() ?: throw notFound()

private fun ApplicationCall.number(name: String, range: LongRange, default: Long): Long {
    val text = request.queryParameters[name] ?: return default
    return text.toLongOrNull()?.takeIf { it in range }
        ?: throw badRequest("$name must be a whole number from ${range.first} to ${range.last}")
}
