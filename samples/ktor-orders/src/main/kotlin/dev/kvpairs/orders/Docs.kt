@file:OptIn(ExperimentalKtorApi::class)

package dev.kvpairs.orders

import dev.kvpairs.Problem
import dev.kvpairs.ktor.openApiSchema
import dev.kvpairs.view.JsonView
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.content.URIFileContent
import io.ktor.openapi.JsonSchema
import io.ktor.openapi.JsonType
import io.ktor.openapi.OpenApiDoc
import io.ktor.openapi.OpenApiInfo
import io.ktor.openapi.Operation
import io.ktor.openapi.ReferenceOr
import io.ktor.server.response.respond
import io.ktor.server.response.respondResource
import io.ktor.server.response.respondText
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.openapi.describe
import io.ktor.server.routing.openapi.hide
import io.ktor.server.routing.openapi.plus
import io.ktor.server.routing.routingRoot
import io.ktor.utils.io.ExperimentalKtorApi
import kotlinx.serialization.json.Json

internal val jsonLines = ContentType("application", "x-ndjson")
internal val jsonPatch = ContentType("application", "json-patch+json")

private val anyObject = JsonSchema(JsonType.OBJECT)

/** The OpenAPI document, and a Swagger UI from the jar itself. */
internal fun Route.docs() {
    get("/openapi.json") {
        val document = OpenApiDoc(info = OpenApiInfo("Orders", "1")) + call.application.routingRoot.descendants()
        call.respondText(Json.encodeToString(document), ContentType.Application.Json)
    }.hide()
    get("/docs") { call.respondResource("docs.html") }.hide()
    // Not staticResources, which takes the dots of the version for those of a package.
    for (name in listOf("swagger-ui.css", "swagger-ui-bundle.js")) {
        val file = checkNotNull(Route::class.java.getResource("/META-INF/resources/webjars/swagger-ui/5.35.1/$name"))
        get("/swagger-ui/$name") { call.respond(URIFileContent(file)) }.hide()
    }
}

/** Describes a route that answers with [view], and takes `fields`. */
internal fun Route.documented(
    title: String,
    view: JsonView<*>,
    status: HttpStatusCode = HttpStatusCode.OK,
    type: ContentType = ContentType.Application.Json,
    more: Operation.Builder.() -> Unit = {},
) {
    describe {
        summary = title
        parameters {
            query("fields") {
                description = "Sends only these members of an order, even if others are required: id,total"
                schema = JsonSchema(JsonType.STRING)
            }
        }
        responses {
            status {
                description = status.description
                type { schema = view.openApiSchema() }
            }
            default {
                description = "A problem"
                ContentType.parse(Problem.MEDIA_TYPE).invoke { schema = anyObject }
            }
        }
        more()
    }
}

internal fun Operation.Builder.takes(view: JsonView<*>) = requestBody {
    required = true
    schema = view.openApiSchema()
}

internal fun Operation.Builder.takesPatch() = requestBody {
    required = true
    ContentType("application", "merge-patch+json").invoke { schema = anyObject }
    jsonPatch { schema = JsonSchema(JsonType.ARRAY, items = ReferenceOr.value(anyObject)) }
}

internal fun Operation.Builder.takesNumbers(vararg names: String) = parameters {
    for (name in names) query(name) { schema = JsonSchema(JsonType.INTEGER) }
}
