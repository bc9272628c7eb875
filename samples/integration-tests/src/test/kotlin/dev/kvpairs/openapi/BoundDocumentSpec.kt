package dev.kvpairs.openapi

import dev.kvpairs.Json
import dev.kvpairs.JsonArray
import dev.kvpairs.JsonNumber
import dev.kvpairs.JsonObject
import dev.kvpairs.JsonValue
import dev.kvpairs.Mapping
import dev.kvpairs.Problem
import dev.kvpairs.kotest.shouldBeJson
import dev.kvpairs.manual.compile
import dev.kvpairs.manual.program
import dev.kvpairs.manual.testClassPath
import dev.kvpairs.web.Client
import dev.kvpairs.web.boot
import dev.kvpairs.web.json
import dev.kvpairs.web.springLog
import io.kotest.assertions.withClue
import io.kotest.core.spec.style.FunSpec
import io.kotest.engine.spec.tempdir
import io.kotest.matchers.collections.shouldContainAll
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import io.kotest.matchers.string.shouldNotContain
import java.net.URLClassLoader
import kotlin.reflect.KClass

private const val PROBLEM = "content/application~1problem+json/schema"

private fun ref(name: String) = """{"${'$'}ref":"#/components/schemas/$name"}"""

private fun listOfRefs(name: String) = """{"type":"array","items":${ref(name)}}"""

private val JsonValue.schemas get() = objectAt("/components/schemas")

private fun JsonValue.operation(path: String) = objectAt("/paths")[path]!!.asObject().asMap().values.single()

private fun JsonValue.onlySchema() = objectAt("/content").asMap().values.single().objectAt("/schema")

private fun JsonValue.result(path: String) = operation(path).objectAt("/responses/200").onlySchema()

private fun JsonValue.request(path: String) = operation(path).objectAt("/requestBody").onlySchema()

private fun JsonValue.members(name: String) = schemas.objectAt("/$name/properties")

/** Each scalar as it is spelled, by its pointer. Swagger sorts the names of required members. */
private fun spellings(value: JsonValue, at: String = ""): Set<String> = when (value) {
    is JsonObject -> value.asMap().flatMap { (key, member) -> spellings(member, "$at/$key") }.toSet() + at
    is JsonArray -> value.asList().flatMap { spellings(it, "$at/-") }.toSet() + at
    is JsonNumber -> setOf("$at ${"$value".toBigDecimal().toPlainString()}")
    else -> setOf("$at $value")
}

/** The bindings are set after start-up, and [more] has the handlers of one stack alone. */
abstract class BoundDocumentContract(more: List<KClass<*>>) :
    FunSpec({
        val groups = listOf("out", "both", "reactive", "clash", "riddle").flatMapIndexed { index, name ->
            listOf("group=$name", "paths-to-match=/$name/**").map { "springdoc.group-configs[$index].$it" }
        }
        val folder = tempdir()

        // springdoc is on the class path only when the specs run, so its customizer is compiled here.
        val customizer by lazy {
            val source = program("LateCustomizer.java.txt").copyTo(folder.resolve("LateCustomizer.java"))
            compile(listOf(source), testClassPath, folder)
            URLClassLoader(arrayOf(folder.toURI().toURL()), Member::class.java.classLoader).loadClass("LateCustomizer")
        }

        @Suppress("SpreadOperator")
        val servers = listOf("openapi_3_1", "openapi_3_0").associateWith { version ->
            val sources = listOf(Results::class, Exchanges::class, Namesakes::class) + more
            lazy { boot(sources + customizer.kotlin, "springdoc.api-docs.version=$version", *groups.toTypedArray()) }
        }
        val before = Mapping.getDefault()
        afterSpec {
            Mapping.setDefault(before)
            servers.values.filter { it.isInitialized() }.forEach { it.value.stop() }
        }

        fun fetch(group: String, version: String = "openapi_3_1", mapping: Mapping = clubMapping) =
            Client(servers.getValue(version).value.port).run {
                Mapping.setDefault(mapping)
                get("/v3/api-docs/$group")
            }

        fun document(group: String, version: String = "openapi_3_1") = Json.decode(fetch(group, version).json())

        test("with no bindings a class is a bean, and later bindings replace the cached document") {
            val unbound = Json.decode(fetch("both", mapping = before).json().also { it shouldNotContain "kvpairs" })
            unbound.members("Member").asMap().keys shouldBe setOf("name", "password", "vault")
            unbound.operation("/both/member").objectAt("/responses").asMap().keys shouldBe setOf("200")
            document("both").members("Member").asMap().keys shouldBe setOf("name")
        }

        for (version in servers.keys) {
            test("a result shows the view however it is held, and no password, under $version") {
                val document = document("out", version)
                "$document" shouldNotContain Regex("password|gavel|kvpairs")
                val expected = "bare subclass entity optional future body annotated".split(' ').map {
                    it to ref("Member")
                } + listOf("list", "array", "bodies").map { it to listOfRefs("Member") } + listOf(
                    "map" to """{"type":"object","additionalProperties":${listOfRefs("Member")}}""",
                    "box" to ref("BoxMember"),
                    "token" to """{"oneOf":[${ref("Key")}]}""",
                    "unbound" to """{"type":"object","additionalProperties":true}""",
                )
                for ((path, schema) in expected) withClue(path) { document.result("/out/$path") shouldBeJson schema }
                document.members("BoxMember").objectAt("/content") shouldBeJson ref("Member")
                document.operation("/out/bare").objectAt("/responses/409").onlySchema() shouldBeJson ref("Member")
                document.schemas.asMap().keys shouldBe setOf("Member", "BoxMember", "Key", "Problem")
            }

            test("a request shows the form and its response the view, also inside a bean, under $version") {
                val document = document("both", version)
                "$document" shouldNotContain "kvpairs"
                document.request("/both/member") shouldBeJson ref("NewMember")
                document.result("/both/member") shouldBeJson ref("Member")
                document.request("/both/members") shouldBeJson listOfRefs("NewMember")
                document.result("/both/members") shouldBeJson listOfRefs("Member")
                document.request("/both/table") shouldBeJson ref("TableRequest")
                document.result("/both/table") shouldBeJson ref("Table")
                "${document.members("TableRequest")}" shouldBe
                    "${document.members("Table")}".replace("/Member", "/NewMember")
                document.members("Table").objectAt("/seats/additionalProperties") shouldBeJson listOfRefs("Member")
                document.request("/both/room") shouldBe document.result("/both/room")
            }

            test("a class that is bound one way is a bean the other way, under $version") {
                val document = document("both", version)
                document.result("/both/guest") shouldBeJson ref("Guest")
                document.request("/both/guest") shouldBeJson ref("GuestRequest")
                document.members("GuestRequest") shouldBeJson """{"name":{"type":"string"},"password":{"type":"string"},
                    "host":${ref("NewMember")},"friends":${listOfRefs("GuestRequest")}}"""
                document.request("/both/application") shouldBeJson ref("Application")
                document.result("/both/application") shouldBeJson ref("ApplicationResponse")
                document.members("ApplicationResponse") shouldBeJson
                    """{"text":{"type":"string"},"sponsor":${ref("Member")}}"""
                document.operation("/both/query").objectAt("/parameters/0/schema") shouldBeJson ref("MemberParameter")
                document.schemas.asMap().keys shouldContainAll setOf("MemberParameter", "Vault")
            }
        }

        test("an operation that reads a form lists its 400, beside the application's own") {
            val document = document("both")
            for (path in listOf("member", "members", "table", "guest")) {
                document.operation("/both/$path").objectAt("/responses/400/$PROBLEM") shouldBeJson ref("Problem")
            }
            document.operation("/both/room").objectAt("/responses").asMap().keys shouldBe setOf("200")
            document.operation("/both/own").objectAt("/responses/400/$PROBLEM") shouldBeJson
                """{"anyOf":[${ref("ProblemDetail")},${ref("Problem")}]}"""
            document.schemas["Problem"] shouldBe Problem.schema()
        }

        test("a problem is listed under its own media type, and not as a success") {
            val responses = document("out").operation("/out/problem").objectAt("/responses")
            responses.asMap().keys shouldBe setOf("409", "410", "default")
            for (status in listOf("410", "default")) responses.objectAt("/$status/$PROBLEM") shouldBeJson ref("Problem")
        }

        test("an unwrapped class gives the bean around it the members of its view or its form") {
            val document = document("both")
            document.members("Badge").asMap().keys shouldBe setOf("name", "by_name_", "number")
            document.members("BadgeRequest").asMap().keys shouldBe
                setOf("name", "word", "by_name_", "by_word_", "number")
        }

        test("no keyword is lost or changed") {
            val document = document("both")
            for ((name, schema) in clubMapping.components().asMap() - setOf("Key", "Card", "Cash")) {
                withClue(name) { spellings(document.schemas.objectAt("/$name")) shouldBe spellings(schema) }
            }
            document.members("TableRequest").stringAt("/head/description") shouldBe "Who pays"
        }

        test("a class with a view's name is refused, but the application may have its own Problem") {
            fetch("clash").statusCode() shouldBe 500
            "$springLog" shouldContain "both named Member"
            val document = document("riddle")
            document.members("Problem").asMap().keys shouldBe setOf("riddle")
            document.operation("/riddle/bound").objectAt("/responses/400/$PROBLEM") shouldBeJson ref("KvpairsProblem")
        }

        test("a customizer may change a view, resolve a bound class, and name a view") {
            val document = document("late")
            "$document" shouldNotContain Regex("password|kvpairs")
            document.schemas.stringAt("/Member/title") shouldBe "Changed"
            document.schemas.asMap().keys shouldBe setOf("Member", "NewMember", "Guest", "Problem")
            document.operation("/both/member").objectAt("/responses/409").onlySchema() shouldBeJson listOfRefs("Member")
        }

        test("under OpenAPI 3.0 a view or a form is any object, with a warning") {
            springLog.reset()
            val schemas = document("riddle", "openapi_3_0").schemas
            for (name in listOf("Member", "NewMember")) schemas.objectAt("/$name") shouldBeJson """{"type":"object"}"""
            "$springLog" shouldContain Regex("WARN.*so are forms")
        }

        if (more.isNotEmpty()) {
            test("a Mono and a Flux show the form and the view") {
                val document = document("reactive")
                document.request("/reactive/mono") shouldBeJson ref("NewMember")
                document.result("/reactive/mono") shouldBeJson ref("Member")
                document.request("/reactive/flux") shouldBeJson listOfRefs("NewMember")
                document.result("/reactive/flux") shouldBeJson listOfRefs("Member")
            }
        }
    })

class SpringMvcBoundDocumentSpec : BoundDocumentContract(emptyList())

class SpringWebFluxBoundDocumentSpec : BoundDocumentContract(listOf(ReactiveResults::class))
