package dev.kvpairs.orders

import dev.kvpairs.JsonCodec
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
        routing { orders(store) }
    }.start(wait = true)
}

private fun Route.orders(store: OrderStore) {
    post("/orders") {
        val order = store.add(newOrder(call.receiveJson()))
        call.response.header(HttpHeaders.Location, "/orders/${order.id}")
        call.respondJson(order.toJson(), HttpStatusCode.Created)
    }
    get("/orders/{id}") {
        val order = store.find(call.id()) ?: throw notFound()
        call.respondJson(order.toJson())
    }
    get("/orders") {
        val limit = call.number("limit", 1L..1000, default = 50)
        val page = store.page(call.number("after", 0..Long.MAX_VALUE, default = 0), limit)
        call.respondJson {
            "orders" to page
            withoutNulls { "next" to page.getOrNull(limit.toInt() - 1)?.id }
        }
    }
    patch("/orders/{id}") {
        val patch = call.receiveJson()
        val order = store.update(call.id()) { it.patched(patch) } ?: throw notFound()
        call.respondJson(order.toJson())
    }
    get("/orders/export") {
        val ids = (1..call.number("count", 0..Long.MAX_VALUE, default = 100)).asSequence()
        call.respondJsonLines(ids.map { Order(it, "Customer $it", BigDecimal.valueOf(it % 100_000, 2)).toJson() })
    }
}

private fun ApplicationCall.id(): Long = parameters["id"]?.toLongOrNull() ?: throw notFound()

private fun ApplicationCall.number(name: String, range: LongRange, default: Long): Long {
    val text = request.queryParameters[name] ?: return default
    return text.toLongOrNull()?.takeIf { it in range }
        ?: throw badRequest("$name must be a whole number from ${range.first} to ${range.last}")
}
