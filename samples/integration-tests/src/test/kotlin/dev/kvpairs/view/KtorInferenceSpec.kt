@file:OptIn(ExperimentalKtorApi::class)

package dev.kvpairs.view

import dev.kvpairs.Json
import dev.kvpairs.JsonValue
import dev.kvpairs.Problem
import dev.kvpairs.ktor.Kvpairs
import dev.kvpairs.ktor.kvpairs
import dev.kvpairs.web.Club
import dev.kvpairs.web.ktor
import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldNotContain
import io.ktor.http.HttpStatusCode
import io.ktor.openapi.JsonSchema
import io.ktor.openapi.JsonSchemaInference
import io.ktor.openapi.JsonType
import io.ktor.openapi.OpenApiDoc
import io.ktor.openapi.OpenApiInfo
import io.ktor.openapi.ReferenceOr
import io.ktor.serialization.kotlinx.json.json
import io.ktor.server.application.Application
import io.ktor.server.application.install
import io.ktor.server.netty.Netty
import io.ktor.server.plugins.contentnegotiation.ContentNegotiation
import io.ktor.server.routing.Route
import io.ktor.server.routing.get
import io.ktor.server.routing.openapi.JsonSchemaAttributeKey
import io.ktor.server.routing.openapi.OpenApiDocSource
import io.ktor.server.routing.openapi.describe
import io.ktor.server.routing.route
import io.ktor.server.routing.routing
import io.ktor.utils.io.ExperimentalKtorApi
import kotlinx.serialization.Serializable
import kotlin.reflect.KClass
import kotlin.reflect.KType
import kotlin.reflect.typeOf

@Serializable
private class Locker(val number: Int)

/** Shows every class as a bean under its qualified name, as Ktor's inference by reflection does. */
private object Beans : JsonSchemaInference {
    override fun buildSchema(type: KType): JsonSchema = of((type.classifier as KClass<*>).java)

    private fun of(type: Class<*>): JsonSchema = when (type.classLoader) {
        null -> JsonSchema()

        else -> JsonSchema(
            JsonType.OBJECT,
            title = type.canonicalName,
            properties = type.declaredFields.associate { it.name to ReferenceOr.value(of(it.type)) },
        )
    }
}

private const val MEMBER = """{"@":"Member"}"""

private val expected = mapOf(
    typeOf<Club.Member>() to MEMBER,
    typeOf<Club.Admin>() to MEMBER,
    typeOf<Club.Joiner>() to """{"@":"Joiner"}""",
    typeOf<List<Club.Member>>() to """{"type":"array","items":$MEMBER}""",
    typeOf<Array<Club.Member?>>() to """{"type":"array","items":{"anyOf":[$MEMBER,{"type":"null"}]}}""",
    typeOf<Map<String, Club.Member>>() to """{"type":"object","additionalProperties":$MEMBER}""",
    typeOf<JsonBody<Club.Member>>() to MEMBER,
    typeOf<JsonBody<List<Club.Member>>>() to """{"type":"array","items":$MEMBER}""",
    typeOf<JsonBody<Club.Team>>() to """{"type":"object"}""",
    typeOf<JsonBody<Club.Joiner>>() to """{"type":"object"}""",
    typeOf<Problem>() to """{"@":"Problem"}""",
    typeOf<Locker>() to """{"@":"Locker"}""",
)

private fun Route.described(types: Collection<KType> = expected.keys) = types.forEachIndexed { index, type ->
    get("/$index") { }.describe { responses { HttpStatusCode.OK { schema = buildSchema(type) } } }
}

private fun Application.document(inference: JsonSchemaInference? = null): JsonValue = Json.decode(
    OpenApiDocSource.Routing(schemaInference = inference).read(this, OpenApiDoc(info = OpenApiInfo("Club", "1")))
        .content.replace("\"\$ref\":\"#/components/schemas/", "\"@\":\""),
)

private fun documentOf(inference: JsonSchemaInference? = null, module: Application.() -> Unit): JsonValue {
    lateinit var application: Application
    val server = ktor(Netty) { application = apply(module) }
    return application.document(inference).also { server.stop() }
}

private fun JsonValue.shouldShowViewsAndForms() {
    val schemas = expected.keys.indices.map { at("/paths/~1$it/get/responses/200/content/application~1json/schema") }
    schemas shouldBe expected.values.map(Json::decode)
    at("/components/schemas/Member") shouldBe Club.view.schema().toBuilder().remove("\$schema").build()
    at("/components/schemas/Joiner") shouldBe Club.form.schema().toBuilder().remove("\$schema").build()
    objectAt("/components/schemas/Locker/properties").asMap().keys.contains("number") shouldBe true
    "$this" shouldNotContain "password"
}

private fun Application.negotiating() = install(ContentNegotiation) {
    json()
    kvpairs()
}

class KtorInferenceSpec :
    FunSpec({
        val setUps = mapOf<String, Application.() -> Unit>(
            "the plugin" to { install(Kvpairs) },
            "kvpairs()" to { negotiating() },
            "both" to {
                install(Kvpairs)
                negotiating()
            },
        )
        for ((name, setUp) in setUps) {
            test("with $name, jsonSchema gives the view or else the form, before start-up and after it") {
                Club.bound {
                    lateinit var early: JsonValue
                    documentOf {
                        setUp()
                        routing { described() }
                        early = document()
                    }.shouldShowViewsAndForms()
                    early.shouldShowViewsAndForms()
                }
            }
        }

        test("an inference of the application's own keeps other classes, but shows no bound one as a bean") {
            val types = expected.keys + typeOf<Club.Team>()
            val documents = Club.bound {
                listOf(
                    documentOf(Beans) {
                        setUps.getValue("both")()
                        routing { described(types) }
                    },
                    documentOf {
                        install(Kvpairs)
                        routing { route("") { attributes.put(JsonSchemaAttributeKey, Beans) }.described(types) }
                    },
                )
            }
            for (document in documents) {
                document.shouldShowViewsAndForms()
                document.at("/components/schemas/Club.Team/properties/lead") shouldBe Json.decode(MEMBER)
            }
        }

        test("with nothing bound, the document is as without the adapter, and lists no body as a patch") {
            val (with, without) = listOf(setUps.getValue("both"), { install(ContentNegotiation) { json() } }).map {
                documentOf {
                    it()
                    routing { described(listOf(typeOf<Locker>(), typeOf<List<Locker>>())) }
                }
            }
            with shouldBe without
        }
    })
