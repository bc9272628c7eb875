package dev.kvpairs.orders

import dev.kvpairs.JsonCodec
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.receiveJson
import dev.kvpairs.ktor.respondJsonLines
import dev.kvpairs.ktor.respondProblem
import io.ktor.http.HttpHeaders
import io.ktor.http.HttpStatusCode
import io.ktor.openapi.jsonSchema
import io.ktor.server.application.Application
import io.ktor.server.application.ApplicationCall
import io.ktor.server.application.install
import io.ktor.server.engine.embeddedServer
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.statuspages.StatusPages
import io.ktor.server.request.contentType
import io.ktor.server.request.receive
import io.ktor.server.response.header
import io.ktor.server.response.respond
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.patch
import io.ktor.server.routing.post
import io.ktor.server.routing.routing
import java.math.BigDecimal

public fun main() {
    val port = System.getenv("PORT")?.toInt() ?: 8080
    embeddedServer(Netty, port, host = "127.0.0.1", module = Application::module).start(wait = true)
}

/** The whole service. The mapping is set here and not in `main`, so that a test which loads this module has it too. */
public fun Application.module() {
    Mapping.setDefault(mapping)
    install(Kvpairs) { codec = JsonCodec.builder().maxSize(1L shl 20).build() }
    install(StatusPages) { exception<Refusal> { call, refusal -> call.respondProblem(refusal.problem) } }
    routing {
        orders(OrderStore("jdbc:h2:mem:orders;DB_CLOSE_DELAY=-1"))
        docs()
    }
}

/** Without `?fields=`, a handler would end in `call.respond(order)`. */
private fun Route.orders(store: OrderStore) {
    post("/orders") {
        val view = orderView.select(call.fields)
        val order = store.add(call.receive<NewOrder>())
        call.response.header(HttpHeaders.Location, "/orders/${order.id}")
        call.respond(HttpStatusCode.Created, view.body(order))
    }.answers<Order>("Add an order", HttpStatusCode.Created) { takes { schema = jsonSchema<NewOrder>() } }

    get("/orders/{id}") {
        val order = store.find(call.id()) ?: throw notFound()
        call.respond(orderView.select(call.fields).body(order))
    }.answers<Order>("Find an order")

    get("/orders") {
        val view = pageView.select(call.fields?.let { "next,orders($it)" })
        val limit = call.number("limit", 1L..1000, default = 50)
        val orders = store.page(call.number("after", 0..Long.MAX_VALUE, default = 0), limit)
        call.respond(view.body(Page(orders, orders.getOrNull(limit.toInt() - 1)?.id)))
    }.answers<Page>("List orders") { takesNumbers("after", "limit") }

    patch("/orders/{id}") {
        val view = orderView.select(call.fields)
        val patch = call.receiveJson()
        val apply = if (call.request.contentType().match(jsonPatch)) JsonValue::patch else JsonValue::mergePatch
        val order = store.update(call.id()) { changeForm.read(apply(orderView.toJson(it), patch)) }
        call.respond(view.body(order ?: throw notFound()))
    }.answers<Order>("Change an order") { takesPatch() }

    get("/orders/export") {
        val view = orderView.select(call.fields)
        val ids = (1..call.number("count", 0..Long.MAX_VALUE, default = 100)).asSequence()
        call.respondJsonLines(ids.map { view.toJson(Order(it, "Customer $it", BigDecimal.valueOf(it % 100_000, 2))) })
    }.answers<Order>("Export generated orders, one a line", type = jsonLines) { takesNumbers("count") }
}

private val ApplicationCall.fields: String? get() = request.queryParameters["fields"]

private fun ApplicationCall.id(): Long = parameters["id"]?.toLongOrNull() ?: throw notFound()

private fun ApplicationCall.number(name: String, range: LongRange, default: Long): Long {
    val text = request.queryParameters[name] ?: return default
    return text.toLongOrNull()?.takeIf { it in range }
        ?: throw badRequest("$name must be a whole number from ${range.first} to ${range.last}")
}
