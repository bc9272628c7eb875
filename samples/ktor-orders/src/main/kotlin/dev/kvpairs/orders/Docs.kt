@file:OptIn(ExperimentalKtorApi::class)

package dev.kvpairs.orders

import dev.kvpairs.Problem
import io.ktor.http.ContentType
import io.ktor.http.HttpStatusCode
import io.ktor.http.content.URIFileContent
import io.ktor.openapi.AdditionalProperties
import io.ktor.openapi.JsonSchema
import io.ktor.openapi.JsonType
import io.ktor.openapi.OpenApiDoc
import io.ktor.openapi.OpenApiInfo
import io.ktor.openapi.Operation
import io.ktor.openapi.ReferenceOr.Companion.value
import io.ktor.openapi.RequestBody
import io.ktor.openapi.jsonSchema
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

/** Describes a route that answers with a [T], or with the part of it that `fields` names. */
internal inline fun <reified T : Any> Route.answers(
    title: String,
    status: HttpStatusCode = HttpStatusCode.OK,
    type: ContentType = ContentType.Application.Json,
    noinline more: Operation.Builder.() -> Unit = {},
) {
    describe(more).describe {
        summary = title
        parameters { query("fields") { description = "Sends only these members of an order: id,total" } }
        val whole = jsonSchema<T>()
        responses {
            status { type { schema = JsonSchema(anyOf = listOf(value(whole), value(whole.sparse()))) } }
            default { ContentType.Application.ProblemJson { schema = jsonSchema<Problem>() } }
        }
    }
}

/** What `fields` leaves of this schema: any of its members, and no others. */
internal fun JsonSchema.sparse(): JsonSchema = copy(
    title = title?.plus("Fields"),
    required = null,
    properties = properties?.mapValues { (_, member) -> member.mapValue { it.sparse() } },
    items = items?.mapValue { it.sparse() },
    additionalProperties = properties?.let { AdditionalProperties.Allowed(false) },
)

internal fun Operation.Builder.takes(body: RequestBody.Builder.() -> Unit) {
    requestBody {
        required = true
        body()
    }
    responses { HttpStatusCode.UnsupportedMediaType { ContentType.Text.Plain() } }
}

internal fun Operation.Builder.takesPatch() = takes {
    schema = anyObject
    ContentType("application", "merge-patch+json").invoke { schema = anyObject }
    jsonPatch { schema = JsonSchema(JsonType.ARRAY, items = value(anyObject)) }
}

internal fun Operation.Builder.takesNumbers(vararg names: String) = parameters {
    for (name in names) query(name) { schema = JsonSchema(JsonType.INTEGER) }
}
