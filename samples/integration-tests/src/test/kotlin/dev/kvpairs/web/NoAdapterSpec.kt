package dev.kvpairs.web

import com.sun.net.httpserver.HttpExchange
import com.sun.net.httpserver.HttpServer
import dev.kvpairs.JsonException
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import io.javalin.Javalin
import io.javalin.http.Context
import java.net.InetSocketAddress

private fun Context.tree() = Handlers.codec.decode(bodyInputStream(), req().characterEncoding?.let(::charset))

private fun Context.send(tree: JsonValue, type: String = JSON) = result(tree.toBytes()).contentType(type)

class JavalinSpec :
    HttpContract({
        val app = Javalin.create { config ->
            config.routes.post("/echo") { it.send(it.tree().asObject()) }
            config.routes.post("/flag") { it.send(Handlers.flag(it.tree())) }
            config.routes.get("/fault/{kind}") { it.send(Handlers.fault(it.pathParam("kind"))) }
            config.routes.get("/rows/{count}") { ctx ->
                val rows = Handlers.rows(ctx.pathParam("count").toInt()).iterator()
                runCatching { Handlers.codec.encodeLines(rows, ctx.contentType("application/x-ndjson").outputStream()) }
                    .onFailure { ctx.res().sendError(-1) }
            }
            config.routes.exception(JsonException::class.java) { error, ctx ->
                val problem = Problem.from(error, ctx.req().method)
                ctx.status(problem.status()).send(problem.toJson(), Problem.MEDIA_TYPE)
            }
        }.start("127.0.0.1", 0)
        Server(app.port()) { app.stop() }
    })

private fun HttpExchange.tree() = Handlers.codec.decode(
    requestBody,
    requestHeaders.getFirst("Content-Type")?.substringAfter("charset=", "")?.ifEmpty { null }?.let(::charset),
)

private fun HttpExchange.send(status: Int, type: String, tree: JsonValue) {
    val bytes = tree.toBytes()
    responseHeaders["Content-Type"] = type
    sendResponseHeaders(status, bytes.size.toLong())
    responseBody.use { it.write(bytes) }
}

private fun HttpServer.route(path: String, handler: HttpExchange.() -> JsonValue) = createContext(path) { exchange ->
    try {
        exchange.send(200, JSON, exchange.handler())
    } catch (e: JsonException) {
        val problem = Problem.from(e, exchange.requestMethod)
        exchange.send(problem.status(), Problem.MEDIA_TYPE, problem.toJson())
    }
}

class JdkServerSpec :
    HttpContract({
        val server = HttpServer.create(InetSocketAddress("127.0.0.1", 0), 0)
        server.route("/echo") { tree().asObject() }
        server.route("/flag") { Handlers.flag(tree()) }
        server.route("/fault") { Handlers.fault(requestURI.path.substringAfterLast('/')) }
        server.createContext("/rows") { exchange ->
            val rows = Handlers.rows(exchange.requestURI.path.substringAfterLast('/').toInt())
            exchange.responseHeaders["Content-Type"] = "application/x-ndjson"
            exchange.sendResponseHeaders(200, 0)
            Handlers.codec.encodeLines(rows.iterator(), exchange.responseBody)
            exchange.close()
        }
        server.start()
        Server(server.address.port) { server.stop(0) }
    })
