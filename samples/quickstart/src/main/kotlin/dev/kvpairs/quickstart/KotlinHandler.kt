package dev.kvpairs.quickstart

import com.sun.net.httpserver.HttpExchange
import com.sun.net.httpserver.HttpHandler
import dev.kvpairs.dsl.jsonObject

/** Serves one row through the Kotlin DSL. */
internal class KotlinHandler(private val box: Box) : HttpHandler {
    override fun handle(exchange: HttpExchange) {
        val body = jsonObject {
            str { "align" to box.align }
            num {
                "height" to box.height
                "width" to box.width
            }
            bool { "closed" to box.closed }
            withoutNulls { "error" to box.error }
        }
        JavaHandler.respond(exchange, body)
    }
}
