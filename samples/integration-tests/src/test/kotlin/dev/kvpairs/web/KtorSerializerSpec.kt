package dev.kvpairs.web

import dev.kvpairs.Mapping
import dev.kvpairs.ktor.Kvpairs
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.install
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.response.respond
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.routing
import kotlinx.coroutines.flow.flowOf
import kotlinx.serialization.Serializable
import java.time.DayOfWeek

@Serializable
private class Rows(val rows: List<Int>) : Sequence<Int> {
    override fun iterator() = rows.iterator()
}

private fun Route.logins() {
    get("/person") { call.respond(person) }
    get("/people") { call.respond(listOf(person)) }
    get("/body") { call.respond(namedView.body(person)) }
    get("/mixed") { call.respond(mapOf("who" to person, "on" to DayOfWeek.MONDAY)) }
    get("/ticket") { call.respond(Ticket(1, person)) }
    get("/rows") { call.respond(Rows(listOf(1))) }
    get("/login") { call.respond(Login(person)) }
    get("/any") { call.respond<Any>(listOf(Login(person))) }
    get("/pair") { call.respond(Pair(1, person)) }
    get("/flow") { call.respond(flowOf(Login(person))) }
}

/** Bound classes beside kotlinx.serialization's converter. */
class KtorSerializerSpec :
    FunSpec({
        val server by lazy {
            ktor(Netty) {
                install(ContentNegotiation) { json() }
                install(Kvpairs)
                routing { logins() }
            }
        }
        val client by lazy { Client(server.port) }
        beforeSpec { Mapping.setDefault(Mapping.builder().bind(Named::class.java, namedView).build()) }
        afterSpec {
            Mapping.setDefault(Mapping.STRICT)
            server.stop()
        }

        test("a bound class goes by its view, also beside values that kotlinx takes in no map") {
            val ada = """{"name":"Ada"}"""
            listOf("/person", "/people", "/body", "/mixed").map { client.get(it).json() } shouldBe
                listOf(ada, "[$ada]", ada, """{"who":$ada,"on":"MONDAY"}""")
        }

        test("a serializer that would go past the view is a logged 500") {
            for (path in listOf("/login", "/any", "/pair", "/flow")) {
                val before = Shop.faultsLogged.get()
                withClue(path) { client.get(path).problem(500) }
                Shop.faultsLogged.get() shouldBe before + 1
            }
        }

        test("a class that sends no bound class stays kotlinx's") {
            client.get("/ticket").json() shouldBe """{"id":1}"""
            client.get("/rows").json() shouldBe """{"rows":[1]}"""
        }
    })
