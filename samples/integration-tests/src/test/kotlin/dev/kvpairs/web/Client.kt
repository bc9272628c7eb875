package dev.kvpairs.web

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldNotContain
import java.io.InputStream
import java.net.URI
import java.net.http.HttpClient
import java.net.http.HttpRequest
import java.net.http.HttpRequest.BodyPublishers
import java.net.http.HttpResponse
import java.net.http.HttpResponse.BodyHandlers
import java.time.Duration

const val JSON = "application/json"

/** A word that tests put in their data, and that no error may echo. */
const val SECRET = "s3cret"

/** A real client for a server on loopback. */
class Client(
    val port: Int,
    private val headers: Map<String, String> = emptyMap(),
    private val http: HttpClient = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build(),
) {
    private fun request(path: String) = HttpRequest.newBuilder(URI("http://127.0.0.1:$port$path"))
        .timeout(Duration.ofMinutes(1))
        .apply { headers.forEach(::header) }

    /** A client that also sends this header. */
    fun with(name: String, value: String) = Client(port, headers + (name to value), http)

    fun get(path: String): HttpResponse<String> = http.send(request(path).build(), BodyHandlers.ofString())

    fun bodiless(method: String, path: String) = send(path, BodyPublishers.noBody(), null, method)

    fun stream(path: String): HttpResponse<InputStream> = http.send(request(path).build(), BodyHandlers.ofInputStream())

    fun send(path: String, body: String, type: String? = JSON, method: String = "POST") =
        send(path, BodyPublishers.ofString(body), type, method)

    fun send(
        path: String,
        body: HttpRequest.BodyPublisher,
        type: String?,
        method: String = "POST",
    ): HttpResponse<String> {
        val request = request(path).method(method, body).apply { if (type != null) header("Content-Type", type) }
        return http.send(request.build(), BodyHandlers.ofString())
    }
}

val HttpResponse<*>.mediaType: String get() = headers().firstValue("Content-Type").orElse("").substringBefore(';')

/** The body of a JSON response with this [status]. */
fun HttpResponse<String>.json(status: Int = 200): String {
    "${statusCode()} $mediaType" shouldBe "$status $JSON"
    return body()
}

/** The body of a problem with this [status]. */
fun HttpResponse<String>.problem(status: Int): JsonValue {
    "${statusCode()} $mediaType" shouldBe "$status application/problem+json"
    body() shouldNotContain SECRET
    return Json.decode(body()).apply { intAt("/status") shouldBe status }
}

fun HttpResponse<*>.header(name: String): String? = headers().firstValue(name).orElse(null)
