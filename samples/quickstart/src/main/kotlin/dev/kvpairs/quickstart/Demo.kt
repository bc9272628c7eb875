package dev.kvpairs.quickstart

import com.sun.net.httpserver.HttpServer
import java.net.InetSocketAddress
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpResponse.BodyHandlers

/** Starts a server on a free loopback port, calls each handler, and returns a line for each call. */
internal fun callHandlers(): List<String> {
    val handlers = mapOf(
        "/kotlin" to KotlinHandler(Box("left", "42", "64", 1, null)),
        "/java" to JavaHandler(Box("right", "007", "2.50", 0, "the lid is missing")),
    )
    val server = HttpServer.create(InetSocketAddress("127.0.0.1", 0), 0)
    handlers.forEach(server::createContext)
    server.start()
    try {
        val client = HttpClient.newHttpClient()
        return handlers.keys.map { path ->
            val request = HttpRequest.newBuilder(URI("http://127.0.0.1:${server.address.port}$path")).build()
            val response = client.send(request, BodyHandlers.ofString())
            "GET $path -> ${response.statusCode()} ${response.body()}"
        }
    } finally {
        server.stop(0)
    }
}

public fun main() {
    callHandlers().forEach(::println)
}
